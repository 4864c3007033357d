package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the examples in the manual's page on slicing. Each block is the body of a function, in which
 * {@code expression; // => value} states a result and {@code // => error} an error.
 */
class SlicingManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```c\n((?:#pragma [^\n]*\n)*)(.*?)```");
  private static final Pattern RESULT = Pattern.compile("(?m)^(.*?); +// => (.*)$");

  @Test
  void examplesGiveWhatTheySay(@TempDir Path folder) throws IOException {
    List<MatchResult> blocks =
        BLOCK.matcher(Files.readString(Cases.inCheckout("docs/slicing.md"))).results().toList();
    assertFalse(blocks.isEmpty());
    for (MatchResult block : blocks) {
      String body =
          RESULT
              .matcher(block.group(2))
              .replaceAll(
                  result -> Matcher.quoteReplacement(check(result.group(1), result.group(2))));
      Path file =
          Files.writeString(
              folder.resolve("example.c"), block.group(1) + "void main() {\n" + body + "}\n");
      Outcome outcome = Outcome.of("run", file);
      assertEquals(
          "ok\n".repeat((int) RESULT.matcher(block.group(2)).results().count()),
          outcome.out(),
          block.group() + outcome.err());
    }
  }

  private static String check(String expression, String expected) {
    String holds =
        expected.equals("error")
            ? "catch(%s)".formatted(expression)
            : "sprintf(\"%%O\", %s) == sprintf(\"%%O\", %s)".formatted(expression, expected);
    return "write(" + holds + " ? \"ok\\n\" : \"wrong on line \" + __LINE__ + \"\\n\");";
  }
}
