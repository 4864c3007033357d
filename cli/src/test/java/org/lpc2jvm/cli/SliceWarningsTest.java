package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SliceWarningsTest extends InFolder {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s = s[0..-2]    |                      | write ..<2
          a = a[0..-1]    |                      | write ..<1
          s[0..-1] = "x"  |                      | write <1
          s[-3..] = "x"   |                      | write <3
          a[-1] = 1       |                      | write [<1]
          a[0..-1] = a    |                      |
          s = s[-1..2]    |                      |
          s = s[0..-2]    | --negative-indices   |
          s = s[0..-2]    | --old-range-behavior |
          """)
  void warnsOnlyWhereANegativeBoundIsAMistake(String statement, String option, String advice)
      throws IOException {
    Path file = write("a.c", "void f(string s, int *a) { " + statement + "; }\n");
    Outcome outcome =
        option == null ? Outcome.of("check", file) : Outcome.of("check", option, file);
    assertEquals(0, outcome.exitCode());
    assertTrue(
        advice == null ? outcome.err().isEmpty() : outcome.err().contains(advice), outcome.err());
  }
}
