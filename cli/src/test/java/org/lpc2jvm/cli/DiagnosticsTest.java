package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The checker's errors and warnings, from {@code diagnostics.txt}. */
class DiagnosticsTest extends InFolder {
  private static final String PARENT =
      "private int secret; nomask int settled; private void hidden() {} nomask void fixed() {}"
          + "class pair { int a, b; }";
  private static final String RIVAL = "void fixed() {} class pair { int b, a; }";

  @TestFactory
  Stream<DynamicTest> eachIsReportedWithItsPlace() throws IOException {
    write("parent.c", PARENT);
    write("rival.c", RIVAL);
    List<String> lines =
        Files.readAllLines(Cases.folder("diagnostics.txt")).stream()
            .filter(line -> !line.isEmpty() && !line.startsWith("# "))
            .toList();
    return IntStream.range(0, lines.size() / 2)
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    lines.get(2 * i), () -> verify(lines.get(2 * i), lines.get(2 * i + 1))));
  }

  private void verify(String source, String report) throws IOException {
    Outcome outcome = Outcome.of("check", write("faulty.c", source.replace("\\n", "\n")));
    assertTrue(
        Pattern.compile("faulty\\.c:\\d:\\d+: " + Pattern.quote(report))
            .matcher(outcome.err())
            .find(),
        outcome.err());
    assertEquals(report.startsWith("error") ? 1 : 0, outcome.exitCode(), outcome.err());
  }
}
