package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.lpc2jvm.runtime.internal.launch.Streams;
import org.lpc2jvm.runtime.internal.program.Version;

class RunCommandTest extends InFolder {
  @Test
  @EnabledOnOs(OS.LINUX)
  void movingALinkOverAFolderThatWasReadLeadsNowhere() throws IOException {
    write("outside/secret", "secret");
    write("mud/a/b/secret", "mine");
    Path program =
        write(
            "mud/main.c",
"""
void main() {
  write(read_file("/a/b/secret") + " ");
  rename("/a", "/old");
  rename("/c", "/a");
  write(file_size("/a") + " " + file_size("/a/b/secret") + " " + read_file("/a/b/secret"));
}
""");
    Path holder = Files.createDirectory(program.resolveSibling("c"));
    Files.createSymbolicLink(holder.resolve("b"), program.getParent().resolveSibling("outside"));
    assertEquals("mine -2 -1 0", Outcome.of("run", program.toString()).out());
  }

  @Test
  void mainGetsItsArgumentsAndGivesTheExitCode() throws IOException {
    Path file = write("a.c", "int main(string *words) { write(implode(words, \"|\")); return 7; }");
    assertEquals(new Outcome(7, "x|-y|@z", ""), Outcome.of("run", file, "x", "--", "-y", "@z"));
  }

  @Test
  void anErrorPrintsItsTraceWithRealPaths() throws IOException {
    Path file = write("a.c", "void fail() {\n  error(\"boom\\n\");\n}\nvoid main() { fail(); }\n");
    Outcome outcome = Outcome.of("run", file);
    assertEquals(1, outcome.exitCode());
    assertContains(outcome.err(), file + ":2: error: boom", "main() in /a (" + file + ":4)");
  }

  @Test
  void aFunctionThatCallsNoOtherStillShowsInTheTraceUnderItsOwnObject() throws IOException {
    Path other = write("b.c", "int share(int n) {\n  return 10 / n;\n}\n");
    Path file = write("a.c", "int ask() { return \"/b\"->share(0); }\nvoid main() { ask(); }\n");
    assertEquals(
        List.of(
            other + ":2: error: Division by zero",
            "  at share() in /b (" + other + ":2)",
            "  at ask() in /a (" + file + ":1)",
            "  at main() in /a (" + file + ":2)"),
        Outcome.of("run", file).err().lines().toList());
  }

  @Test
  void aCompileErrorIsPrintedOnceWithItsCaret() throws IOException {
    Path file = write("a.c", "int main() { return nope; }\n");
    Outcome outcome = Outcome.of("run", file);
    assertEquals(1, outcome.exitCode());
    assertContains(outcome.err(), file + ":1:21: error:", "^");
    assertEquals(3, outcome.err().lines().count(), outcome.err());
  }

  @Test
  void sourcesAndHeadersMayLieOutsideTheRoot() throws IOException {
    write("lib/base.c", "int one() { return 1; }");
    write("headers/two.h", "#define TWO 2");
    Path file =
        write(
            "a.c",
            "#include <two.h>\ninherit \"/base\";\nvoid main() { write(one() + TWO + MORE); }");
    assertPrints(
        "7",
        Outcome.of(
            "run",
            "--root",
            folder.resolve("lib"),
            "-I",
            folder.resolve("headers"),
            "-DMORE=4",
            file));
  }

  @Test
  void callOutsRunOnlyWhenWaitedFor() throws IOException {
    Path file = write("a.c", "void main() { call_out((: write(\"later\") :), 0); }");
    assertPrints("", Outcome.of("run", file));
    assertPrints("later", Outcome.of("run", "--wait", file));
  }

  @Test
  void aLinkToAProgramRunsIt() throws IOException {
    Path link = write("bin/keep", "").resolveSibling("greet.c");
    Files.createSymbolicLink(link, write("src/a.c", "void main() { write(\"hi\"); }"));
    assertPrints("hi", Outcome.of("run", link));
  }

  @Test
  void aProgramEndsWhenItsOutputIsLost() throws IOException {
    Path file = write("a.c", "void main() { while (1) catch(write(\"y\\n\")); }");
    PrintStream closed = new PrintStream(OutputStream.nullOutputStream());
    closed.close();
    Streams streams = new Streams(InputStream.nullInputStream(), closed, closed, false);
    assertEquals(1, Main.execute(streams, "run", file.toString()));
  }

  @Test
  void aBadCallGetsOneLine() throws IOException {
    Path file = write("a.c", "void main() {}");
    assertMisused("no such file", Outcome.of("run", folder.resolve("none.c")));
    assertMisused("--nope", Outcome.of("run", "--nope", file));
    assertMisused("no dialect 'ldmud'", Outcome.of("run", "--dialect", "ldmud", file));
    assertMisused("no encoding", Outcome.of("run", "--encoding", "?", file));
    assertMisused("no efun package", Outcome.of("run", "--without", "magic", file));
    assertMisused("no such include folder", Outcome.of("run", "-I", "nowhere", file));
    assertMisused("not an LPC source", Outcome.of("run", folder));
    assertMisused("not a jar", Outcome.of("run", write("a.jar", "text")));
    assertMisused("rnu", Outcome.of("rnu"));
  }

  @Test
  void everyCommandHasHelpAndThePomsVersion() throws IOException {
    String pom = Files.readString(Cases.inCheckout("cli/pom.xml"));
    assertContains(pom, "<version>" + Version.NUMBER + "</version>");
    for (String command :
        List.of("run", "compile", "check", "serve", "test", "repl", "completion")) {
      assertContains(Outcome.of("--help").out(), command);
      assertContains(Outcome.of(command, "--help").out(), "Usage: lpc2jvm " + command);
      assertPrints("lpc2jvm " + Version.NUMBER + "\n", Outcome.of(command, "--version"));
    }
    assertContains(Outcome.of("completion").out(), "complete -F", "--keep-going");
  }
}
