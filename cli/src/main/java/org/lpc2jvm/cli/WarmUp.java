package org.lpc2jvm.cli;

import java.io.File;
import java.io.IOException;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lpc2jvm.runtime.internal.launch.Streams;

/**
 * Loads the classes that commands are likely to need. The launcher runs this once, and keeps them
 * in an archive for class-data sharing.
 */
final class WarmUp {
  /** Ours, and the parts of Netty that any connection uses. */
  private static final Pattern LIKELY =
      Pattern.compile("(org/lpc2jvm/.*|io/netty/(util|buffer|channel|bootstrap)/.*)\\.class");

  private WarmUp() {}

  /** Takes the path of a typical LPC program. */
  public static void main(String[] arguments) throws IOException {
    // Running is what also archives the lambdas, and the parts of the JDK that they use.
    Main.execute(Streams.standard(), "run", "--no-cache", arguments[0]);
    Main.execute(Streams.standard(), "serve", "--help");
    Selector.open().close();
    SocketChannel.open().close();
    for (String path : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      try (JarFile jar = new JarFile(path)) {
        jar.stream()
            .map(JarEntry::getName)
            .map(LIKELY::matcher)
            .filter(Matcher::matches)
            .forEach(name -> load(name.group(1)));
      }
    }
  }

  private static void load(String name) {
    try {
      Class.forName(name.replace('/', '.'), false, WarmUp.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError optional) {
      // Netty has classes for libraries that are not installed.
    }
  }
}
