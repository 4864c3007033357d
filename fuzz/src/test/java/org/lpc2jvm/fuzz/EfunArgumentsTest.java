package org.lpc2jvm.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.lpc2jvm.compiler.internal.efuns.EfunSignature;
import org.lpc2jvm.compiler.internal.efuns.EfunTable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.ValueType;

/**
 * An efun that is given extreme values of the right types gives a result or an LPC error. {@code
 * -Dcalls=N} says how often each is called.
 */
class EfunArgumentsTest {
  private static final int CALLS = Integer.getInteger("calls", 10);

  /** The packages of the efuns that stay within the world and its folder. */
  private static final Pattern CONFINED =
      Pattern.compile(
          ".*\\.efun\\.(core|data|text|hash|math|time|save|file|parser|sentence|world)");

  /** Efuns that end the world, lift its limits, or reach beyond it. */
  private static final Set<String> LEFT_OUT =
      Set.of("shutdown", "set_config", "get_os_env", "set_os_env", "trace_start");

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> everyEfun() {
    EfunTable efuns = new EfunTable(Config.builder().build());
    return efuns.names().stream()
        .sorted()
        .filter(name -> !LEFT_OUT.contains(name))
        .map(name -> Objects.requireNonNull(efuns.find(name)))
        .filter(
            efun -> CONFINED.matcher(efun.method().getDeclaringClass().getPackageName()).matches())
        .map(efun -> DynamicTest.dynamicTest(efun.name(), () -> exercise(efun.signature())));
  }

  private void exercise(EfunSignature efun) throws IOException {
    Random random = new Random(Long.getLong("seed", 1) + efun.name().hashCode());
    String source =
        Seeds.text("extremes.c")
            + "mixed attempt(mixed *all) { return "
            + efun.name()
            + "(map(all, (: extreme :))...); }";
    try (Sandbox world = new Sandbox(Files.createDirectory(scratch.resolve(efun.name())), source)) {
      LpcArray extremes = (LpcArray) Objects.requireNonNull(world.call("extremes"));
      for (int call = 0; call < (efun.parameters().isEmpty() ? 1 : CALLS); call++) {
        int most = efun.parameters().size() + (efun.hasRest() ? 2 : 0);
        long[] choices =
            new long[efun.leastArguments() + random.nextInt(most - efun.leastArguments() + 1)];
        for (int i = 0; i < choices.length; i++) {
          int mask = efun.parameters().get(Math.min(i, efun.parameters().size() - 1)).valueMask();
          int[] fitting =
              IntStream.range(0, extremes.size())
                  .filter(at -> ValueType.of(extremes.get(at)).isIn(mask))
                  .toArray();
          choices[i] = fitting.length == 0 ? 0 : fitting[random.nextInt(fitting.length)];
        }
        assertDoesNotThrow(
            () -> world.call("attempt", LpcArray.wrap(choices.clone())),
            efun.name() + " with the extremes at " + Arrays.toString(choices));
      }
    }
  }
}
