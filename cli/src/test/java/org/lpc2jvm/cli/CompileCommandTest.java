package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CompileCommandTest extends InFolder {
  private Path lib;
  private Path jar;

  @BeforeEach
  void writeMudlib() throws IOException {
    lib = folder.resolve("lib");
    jar = folder.resolve("out/game.jar");
    write("lib/std/base.c", "mapping table = ([ \"a\" : ({ 1, 2.5, \"é\" }) ]);");
    write(
        "lib/game.c",
        "inherit \"/std/base\";\n"
            + "int main() { write(table[\"a\"][-1] + sizeof(crypt(\"a\", \"ab\"))); return 0; }");
  }

  @Test
  void aJarRunsWithTheOptionsItWasCompiledWith() {
    assertPrints("", Outcome.of("compile", lib.resolve("game.c"), "--negative-indices", "-o", jar));
    assertPrints("é13", Outcome.of("run", jar, "--main", "/game"));
    assertMisused("--main", Outcome.of("run", jar));
    assertMisused("holds no object /other", Outcome.of("run", jar, "--main", "other"));
  }

  @Test
  void theSameSourcesGiveTheSameJarAnywhere() throws IOException {
    Path again = folder.resolve("again.jar");
    Outcome.of("compile", lib, "--main", "/game", "-o", jar);
    Outcome.of("compile", Cases.copy(lib, folder.resolve("copy")), "--main", "/game", "-o", again);
    assertEquals(-1, Files.mismatch(jar, again));
  }

  @Test
  void anExecutableJarNeedsNeitherSourcesNorCompiler() throws Exception {
    assertPrints(
        "", Outcome.of("compile", lib, "--negative-indices", "--main", "/game", "-o", jar));
    Files.move(lib, folder.resolve("gone"));

    Process process =
        new ProcessBuilder(ChildJvm.tool("java"), "-jar", jar.toString())
            .redirectErrorStream(true)
            .start();
    assertEquals(
        "é13", new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    assertEquals(0, process.waitFor());
    assertEquals(
        List.of(),
        entries().stream()
            .filter(name -> name.matches(".*(objectweb|lpc2jvm/compiler|picocli).*"))
            .toList());
  }

  @Test
  void aFailureWritesNothingUnlessToldToKeepGoing() throws IOException {
    write("lib/broken.c", "int f( {");
    write("lib/heir.c", "inherit \"/broken\";");
    Outcome outcome = Outcome.of("compile", lib, "-o", jar);
    assertEquals(1, outcome.exitCode());
    assertContains(outcome.err(), "broken.c:1:", "'/broken' does not compile", "2 of 4 files");
    assertFalse(Files.exists(jar));
    assertEquals(1, Outcome.of("compile", lib, "--keep-going", "-o", jar).exitCode());
    assertEquals(
        List.of("lpc/game.class", "lpc/std/base.class"),
        entries().stream().filter(name -> name.endsWith(".class")).toList());
  }

  @Test
  void everyFileOfAnInheritCycleFails() throws IOException {
    for (int i = 0; i < 20; i++) {
      write("ring/link" + i + ".c", "inherit \"/link" + (i + 1) % 20 + "\";");
    }
    assertContains(Outcome.of("check", folder.resolve("ring")).err(), "in turn", "20 of 20 files");
  }

  @Test
  void aBadCallGetsOneLine() {
    assertMisused("-o OUT.jar", Outcome.of("compile", lib));
    assertMisused("will not replace", Outcome.of("compile", lib, "-o", lib.resolve("game.c")));
    assertMisused("not among", Outcome.of("compile", lib, "--main", "/none", "-o", jar));
    assertMisused("no function main", Outcome.of("compile", lib, "--main", "/std/base", "-o", jar));
  }

  @Test
  void checkCanReportAsJson() throws IOException {
    assertPrints("[]\n", Outcome.of("check", "--format", "json", lib));
    Outcome outcome =
        Outcome.of("check", "--format", "json", write("b.c", "\nint f() { return \"\t\" + x; }"));
    assertEquals(1, outcome.exitCode());
    assertContains(
        outcome.out(), "\"line\": 2, \"column\": 24, \"severity\": \"error\"", "\\\"\\u0009\\\"");
  }

  @Test
  void eachStageCanBeShown() throws IOException {
    Path file =
        write(
            "c.c",
            "#define N 41\n"
                + "int next(mixed x) { mixed y = x[0]; for (int i; i < N; i++) y += y; return y;"
                + " }");
    assertContains(Outcome.of("compile", "--emit", "preprocessed", file).out(), "41");
    assertContains(Outcome.of("compile", "--emit", "ir", file).out(), "next");
    assertContains(Outcome.of("compile", "--emit", "bytecode", file).out(), "class lpc/c");
    assertContains(Outcome.of("check", "--explain-speed", file).out(), "in next()");
  }

  @Test
  void explainSpeedNamesWhatIsBoxedByRefOrBySplitting() throws IOException {
    Path file =
        write(
            "c.c",
            "void bump(int ref n) { n++; } void brief() { int k = 1; bump(ref k); }"
                + " void vast(int n) {"
                + "n += time();".repeat(2000)
                + "}");
    assertContains(
        Outcome.of("check", "--explain-speed", file).out(),
        "in brief(), 'k' is boxed: it is passed by ref",
        "in vast(), the variables that its parts share are boxed");
  }

  private List<String> entries() throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
