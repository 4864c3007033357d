package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The programs under {@code limits} reach every limit in a small heap, and the world goes on. */
class LimitsTest {
  private static final List<String> SMALL_HEAP = List.of("-Xmx512m", "-XX:+UseSerialGC");
  private static final int LONG_MICROSECONDS = 600_000_000;
  private static final int BRIEF_MICROSECONDS = 200_000;

  @TempDir Path scratch;

  @Test
  void sizesAndDepths() throws IOException, InterruptedException {
    Outcome outcome = run("sizes", LONG_MICROSECONDS);
    assertEquals(expected("sizes"), outcome.out());
  }

  @Test
  void evaluationTime() throws IOException, InterruptedException {
    Outcome outcome = run("time", BRIEF_MICROSECONDS);
    assertEquals("the world goes on\n", outcome.out());
    assertTrue(outcome.err().contains("Too long evaluation"));
  }

  @Test
  void memory() throws IOException, InterruptedException {
    Outcome outcome = run("memory", LONG_MICROSECONDS);
    assertEquals(expected("memory"), outcome.out(), outcome.err());
    List<String> reports =
        outcome.err().lines().filter(line -> line.endsWith("Out of memory.")).toList();
    assertEquals(9, reports.size(), outcome.err());
    assertTrue(
        reports.stream().allMatch(line -> line.matches("/(memory|hoard)\\.c(:\\d+)?: error: .*")),
        outcome.err());
  }

  @Test
  void inheritanceIsNeitherEndlessNorCircular() throws IOException {
    for (int i = 0; i < 100; i++) {
      Files.writeString(scratch.resolve("level" + i + ".c"), "inherit \"/level" + (i + 1) + "\";");
    }
    Files.writeString(scratch.resolve("level100.c"), "void main() {}");
    Files.writeString(scratch.resolve("hen.c"), "inherit \"/egg\";");
    Files.writeString(scratch.resolve("egg.c"), "inherit \"/hen\";");
    for (String file : List.of("level0.c", "hen.c")) {
      Outcome outcome = Outcome.of("run", scratch.resolve(file));
      assertEquals(1, outcome.exitCode());
      assertTrue(outcome.err().toLowerCase(Locale.ROOT).contains("inherit"), outcome.err());
    }
  }

  @Test
  void repeatedInheritanceCannotGrowWithoutBound() throws IOException {
    for (int i = 0; i < 28; i++) {
      Files.writeString(
          scratch.resolve("level" + i + ".c"), ("inherit \"/level" + (i + 1) + "\";").repeat(3));
    }
    Files.writeString(scratch.resolve("level28.c"), "int n = 1; void main() {}");
    Outcome outcome = Outcome.of("run", scratch.resolve("level0.c"));
    assertEquals(1, outcome.exitCode());
    assertTrue(outcome.err().contains("Too many inherits"), outcome.err());
  }

  @Test
  void aSourceTooLargeForTheHeapIsRefused() throws IOException, InterruptedException {
    Path source =
        Files.writeString(
            scratch.resolve("vast.c"), "void main(int *a) {" + "a[0]++;\n".repeat(450_000) + "}");
    Outcome outcome = ChildJvm.run(SMALL_HEAP, "run", source);
    assertTrue(outcome.err().contains("error: this source is too large"), outcome.err());
  }

  @Test
  void manyWorldsLeaveTheHeapToTheirPrograms() throws IOException, InterruptedException {
    StringBuilder tests = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      tests.append(
          "void test_" + i + "() { map(allocate(200), (: allocate_buffer(1000000) :)); }\n");
    }
    Files.writeString(scratch.resolve("roomy_test.c"), tests);
    Outcome outcome = ChildJvm.run(SMALL_HEAP, "test", scratch);
    assertEquals(0, outcome.exitCode(), outcome.out() + outcome.err());
  }

  private static String expected(String name) throws IOException {
    return Cases.text(Cases.folder("limits").resolve(name + ".out"));
  }

  /** Runs a program and its call_outs in a JVM of its own, with the default limits of a mud. */
  private Outcome run(String name, int microseconds) throws IOException, InterruptedException {
    Path root = Cases.copy(Cases.folder("limits"), scratch.resolve("limits"));
    Path config =
        Files.writeString(
            root.resolve("limits.cfg"),
            "mudlib directory : " + root + "\nmaximum evaluation cost : " + microseconds + "\n");
    Outcome outcome =
        ChildJvm.run(SMALL_HEAP, "run", "--wait", "--config", config, root.resolve(name + ".c"));
    assertEquals(0, outcome.exitCode(), outcome.err());
    assertFalse(outcome.err().contains("java."), outcome.err());
    return outcome;
  }
}
