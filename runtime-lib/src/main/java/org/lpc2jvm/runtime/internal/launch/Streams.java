package org.lpc2jvm.runtime.internal.launch;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * The standard streams of one command. Text on them is UTF-8.
 *
 * @param interactive whether a person is watching, so that progress is worth showing
 */
public record Streams(InputStream in, PrintStream out, PrintStream err, boolean interactive) {
  private static final int BUFFER_BYTES = 1 << 15;

  /** The process's own. Unless it goes to a terminal, output waits for a flush or the exit. */
  public static Streams standard() {
    boolean terminal = isTerminal();
    OutputStream raw = new FileOutputStream(FileDescriptor.out);
    PrintStream out =
        new PrintStream(
            new BufferedOutputStream(raw, BUFFER_BYTES), terminal, StandardCharsets.UTF_8);
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    Runtime.getRuntime().addShutdownHook(new Thread(out::flush));
    return new Streams(System.in, out, err, terminal);
  }

  /** Prints to the error stream, after what has been written to the output so far. */
  public void complain(String text) {
    out.flush();
    err.print(text);
    err.flush();
  }

  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    java.io.Console console = System.console();
    if (console == null || Runtime.version().feature() < 22) {
      return console != null;
    }
    try {
      // From Java 22 to 24 there is a console even when the streams are redirected.
      return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException absent) {
      return true;
    }
  }
}
