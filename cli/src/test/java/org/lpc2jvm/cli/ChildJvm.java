package org.lpc2jvm.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs {@code lpc2jvm} in a JVM of its own, for tests that need options of the JVM. */
final class ChildJvm {
  private ChildJvm() {}

  /** A program of the JDK that the tests run on. */
  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** Each argument is given as its text. */
  static ProcessBuilder command(List<String> options, Object... arguments) {
    List<String> words = new ArrayList<>(List.of(tool("java")));
    words.addAll(options);
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(arguments).map(Object::toString).forEach(words::add);
    return new ProcessBuilder(words);
  }

  static Outcome run(List<String> options, Object... arguments)
      throws IOException, InterruptedException {
    Path errors = Files.createTempFile("lpc2jvm", ".err");
    Process child = command(options, arguments).redirectError(errors.toFile()).start();
    try {
      String out = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Outcome(child.waitFor(), out, Cases.text(errors));
    } finally {
      child.destroyForcibly();
      Files.delete(errors);
    }
  }
}
