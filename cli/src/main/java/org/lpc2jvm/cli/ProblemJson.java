package org.lpc2jvm.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lpc2jvm.compiler.Problem;

/** The output of {@code check --format json}. */
final class ProblemJson {
  private ProblemJson() {}

  static String of(List<Problem> problems) {
    return problems.isEmpty()
        ? "[]\n"
        : problems.stream()
            .map(ProblemJson::object)
            .collect(Collectors.joining(",\n", "[\n", "\n]\n"));
  }

  private static String object(Problem problem) {
    return String.format(
        Locale.ROOT,
        "  {\"file\": %s, \"line\": %d, \"column\": %d, \"severity\": %s, \"message\": %s,"
            + " \"report\": %s}",
        quote(problem.file()),
        problem.line(),
        problem.column(),
        quote(problem.isError() ? "error" : "warning"),
        quote(problem.message()),
        quote(problem.report()));
  }

  private static String quote(String text) {
    StringBuilder json = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              if (c == '"' || c == '\\') {
                json.append('\\').append((char) c);
              } else if (c == '\n') {
                json.append("\\n");
              } else if (c < ' ') {
                json.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                // A byte of a source that is not UTF-8 arrives as half of a surrogate pair.
                json.appendCodePoint(Character.getType(c) == Character.SURROGATE ? 0xFFFD : c);
              }
            });
    return json.append('"').toString();
  }
}
