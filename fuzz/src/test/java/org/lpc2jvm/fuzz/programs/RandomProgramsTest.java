package org.lpc2jvm.fuzz.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.lpc2jvm.cli.Main;
import org.lpc2jvm.runtime.internal.launch.Streams;

/**
 * Random programs print the same optimised, unoptimised and on FluffOS. {@code -Dprograms=N} says
 * how many to try, {@code -Dseed=N} which comes first, and {@code -Dfluffos=PATH} names a driver.
 */
class RandomProgramsTest {
  private static final String FLUFFOS = "fluffos";
  private static final int PROGRAMS = Integer.getInteger("programs", 20);
  private static final long FIRST_SEED = Long.getLong("seed", 1);

  /** A way to run a program, which gives what it printed. */
  private interface Runner {
    String run(Path program) throws IOException, InterruptedException;
  }

  @TestFactory
  Stream<DynamicTest> optimisedCodeAgreesWithUnoptimised() {
    return compare(new Grammar(false), "debug", program -> run(program, "--debug"));
  }

  @TestFactory
  @EnabledIfSystemProperty(named = FLUFFOS, matches = ".+")
  Stream<DynamicTest> optimisedCodeAgreesWithFluffos() {
    return compare(new Grammar(true), FLUFFOS, RandomProgramsTest::runOnFluffos);
  }

  private static Stream<DynamicTest> compare(Grammar grammar, String name, Runner reference) {
    return LongStream.range(FIRST_SEED, FIRST_SEED + PROGRAMS)
        .mapToObj(
            seed ->
                DynamicTest.dynamicTest(
                    "seed " + seed,
                    () -> {
                      Path folder = Path.of("target", "programs", name + "-" + seed);
                      verify(RandomProgram.write(grammar, seed, folder), reference);
                    }));
  }

  /** Leaves the program in place if it fails. */
  private static void verify(Path program, Runner reference)
      throws IOException, InterruptedException {
    String printed = run(program);
    assertFalse(printed.contains("Internal error"), program + " met an internal error");
    String differences =
        Transcript.differences(reference.run(program), printed, Files.readAllLines(program));
    assertTrue(differences.isEmpty(), program + "\n" + differences);
    Files.delete(program);
    Files.delete(program.resolveSibling("base.c"));
    Files.delete(program.getParent());
  }

  private static String run(Path program, String... options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        new Streams(
            InputStream.nullInputStream(),
            new PrintStream(out, false, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false);
    List<String> command = new ArrayList<>(List.of("run", program.toString()));
    command.addAll(List.of(options));
    int exitCode = Main.execute(streams, command.toArray(String[]::new));
    assertEquals(0, exitCode, () -> program + "\n" + errors(err.toString(StandardCharsets.UTF_8)));
    return out.toString(StandardCharsets.UTF_8);
  }

  private static String runOnFluffos(Path program) throws IOException, InterruptedException {
    Path top = Path.of(Files.isDirectory(Path.of("tools")) ? "." : "..");
    ProcessBuilder command =
        new ProcessBuilder(top.resolve("tools/on-fluffos").toString(), program.toString());
    command.environment().put("FLUFFOS_DRIVER", System.getProperty(FLUFFOS));
    Process driver = command.redirectErrorStream(true).start();
    String printed = new String(driver.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, driver.waitFor(), () -> program + " failed on FluffOS\n" + errors(printed));
    return printed;
  }

  private static String errors(String log) {
    return log.lines().filter(line -> line.contains("error")).collect(Collectors.joining("\n"));
  }
}
