package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.lpc2jvm.runtime.internal.program.Names;

/**
 * Runs the programs under {@code lpc}. NAME.c must print exactly NAME.out, optimised or not. A
 * first line {@code // flags: ...} gives options, and {@code // error: TEXT} means that {@code
 * check} must fail with TEXT. Other sources are parts of cases.
 */
class LpcCasesTest {
  private static final String ERROR = "// error: ";

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> optimised() throws IOException {
    return cases(List.of());
  }

  @TestFactory
  Stream<DynamicTest> unoptimised() throws IOException {
    return cases(List.of("--debug"));
  }

  private Stream<DynamicTest> cases(List<String> options) throws IOException {
    Path root = Cases.copy(Cases.folder("lpc"), scratch.resolve("lpc"));
    return Cases.files(root, LpcCasesTest::isCase).stream()
        .map(file -> dynamicTest(root.relativize(file).toString(), () -> verify(file, options)));
  }

  private static boolean isCase(Path file) {
    return Files.isRegularFile(file)
        && !Names.extensionOf(file.toString()).isEmpty()
        && (Files.exists(expected(file)) || !Cases.header(file, ERROR).isEmpty());
  }

  private static Path expected(Path file) {
    return file.resolveSibling(file.getFileName().toString().replaceFirst("\\.\\w+$", ".out"));
  }

  private static void verify(Path file, List<String> options) throws IOException {
    String error = Cases.header(file, ERROR);
    Set<Object> extra = new LinkedHashSet<>(options);
    List<Object> command = Cases.flags(Cases.header(file, "// flags: "), file.getParent());
    command.forEach(extra::remove);
    command.addAll(extra);
    command.add(0, error.isEmpty() ? "run" : "check");
    command.add(file);
    Outcome outcome = Outcome.of(command.toArray());
    String context = file.getFileName() + "\n" + outcome.err();
    assertEquals(error.isEmpty() ? 0 : 1, outcome.exitCode(), context);
    if (error.isEmpty()) {
      assertEquals(Cases.text(expected(file)), outcome.out(), context);
    } else {
      assertTrue(outcome.err().contains(error), context);
    }
  }
}
