package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class TestCommandTest extends InFolder {
  @Test
  void eachTestHasAWorldOfItsOwn() throws IOException {
    write("counter.c", "int count; int next() { return ++count; }");
    write(
        "counter_test.c",
        """
        void test_one() { assert_equal(1, "/counter"->next()); }
        void test_two() { assert_equal(1, "/counter"->next()); }
        void helper() { error("not a test"); }
        """);
    assertPrints(
        "PASS /counter_test test_one\nPASS /counter_test test_two\n2 passed, 0 failed\n",
        Outcome.of("test", folder));
  }

  @Test
  void failuresShowBothValuesAndTheLine() throws Exception {
    Path file =
        write(
            "a_test.c",
            """
            void test_fails() {
              write("\\e[1m<loud>");
              assert_equal(({ 1, "a\\n" }), ({ 1, ([ "b" : 2.5 ]) }));
            }
            void test_crashes() { int zero; write(1 / zero); }
            """);
    write("b_test.c", "void test_never( {");
    Outcome outcome = Outcome.of("test", folder, "--report", folder.resolve("reports"));
    assertEquals(1, outcome.exitCode());
    assertContains(
        outcome.out(),
        file
            + ":3: error: Assertion failed: expected ({ 1, \"a\\n"
            + "\" }), got ({ 1, ([ \"b\" : 2.5 ]) })",
        "FAIL /b_test compile",
        "0 passed, 3 failed");
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("reports/TEST-lpc.a_test.xml").toFile())
            .getDocumentElement();
    assertEquals(
        List.of("2", "1", "1"),
        Stream.of("tests", "failures", "errors").map(suite::getAttribute).toList());
    assertContains(suite.getTextContent(), "<loud>");
  }

  @Test
  void findingNoTestIsNotASuccess() throws IOException {
    write("a.c", "");
    assertMisused("no test_* function", Outcome.of("test", folder));
  }
}
