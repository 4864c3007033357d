package org.lpc2jvm.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.lpc2jvm.runtime.internal.launch.Streams;

/** What one command line printed, and its exit code. */
record Outcome(int exitCode, String out, String err) {
  /** Runs {@code lpc2jvm} in this JVM. Each argument is given as its {@code toString}. */
  static Outcome of(Object... arguments) {
    return withInput("", arguments);
  }

  static Outcome withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        new Streams(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false);
    int exitCode =
        Main.execute(streams, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Outcome(
        exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }
}
