package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs far beyond the JVM's limits on one method, constant or pool compile and run. */
class BigProgramsTest extends InFolder {
  private static final int LINES = 20_000;
  private static final int ITEMS = 50_000;
  private static final int NAMES = 5_000;

  /** Too large for an instruction's operand, so that each such number needs room of its own. */
  private static final long LARGE = 1_000_000;

  @Test
  void longFunction() throws IOException {
    assertGives(
        sumBelow(LINES) + LARGE * LINES,
        "int work() { int sum;\n"
            + each(LINES, i -> "sum += " + (LARGE + i) + ";")
            + "return sum; }");
  }

  @Test
  void jumpsAndErrorsCrossTheSplit() throws IOException {
    String quarter = each(LINES / 4, i -> "sum += round;");
    String source =
        """
        int work() {
          int sum;
          for (int round = 1; ; round++) {
            if (round == 9) return -1;
            QUARTER
            if (round == 1) continue;
            mixed failure = catch {
              foreach (int inner in ({ 1, 2, 3 })) {
                QUARTER
                if (inner == 2) break;
              }
              if (round == 2) throw(7);
              QUARTER
              if (round == 4) return sum;
            };
            sum += failure;
            QUARTER
          }
        }
        """;
    assertGives((1 + 2 * 4 + 3 * 5 + 4 * 4) * (LINES / 4L) + 7, source.replace("QUARTER", quarter));
  }

  @Test
  void errorInLongFunctionNamesItsLine() throws IOException {
    Outcome outcome =
        run("int work() { int n;\n" + each(LINES, i -> "n++;") + "return 1 / (n - n); }");
    assertTrue(outcome.err().contains("big.c:" + (LINES + 2) + ": error: Division"), outcome.err());
    assertEquals(2, outcome.err().lines().filter(line -> line.startsWith("  at ")).count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"%d", "zero + %d", "to_int(\"%d\")", "to_int(zero + %d.5)", "same(%d)"})
  void longLiterals(String item) throws IOException {
    String start = "int zero; int same(int n) { return n; } int work() { int sum;";
    long expected = sumBelow(ITEMS) + LARGE * ITEMS;
    assertGives(
        expected,
        start
            + "foreach (int n in ({"
            + each(ITEMS, i -> item.formatted(LARGE + i) + ",")
            + "})) sum += n; return sum; }");
    assertGives(
        expected,
        start
            + "foreach (string key, int n in (["
            + each(ITEMS, i -> "\"k" + i + "\": " + item.formatted(LARGE + i) + ",")
            + "])) sum += n; return sum; }");
  }

  @Test
  void longStrings() throws IOException {
    String text = "é".repeat(1 << 19);
    assertGives(1 << 19, "int work() { return strlen(\"" + text + "\"); }");
    assertGives(1, "int work() { return !call_other(this_object(), \"" + text + "\"); }");
    assertGives(
        LINES + 1L,
        "int work() { string s = \"x\"; return strlen(\"y\"" + each(LINES, i -> "+ s") + "); }");
  }

  @Test
  void manyGlobals() throws IOException {
    assertGives(
        sumBelow(NAMES),
        each(NAMES, i -> "int g" + i + " = " + i + ";")
            + "int work() { return 0"
            + each(NAMES, i -> "+ g" + i)
            + "; }");
  }

  @Test
  void manyLocals() throws IOException {
    assertGives(
        sumBelow(NAMES),
        "int work() { int sum;"
            + each(NAMES, i -> "int v" + i + " = " + i + ";")
            + each(NAMES, i -> "sum += v" + i + ";")
            + "return sum; }");
  }

  @Test
  void manyFunctionsAndPointers() throws IOException {
    assertGives(
        2 * sumBelow(NAMES),
        each(NAMES, i -> "int f" + i + "(int n) { return n + " + i + "; }")
            + "int work() { int sum;"
            + each(NAMES, i -> "sum = f" + i + "(sum); sum = evaluate((: $1 + " + i + " :), sum);")
            + "return sum; }");
  }

