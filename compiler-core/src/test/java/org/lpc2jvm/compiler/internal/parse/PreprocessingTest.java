package org.lpc2jvm.compiler.internal.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpc2jvm.compiler.internal.source.Reporter;
import org.lpc2jvm.compiler.internal.syntax.Declaration;
import org.lpc2jvm.compiler.internal.syntax.Pragmas;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.Dependency;
import org.lpc2jvm.runtime.internal.value.LpcString;

class PreprocessingTest {
  private final Parsing parsing = new Parsing();

  @Test
  void macrosExpandStringifyAndPaste() {
    String macros =
        """
        #define TEXT(x) #x
        #define GLUE(a, b) a ## b
        #define TWICE(x) x + \\
          x /* a comment that
          goes on */ + 1 // and one that ends
        #define SELF SELF + 1
        #define LATER TWICE
        #define UNUSED it's
        mixed v =
        """;
    assertEquals("<f(1,  \"\\n\")>", parsing.lastValue(macros + "TEXT( f(1,  \"\\n\") );"));
    assertEquals(
        "(Binary + (Binary + 2 2) 1)", parsing.lastValue(macros + "GLUE(TWI, CE)(GLUE(, 2));"));
    assertEquals("(Binary + SELF 1)", parsing.lastValue(macros + "SELF;"));
    assertEquals(
        "(Binary + (Binary + TWICE TWICE) 1)", parsing.lastValue(macros + "LATER\n(TWICE);"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          1 << 40 > 0x7fffffff => 1
          -1 + 2 * 3 == 5 && !0 => 1
          0 ? 1 : 0 ? 1 : 0 => 0
          1 ? 0 ? 0 : 1 : 0 => 1
          defined(MUDOS) && defined __PACKAGE_UIDS__ && !defined(NONE) => 1
          efun_defined(write) && !efun_defined(none) => 1
          NONE => 0
          (-MAX_INT - 1) / -1 < 0 => 1
          """)
  void conditions(String condition, String holds) {
    assertEquals(
        holds, parsing.lastValue("#if " + condition + "\nint v = 1;\n#else\nint v = 0;\n#endif"));
  }

  @Test
  void skippedTextNeedNotBeLpc() {
    assertEquals(
        "2",
        parsing.lastValue(
            "#if 0\n"
                + "don't \" /*\n"
                + "#if 1 / 0\n"
                + "#else\n"
                + "#bad\n"
                + "#endif\n"
                + "#elif 1\n"
                + "int v = 2;\n"
                + "#elif 1\n"
                + "\"\n"
                + "#endif"));
  }

  @Test
  void fileAndLineFollowTheHeaderButInMudosTheSource() {
    String source = "#include <where.h>";
    String header = "\nmixed v = ({ __FILE__, __DIR__, __LINE__ });";
    Parsing mudos = Parsing.mudos();
    parsing.save("/include/where.h", header);
    mudos.save("/include/where.h", header);
    assertEquals("(ArrayLiteral [</include/where.h> </include/> 2])", parsing.lastValue(source));
    assertEquals("(ArrayLiteral [</std/test.c> </std/> 2])", mudos.lastValue(source));
    assertEquals(
        "(ArrayLiteral [</a.c> 70])",
        parsing.lastValue("#line 70 \"a.c\"\nmixed v = ({ __FILE__, __LINE__ });"));
  }

  @Test
  void mudosReadsANumberThatAMacroBegins() {
    assertEquals("30.05", Parsing.mudos().lastValue("#define N 30\nfloat v = N.05;"));
  }

  @Test
  void aChangedHeaderIsReadAgainAndItsUsersAreStale() {
    String source = "#include \"a.h\"\nint v = A;";
    parsing.save("/include/a.h", "#define A 1");
    List<Dependency> dependencies = parsing.parse(source).dependencies();
    assertTrue(allCurrent(dependencies));
    parsing.save("/include/a.h", "#define A 2");
    assertFalse(allCurrent(dependencies));
    assertEquals("2", parsing.lastValue(source));

    dependencies = parsing.parse(source).dependencies();
    parsing.save("/std/a.h", "#define A 3");
    assertFalse(allCurrent(dependencies));
    assertEquals("3", parsing.lastValue("#include __DIR__ \"a.h\"\nint v = A;"));
  }

  @Test
  void theHostCanReplaceOrDenyAHeader() {
    String source = "#include <a.h>\nint v = A;";
    parsing.rulings.put("a.h", new CompileHost.Include.Inline("#define A 4"));
    assertEquals("4", parsing.lastValue(source));
    List<Dependency> dependencies = parsing.parse(source).dependencies();
    assertTrue(allCurrent(dependencies));
    parsing.rulings.put("a.h", new CompileHost.Include.Denied());
    assertFalse(allCurrent(dependencies));
    assertEquals(
        List.of("1: #include of 'a.h' denied by master::include_file"), parsing.faults(source));
  }

  @Test
  void aMisspelledHeaderIsFoundUnlessTwoFit() {
    String source = "#include <Net\\A.H>";
    parsing.save("/include/net/a.h", "");
    assertEquals(
        List.of("1: there is no 'Net\\A.H' as it is spelled; using /include/net/a.h"),
        parsing.faults(source));
    parsing.save("/include/net/A.h", "");
    assertEquals(
        List.of("1: Cannot #include Net\\A.H: it could be /include/net/A.h or /include/net/a.h"),
        parsing.faults(source));
  }

  @Test
  void aDiagnosticShowsItsMacrosAndIncludes() {
    parsing.save("/include/a.h", "#define INNER 1 + ;\n#define OUTER INNER\nint v = OUTER");
    parsing.parse("#include <a.h>");
    assertEquals(
        """
        /include/a.h:3:9: error: syntax error: expected an expression before ';'
          int v = OUTER
                  ^
        /include/a.h:1:19: note: in macro 'INNER'
          #define INNER 1 + ;
                            ^
        /include/a.h:2:15: note: in macro 'OUTER'
          #define OUTER INNER
                        ^
        /std/test.c:1:1: note: included from here
          #include <a.h>
          ^
        """,
        parsing.diagnostics.get(0).render(UnaryOperator.identity()));
  }

  @Test
  void pragmasHoldFromWhereTheyStand() {
    List<Declaration> found =
        parsing
            .parse("int a;\n#pragma negative_indices\n#pragma no_warnings\n#warn unheard\nint b;")
            .declarations();
    assertEquals(
        new Pragmas(false, true, false, false), ((Declaration.Variable) found.get(0)).pragmas());
    assertEquals(
        new Pragmas(false, false, true, false), ((Declaration.Variable) found.get(1)).pragmas());
    assertEquals(List.of(), parsing.diagnostics);
  }

  @Test
  void faultyDirectivesAreNamed() {
    assertEquals(
        List.of(
            "1: #error stop",
            "2: #endif has no #if",
            "3: Illegal to #undef the predefined macro 'MUDOS'",
            "4: a macro's parameters must be names, closed by ')'",
            "5: '(' is not paired in #if",
            "5: Missing #endif"),
        parsing.faults("#error stop\n#endif\n#undef MUDOS\n#define F(1)\n#if (1"));
    assertEquals(List.of("1: '??' is not allowed in #if"), parsing.faults("#if 1 ?? 2\n#endif"));
  }

  @Test
  void runawayIncludesAndMacrosAreStopped() {
    assertEquals(
        List.of("1: #include is nested more than 32 deep"), parsing.faults("#include \"test.c\""));
    String doubling =
        IntStream.range(0, 40)
            .mapToObj(i -> "#define M" + i + " M" + (i + 1) + " M" + (i + 1) + "\n")
            .collect(Collectors.joining());
    assertTrue(parsing.faults(doubling + "M0").get(0).contains("too large"));
    assertTrue(
        parsing
            .faults(
                "#define G(a) a##a\n#define D(a) G(a)\n" + "D(".repeat(60) + "x" + ")".repeat(60))
            .get(0)
            .contains("too large"));
    assertTrue(
        parsing
            .faults("#define F(a) a\n" + "F(".repeat(500) + ")".repeat(500))
            .get(0)
            .contains("more than 200 deep"));
  }

  @Test
  void deepChainsOfMacrosAndConditionsNeedNoRecursion() {
    String chain =
        IntStream.range(0, 30_000)
            .mapToObj(i -> "#define M" + i + " M" + (i + 1) + "\n")
            .collect(Collectors.joining());
    assertEquals(
        "M30000",
        parsing.lastValue(
            chain
                + "#if "
                + "!(".repeat(50_000)
                + "1"
                + ")".repeat(50_000)
                + "\nint v = M0;\n#endif"));
  }

  @Test
  void preprocessedTextKeepsItsLines() {
    parsing.save("/include/a.h", "#define TWO(x) x * 2\nint a;");
    byte[] source =
        "#include <a.h>\nint f() {\n\n  return TWO(a);\n}".getBytes(StandardCharsets.UTF_8);
    assertEquals(
        "#line 2 \"/include/a.h\"\nint a;\n#line 2 \"/t.c\"\nint f() {\n\nreturn a * 2 ;\n}\n",
        parsing.frontEnd.preprocess("/t.c", source, parsing, new Reporter(parsing::report)));
  }

  @Test
  void legacyTextIsDecodedOrUnderMudosKeptAsBytes() {
    Charset big5 = Charset.forName("Big5");
    assertEquals(
        "<功>",
        new Parsing(Config.builder().encoding(big5)).lastValue("string v = \"功\";".getBytes(big5)));
    Parsing mudos = new Parsing(Config.builder().dialect(Dialect.MUDOS).encoding(big5));
    assertEquals(
        "<" + LpcString.wrap("功".getBytes(big5)) + ">",
        mudos.lastValue("string v = \"功\\\";".getBytes(big5)));
    parsing.parse("string v = \"山\";".getBytes(big5));
    assertTrue(parsing.diagnostics.get(0).message().contains("--encoding"));
  }

  private boolean allCurrent(List<Dependency> dependencies) {
    return dependencies.stream()
        .allMatch(each -> parsing.frontEnd.isCurrent(parsing.file, each, parsing));
  }
}
