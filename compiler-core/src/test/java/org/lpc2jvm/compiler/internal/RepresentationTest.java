package org.lpc2jvm.compiler.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpc2jvm.compiler.internal.source.FolderFiles;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.program.Layout;

/** The fast path cannot be seen in a program's output, so these look at its IR. */
class RepresentationTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          for (int x = 0; x < 9; x++) p(x);    | int
          mixed x; x = sizeof(v) * 2; p(x);    | int
          int x = v % 7; p(x);                 | int
          float x = 0.0; x += v[0]; p(x);      | float
          int x; x++;                          | tagged
          int x; if (v) x = 1; p(x);           | tagged
          int x; catch(x = 1); p(x);           | tagged
          int x = v[0]; p(x);                  | tagged
          mixed x = v[0]; p(x * 2);            | tagged
          mixed x = v[0]; p(x);                | object
          int x = 1; p(ref x);                 | object
          """)
  void infersHowAVariableIsHeld(String body, String expected) throws IOException {
    Matcher held = Pattern.compile(" x:(\\w+)").matcher(ir(body));
    assertTrue(held.find());
    assertEquals(expected, held.group(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p(v[0..3] == "look"); | SLICE_EQUAL
          p("look" != v[:4]);   | SLICE_EQUAL
          p(sizeof(v[1..]));    | SLICE_SIZE
          p(v[1..][0]);         | SLICE_ITEM
          p(v[::-1][<1]);       | SLICE_ITEM
          """)
  void doesNotMakeASliceThatIsOnlyLookedAt(String body, String primitive) throws IOException {
    String ir = ir(body);
    assertTrue(ir.contains(primitive), ir);
    assertFalse(Pattern.compile("\\(SLICE\\b").matcher(ir).find(), ir);
  }

  @Test
  void callsItsOwnFunctionsDirectly() throws IOException {
    assertTrue(ir("p(1);").contains("(call p 1)"));
  }

  private String ir(String body) throws IOException {
    Files.writeString(
        root.resolve("a.c"),
        "#pragma no_warnings\nvoid p(mixed any) {}\nvoid f(mixed v) { " + body + " }");
    return new Pipeline(Config.builder().root(root).build(), new FolderFiles(root))
        .ir(
            "/a.c",
            new CompileHost() {
              @Override
              public Layout inherit(String heir, String path, boolean privately) throws Refusal {
                throw new Refusal("no inherits here");
              }

              @Override
              public Layout simulEfuns() {
                return null;
              }

              @Override
              public void report(Diagnostic diagnostic) {
                throw new AssertionError(diagnostic.render(path -> path));
              }
            });
  }
}
