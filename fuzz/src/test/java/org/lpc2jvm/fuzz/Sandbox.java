package org.lpc2jvm.fuzz;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.Pipeline;
import org.lpc2jvm.compiler.internal.source.FolderFiles;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.Console;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** A world without a master on a scratch folder, with brief evaluations and no output. */
final class Sandbox implements Console, AutoCloseable {
  private static final long MICROSECONDS = 200_000;

  private final Machine machine;

  /** A world whose one file, {@code /subject.c}, has the given source. */
  Sandbox(Path root, String source) throws IOException {
    Files.writeString(root.resolve("subject.c"), source);
    Config config =
        Config.builder()
            .root(root)
            .offline()
            .set(Setting.MAX_EVAL_COST, MICROSECONDS)
            .set("port number", "4000")
            .set(Config.MASTER_FILE, "/subject")
            .set(Setting.ENABLE_GMCP, 1)
            .set(Setting.ENABLE_MSDP, 1)
            .set(Setting.ENABLE_ZMP, 1)
            .build();
    machine = new Driver(config, new Pipeline(config, new FolderFiles(root)), this).machine();
    machine.evaluate(
        () -> {
          // The first compilation in a JVM takes longer than an evaluation here may.
          machine.clock().pause();
          return Objects.requireNonNull(Driver.of(machine).loader().load("/subject"));
        });
  }

  Machine machine() {
    return machine;
  }

  /**
   * Calls a function of the subject. An LPC error gives null, and a fault of ours fails the test.
   */
  @Nullable Object call(String function, Object... arguments) {
    return attempt(() -> Calls.callOther(LpcString.of("/subject"), function, arguments, machine));
  }

  /** Like {@link #call}, for any evaluation. */
  @Nullable Object attempt(Supplier<Object> evaluation) {
    try {
      return machine.evaluate(evaluation);
    } catch (LpcError error) {
      String message = String.valueOf(error.getMessage());
      assertFalse(
          message.startsWith("Internal error") || message.startsWith("Out of memory"),
          message + " " + error.detail());
      return null;
    }
  }

  @Override
  public void write(LpcString text) {}

  @Override
  public void log(String text) {
    assertFalse(text.contains("Internal error"), text);
  }

  @Override
  public void report(Diagnostic diagnostic) {
    assertFalse(diagnostic.isError(), diagnostic.render(UnaryOperator.identity()));
  }

  @Override
  public void close() {
    Driver.of(machine).scheduler().close();
  }
}
