package org.lpc2jvm.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the cases under {@code src/test/resources}. {@code -Dcases=TEXT} picks by path. */
final class Cases {
  private Cases() {}

  /** A folder of test resources, from the module's folder or the top of the checkout. */
  static Path folder(String name) {
    Path folder = Path.of("src/test/resources", name);
    return Files.isDirectory(Path.of("cli")) ? Path.of("cli").resolve(folder) : folder;
  }

  /** A file or folder of the checkout. */
  static Path inCheckout(String name) {
    return folder("").resolve("../../../..").resolve(name).normalize();
  }

  static List<Path> files(Path folder, Predicate<Path> wanted) throws IOException {
    String filter = System.getProperty("cases", "");
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(wanted).filter(f -> f.toString().contains(filter)).sorted().toList();
    }
  }

  /** Copies a folder, so that a case can write files without touching the checkout. */
  static Path copy(Path folder, Path target) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        Files.copy(
            file, target.resolve(folder.relativize(file).toString()), LinkOption.NOFOLLOW_LINKS);
      }
    }
    return target;
  }

  /** The words of a command line, with the paths among them taken from {@code folder}. */
  static List<Object> flags(String line, Path folder) {
    List<Object> flags = new ArrayList<>();
    String previous = "";
    for (String word : line.isBlank() ? new String[0] : line.strip().split("\\s+", -1)) {
      boolean isPath =
          Set.of("--root", "--config", "--options", "--cache").contains(previous)
              || (previous.equals("-I") && word.startsWith("."));
      flags.add(isPath ? folder.resolve(word).normalize() : word);
      previous = word;
    }
    return flags;
  }

  /** What follows {@code prefix} on a file's first line, or the empty string. */
  static String header(Path file, String prefix) {
    try {
      String first =
          Files.readString(file, StandardCharsets.ISO_8859_1).lines().findFirst().orElse("");
      return first.startsWith(prefix) ? first.substring(prefix.length()).strip() : "";
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
