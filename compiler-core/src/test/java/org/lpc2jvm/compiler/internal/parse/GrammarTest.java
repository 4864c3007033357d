package org.lpc2jvm.compiler.internal.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpc2jvm.compiler.internal.syntax.Declaration;

class GrammarTest {
  private final Parsing parsing = new Parsing();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          a - b - c * d => (Binary - (Binary - a b) (Binary * c d))
          a ?? b || c && d => (Binary ?? a (Binary || b (Binary && c d)))
          a ? b : c ? d : e => (Conditional a b (Conditional c d e))
          !x = a + b => (Unary ! (Assign _ x (Binary + a b)))
          a && b |= c => (Binary && a (Assign | b c))
          (int *) -x++ => (Cast int * (Unary - (Increment x 1 false)))
          f(ref a, &b[0], c...) => (Call _ f [(Ref a) (Ref (Index b 0)) (Spread c)])
          a->b.c->d(1) => (CallOther (Member (Member a b true) c false) d [1])
          (*f)(1) + t[k](2) => (Binary + (CallPointer f [1]) (CallPointer (Index t k) [2]))
          (: efun::write, 1 :) => (EfunPointer write [1])
          (: $1 + $(x) :) => (Functional [(Binary + (Argument 1) (Captured x))])
          new(class point, x: 1) => (NewClass point [(MemberValue x 1)])
          ([ 1: ({ 2, }), ]) => (MappingLiteral [1 (ArrayLiteral [2])])
          "a" `b${ ({ 1 }) }c` => (Template [<a> <b> (ArrayLiteral [1]) <c>])
          ({ 0x1F, 0b11, 1_000, 010, 1.5e2, 2., 1e3 }) => (ArrayLiteral [31 3 1000 10 150.0 2.0 1000.0])
          99999999999999999999 => 9223372036854775807
          ({ 'a', '\\n', '\\x41', ''' }) => (ArrayLiteral [97 10 65 39])
          "\\101\\x42\\u00e9\\uD83D\\uDE00" "!" => <ABé😀!>
          """)
  void expressions(String source, String tree) {
    assertEquals(tree, parsing.expression(source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          a[<1] => (Index a <1)
          a[1..<2] => (Range a 1 <2)
          a[..] => (Range a _ _)
          a[1:2:3] => (Slice a 1 2 3)
          a[::] => (Slice a _ _ _)
          a[::two] => (Slice a _ _ two)
          a[two::1] => (Slice a two _ 1)
          a[: :f()] => (Slice a _ _ (Call _ f []))
          a[::f()] => (Index a (Call  f []))
          a[parent::f()] => (Index a (Call parent f []))
          a[c ? 1 : 2] => (Index a (Conditional c 1 2))
          a[c ? 1 : 2 : 3] => (Slice a (Conditional c 1 2) 3 _)
          a?[0] => (Index a 0 UNLESS_ZERO)
          a?.[0] => (Index a 0 MAPPING_ONLY)
          a.?[0:1] => (Slice a 0 1 _ UNLESS_ZERO)
          a?.key => (Index a <key> MAPPING_ONLY)
          """)
  void subscripts(String source, String tree) {
    assertEquals(tree, parsing.expression(source));
  }

  @Test
  void textBlocksKeepBackslashesAndEndAtTheirWord() {
    assertEquals("<a\\n\nENDING\n!>", parsing.expression("@END\na\\n\nENDING\nEND \"!\""));
    assertEquals("(ArrayLiteral [<#a> <\"b>])", parsing.expression("@@END\n#a\n\"b\nEND"));
  }

  @Test
  void aSectionsModifiersApplyUntilTheNextSection() {
    List<Declaration> found =
        parsing.parse("private nosave: int a, *b; public: int c;").declarations();
    assertEquals(
        "[(Variable (Modifiers PRIVATE false true false) int a _) (Variable (Modifiers PRIVATE"
            + " false true false) int * b _) (Variable (Modifiers PUBLIC false false false) int c"
            + " _)]",
        Parsing.show(found));
  }

  @Test
  void recoversAtEachStatementAndDeclaration() {
    String source =
        """
        void f() {
          int a = 1 +;
          if (a b) { g(); } else { g(); }
          g(({ 1 2 }));
          g()
          return 1 1;
        }
        int h( { return 0; }
        int i = ;
        """;
    assertEquals(
        List.of("2", "3", "4", "6", "6", "8", "9"),
        parsing.faults(source).stream().map(fault -> fault.substring(0, 1)).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          void x; => global variable of type void
          void f(int a, void b) {} => argument of type void
          private public int x; => Multiple access modifiers
          int x += 1; => Only '='
          class c { int a; } x; => cannot follow a class body
          void f() { case 1: ; } => within the braces of a switch
          mixed x = a[<1:2]; => negative number
          string s = "open; => End of file in string
          /* open => End of file in a comment
          static int x; => --dialect mudos
          inherit ROOM; => an #include may be missing
          int *a = { 1 }; => an array is written ({
          int a[10]; => declared with a star
          int[] a; => declared with a star
          int n = ob.size(); => is called with '->'
          void f() { int *g() {} => a '}' may be missing above
          void f() { for (int n in a) ; } => is a 'foreach'
          void f(char c) {} => 'char' is not a type; use 'int'
          string s = 'text'; => takes double quotes
          void f() { object ref; } => --dialect mudos
          """)
  void refuses(String source, String message) {
    String first = parsing.faults(source).get(0);
    assertTrue(first.contains(message), first);
  }

  @Test
  void longChainsNeedNoRecursion() {
    assertEquals(List.of(), parsing.faults("int x = 1" + "+1".repeat(40_000) + ";"));
    assertEquals(
        List.of(), parsing.faults("void f() {" + "if (a) b(); else ".repeat(40_000) + ";}"));
  }

  @Test
  void nestingAndChainsAreBounded() throws InterruptedException, ExecutionException {
    FutureTask<Boolean> checks = new FutureTask<>(this::checkBounds, true);
    new Thread(null, checks, "deep", FrontEnd.STACK_BYTES).start();
    assertTrue(checks.get());
  }

  private void checkBounds() {
    String tooDeep = "1: expressions and blocks are nested more than 1000 deep";
    assertEquals(
        List.of(), parsing.faults("int x = " + "(".repeat(990) + "1" + ")".repeat(990) + ";"));
    for (String opener : List.of("(", "({", "!", "a[", "f(", "a = ", "1 ? 2 : ", "catch {")) {
      assertEquals(List.of(tooDeep), parsing.faults("int x = " + opener.repeat(5000)), opener);
    }
    assertEquals(List.of(tooDeep), parsing.faults("void f() " + "{".repeat(5000)));
    assertTrue(parsing.faults("int x = a" + "[0]".repeat(60_000)).get(0).contains("in one chain"));
  }

  @Test
  void mudosWordsAreKeywordsOrNamesAsTheyStand() {
    Parsing mudos = Parsing.mudos();
    assertEquals(
        "(Binary * (Binary + (Cast int a) status) array)",
        mudos.expression("((status) a + (status)) * array"));
    assertEquals(
        "[(Variable (Modifiers PROTECTED false true false) string * a _) (Variable (Modifiers"
            + " PROTECTED false true false) string * class _)]",
        Parsing.show(mudos.parse("static string array a, class;").declarations()));
    assertEquals(
        List.of(),
        mudos.faults(
            """
            int nosave, ref, new, buffer;
            status f(status *lit, mixed array, int ref count, string in) {
              int status;
              status = class = ref + in;
              foreach (status in array) buffer = new(class point);
            }
            """));
  }

  @Test
  void anyTextEndsInATreeOrADiagnostic() {
    String[] pieces =
        "( ) { } [ ] ({ }) (: :) ; , : :: .. ? ?. -> = + * < & ` ${ \" ' @ \\ /* $ $1 # ## \n \n#if \n#else \n#endif \n#define\tM(a) \n#define\tN \n#line \n#include M N a 1 defined int class ref array if else for foreach in do switch case function new catch inherit private"
            .split(" ", -1);
    Random random = new Random(1);
    for (Parsing dialect : List.of(parsing, Parsing.mudos())) {
      for (int round = 0; round < 5000; round++) {
        StringBuilder source = new StringBuilder(round % 2 == 0 ? "void f() { " : "int v; ");
        for (int i = random.nextInt(25); i > 0; i--) {
          source.append(pieces[random.nextInt(pieces.length)]).append(' ');
        }
        boolean parsed = !dialect.parse(source.toString()).declarations().isEmpty();
        assertTrue(parsed || !dialect.diagnostics.isEmpty(), source::toString);
      }
    }
  }
}