  @Test
  void manyParameters() throws IOException {
    int count = 250;
    assertGives(
        sumBelow(count) * 100,
        each(
                100,
                f ->
                    "int f"
                        + f
                        + "(int p0"
                        + each(count - 1, i -> ", int p" + (i + 1))
                        + ") { return 0"
                        + each(count, i -> "+ p" + i)
                        + "; }")
            + "int work() { return 0"
            + each(100, f -> "+ f" + f + "(0" + each(count - 1, i -> ", " + (i + 1)) + ")")
            + "; }");
  }

  @ParameterizedTest
  @ValueSource(strings = {"n:%d", "n * 3:%d * 3..%<d * 3 + 1", "\"k\" + n:\"k%d\""})
  void manyCases(String subjectAndLabel) throws IOException {
    String[] parts = subjectAndLabel.split(":", 2);
    assertGives(
        sumBelow(NAMES) - 1,
        "int pick(int n) { switch ("
            + parts[0]
            + ") {"
            + each(NAMES, i -> "case " + parts[1].formatted(i) + ": return " + i + ";")
            + "default: return -1; } }"
            + sumOfPicks());
  }

  @Test
  void manyElseIfs() throws IOException {
    assertGives(
        sumBelow(NAMES) - 1,
        "int pick(int n) {"
            + each(NAMES, i -> "if (n == " + i + ") return " + i + "; else")
            + "return -1; }"
            + sumOfPicks());
  }

  @ParameterizedTest
  @ValueSource(strings = {"|| zero", "| zero", "- zero", "+ catch(zero++ / 1, zero--)", "?? zero"})
  void longChainsOfOperators(String link) throws IOException {
    assertGives(
        5, "int zero; int work() { int five = 5; return five" + each(LINES, i -> link) + "; }");
  }

  @Test
  void manyTargetsAndArguments() throws IOException {
    assertGives(
        LINES,
        "int work() { int n; return sizeof(({ 0" + each(LINES - 1, i -> ", catch(n++)") + "})); }");
    assertGives(
        NAMES,
        "int work() { int n; return sscanf(repeat_string(\"1 \", 5000), repeat_string(\"%d \","
            + " 5000)"
            + each(NAMES, i -> ", n")
            + "); }");
  }

  @Test
  void tooManyFunctionsForOneClassIsAnError() throws IOException {
    Outcome outcome = run(each(40_000, i -> "int f" + i + "() { return 1; }") + "int work() {}");
    assertEquals(1, outcome.exitCode());
    assertTrue(outcome.err().contains("move some to an inherit"), outcome.err());
  }

  @Test
  void nameTooLongForAClassFileIsAnError() throws IOException {
    Outcome outcome = run("int " + "f".repeat(70_000) + "() { return 1; } int work() {}");
    assertEquals(1, outcome.exitCode());
    assertTrue(outcome.err().contains("big.c:1:5: error: "), outcome.err());
  }

  @Test
  void catchesNestedTooDeeplyForAClassFileAreAnError() throws IOException {
    Outcome outcome =
        run("mixed work() { return " + "catch(".repeat(300) + "time()" + ")".repeat(300) + "; }");
    assertEquals(1, outcome.exitCode());
    assertTrue(outcome.err().matches("(?s).*big\\.c.*nested too deeply.*"), outcome.err());
  }

  private static String sumOfPicks() {
    return "int work() { int sum; for (int n = 0; n <= "
        + NAMES
        + "; n++) sum += pick(n); return sum; }";
  }

  private static long sumBelow(long count) {
    return count * (count - 1) / 2;
  }

  private static String each(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private void assertGives(long expected, String source) throws IOException {
    Outcome outcome = run(source);
    assertEquals(String.valueOf(expected), outcome.out(), outcome.err());
  }

  private Outcome run(String source) throws IOException {
    return Outcome.of("run", write("big.c", source + "void main() { write(work()); }"));
  }
}
