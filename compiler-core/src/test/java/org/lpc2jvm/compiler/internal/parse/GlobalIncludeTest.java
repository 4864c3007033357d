package org.lpc2jvm.compiler.internal.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.Dependency;

/** What the global include came to for one source must never leak into another that differs. */
class GlobalIncludeTest {
  private static final String SOURCE = "mixed v = A;";

  private Parsing parsing = parsing(Dialect.FLUFFOS);

  private static Parsing parsing(Dialect dialect) {
    Parsing made =
        new Parsing(Config.builder().dialect(dialect).set(Config.GLOBAL_INCLUDE, "\"global.h\""));
    made.save("/include/global.h", "#include <a.h>\n#include <b.h>");
    made.save("/include/a.h", "#define A 1");
    made.save("/include/b.h", "#define B 2");
    return made;
  }

  @Test
  void aLaterSourceAsksAndRecordsAllThatTheFirstDid() {
    List<Dependency> first = parsing.parse(SOURCE).dependencies();
    List<String> questions = List.copyOf(parsing.questions);
    assertEquals(first, parsing.parse(SOURCE).dependencies());
    assertEquals(questions, parsing.questions);

    parsing.save("/include/a.h", "#define A 3");
    assertValue("3");
    assertEquals(questions, parsing.questions);

    parsing.file = "/std/other.c";
    parsing.parse(SOURCE);
    assertEquals("/std/other.c includes global.h", parsing.questions.get(0));
  }

  @Test
  void everyChangeToAHeaderIsSeen() {
    assertValue("1");
    parsing.save("/include/b.h", "#undef A\n#define A 2");
    assertValue("2");
    parsing.save("/std/global.h", "#define A 3");
    assertValue("3");
    parsing.file = "/elsewhere/test.c";
    assertValue("2");
    parsing.files.remove("/include/b.h");
    assertFaultsTwice("2: Cannot #include b.h: looked for /include/b.h");
  }

  @Test
  void everyChangeInTheHostIsSeen() {
    parsing.save("/other/a.h", "#define A 2");
    parsing.save("/third.h", "#define A 3");
    assertValue("1");
    parsing.folders = List.of("/other", "/include");
    assertValue("2");
    parsing.redirects.put("/other/a.h", "");
    assertValue("1");
    parsing.redirects.put("/other/a.h", "/third.h");
    assertValue("3");
    parsing.rulings.put("a.h", new CompileHost.Include.Inline("#define A 4"));
    assertValue("4");
    parsing.rulings.put("a.h", new CompileHost.Include.Inline("#define A 5"));
    assertValue("5");
    parsing.rulings.put("a.h", new CompileHost.Include.Denied());
    assertFaultsTwice("1: #include of 'a.h' denied by master::include_file");
  }

  @Test
  void aSourceKeepsItsOwnMacrosToItself() {
    assertEquals("A", parsing.lastValue("#undef A\n#define C 3\nmixed v = A;"));
    assertEquals("7", parsing.lastValue("#undef B\n#define B 7\nmixed v = B;"));
    assertEquals("1", parsing.expression("A"));
    assertEquals("2", parsing.expression("B"));
    assertEquals("C", parsing.expression("C"));
  }

  @Test
  void codeAndFaultsReachEverySource() {
    parsing.save("/include/b.h", "int b;");
    assertEquals(2, parsing.parse(SOURCE).declarations().size());
    assertEquals(2, parsing.parse(SOURCE).declarations().size());
    parsing.save("/include/b.h", "#define A 2");
    assertFaultsTwice("1: Macro 'A' redefined");
    parsing.save("/include/b.h", "#echo hello");
    assertFaultsTwice("1: hello");
    parsing.save("/include/b.h", "#if 1");
    assertFaultsTwice("1: Missing #endif");
  }

  @Test
  void pragmasReachEverySource() {
    parsing.save("/include/b.h", "#pragma no_warnings");
    assertEquals(List.of(), parsing.faults("#define A 2"));
    assertEquals(List.of(), parsing.faults("#define A 2"));
  }

  @Test
  void inMudosTheHeaderMayDependOnTheSourcesFolder() {
    parsing = parsing(Dialect.MUDOS);
    parsing.save("/include/global.h", "#include __DIR__ \"local.h\"");
    parsing.save("/std/local.h", "#define A 1");
    parsing.save("/elsewhere/local.h", "#define A 2");
    assertValue("1");
    parsing.file = "/elsewhere/test.c";
    assertValue("2");
  }

  private void assertValue(String expected) {
    assertEquals(expected, parsing.lastValue(SOURCE));
    assertEquals(expected, parsing.lastValue(SOURCE));
  }

  private void assertFaultsTwice(String expected) {
    assertEquals(List.of(expected), parsing.faults(SOURCE));
    assertEquals(List.of(expected), parsing.faults(SOURCE));
  }
}
