package org.lpc2jvm.fuzz.programs;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Compares what two runs of a {@link RandomProgram} printed: lines of {@code function line value}.
 */
final class Transcript {
  private static final String ENDED = "- 1 (nothing more)";

  private Transcript() {}

  /** For each function, the first line that differs, with the source and the line before it. */
  static String differences(String expected, String actual, List<String> source) {
    Map<String, List<String>> ours = byFunction(actual);
    StringBuilder report = new StringBuilder();
    byFunction(expected)
        .forEach(
            (function, wanted) ->
                report.append(difference(wanted, ours.getOrDefault(function, List.of()), source)));
    return report.isEmpty() && !expected.equals(actual) ? "extra output" : report.toString();
  }

  private static String difference(List<String> wanted, List<String> got, List<String> source) {
    int at = Arrays.mismatch(wanted.toArray(), got.toArray());
    if (at < 0) {
      return "";
    }
    int line = Integer.parseInt(lineAt(at < wanted.size() ? wanted : got, at).split(" ", 3)[1]);
    return String.join(
        "\n",
        "  before:   " + lineAt(wanted, at - 1),
        "  source:   " + source.get(Math.max(0, line - 2)).strip(),
        "            " + source.get(line - 1).strip(),
        "  expected: " + lineAt(wanted, at),
        "  actual:   " + lineAt(got, at) + "\n\n");
  }

  private static String lineAt(List<String> lines, int index) {
    return index >= 0 && index < lines.size() ? lines.get(index) : ENDED;
  }

  private static Map<String, List<String>> byFunction(String printed) {
    return printed
        .lines()
        .collect(
            Collectors.groupingBy(
                line -> line.split(" ", 2)[0], LinkedHashMap::new, Collectors.toList()));
  }
}
