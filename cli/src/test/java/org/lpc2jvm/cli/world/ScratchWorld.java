package org.lpc2jvm.cli.world;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import org.lpc2jvm.cli.RecordingConsole;
import org.lpc2jvm.compiler.internal.Pipeline;
import org.lpc2jvm.compiler.internal.source.FolderFiles;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Scheduler;

/** A world without a master on a scratch folder, whose output a test can read. */
final class ScratchWorld {
  private final Path root;
  private final Machine machine;
  private final RecordingConsole output = new RecordingConsole();

  ScratchWorld(Path root, Config.Builder settings) {
    this.root = root;
    Config config = settings.root(root).build();
    machine = new Driver(config, new Pipeline(config, new FolderFiles(root)), output).machine();
  }

  ScratchWorld save(String file, String source) {
    try {
      Files.writeString(root.resolve(file), source);
      return this;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Calls a function of an object, which is loaded first if need be. */
  Object call(String object, String function, Object... arguments) {
    return machine.evaluate(
        () -> Calls.callOther(LpcString.of(object), function, arguments, machine));
  }

  void use(Clock clock) {
    Driver.of(machine).clock().use(clock);
  }

  Scheduler scheduler() {
    return Driver.of(machine).scheduler();
  }

  /** Lets game time pass, and gives what was written since this was last asked. */
  String outputAfter(long seconds) {
    scheduler().advance(Duration.ofSeconds(seconds));
    return output.take();
  }
}
