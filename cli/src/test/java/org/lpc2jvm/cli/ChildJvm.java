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

  /** What follows {@code java} on the command line. Each argument is given as its text. */
  static List<String> arguments(List<String> options, Object... arguments) {
    List<String> words = new ArrayList<>(options);
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(arguments).map(Object::toString).forEach(words::add);
    return words;
  }

  static ProcessBuilder command(List<String> options, Object... arguments) {
    List<String> words = arguments(options, arguments);
    words.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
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
