package org.lpc2jvm.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * No input makes a parser fail with anything but its own error. {@code -Djazzer=SECONDS} also runs
 * Jazzer on each, and {@code -Dtargets=NAME,NAME} picks some.
 */
class ParsersTest {
  private static final String JAZZER = "jazzer";
  private static final int MUTANTS = Integer.getInteger("mutants", 500);

  @TempDir Path scratch;

  static List<String> targets() {
    return List.of(System.getProperty("targets", String.join(",", Targets.NAMES)).split(",", -1));
  }

  @ParameterizedTest
  @MethodSource("targets")
  void seedsAndTheirMutants(String target) throws IOException {
    List<byte[]> seeds = Seeds.of(target);
    Random random = new Random(Long.getLong("seed", 1));
    try (Targets targets = new Targets(scratch)) {
      for (int i = 0; i < seeds.size() + MUTANTS; i++) {
        byte[] input = i < seeds.size() ? seeds.get(i) : Seeds.mutant(seeds, random);
        assertDoesNotThrow(
            () -> targets.feed(target, input), () -> new String(input, StandardCharsets.UTF_8));
      }
    }
  }

  /** The corpus, the log and any finding stay under {@code target/jazzer}. */
  @ParameterizedTest
  @MethodSource("targets")
  @EnabledIfSystemProperty(named = JAZZER, matches = "\\d+")
  void guidedByCoverage(String target) throws IOException, InterruptedException {
    Path folder = Path.of("target", JAZZER, target).toAbsolutePath();
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    List<byte[]> seeds = Seeds.of(target);
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed" + i), seeds.get(i));
    }
    Path log = folder.resolve("log");
    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-Xss64m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + JazzerTarget.class.getName(),
                "--target_args=" + target + " " + scratch,
                "--instrumentation_includes=org.lpc2jvm.**",
                "--reproducer_path=" + folder,
                "-artifact_prefix=" + folder + "/",
                "-max_total_time=" + Integer.getInteger(JAZZER),
                "-timeout=20",
                corpus.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertEquals(0, jazzer.waitFor(), "Jazzer's finding is in " + log);
  }
}
