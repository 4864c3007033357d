package org.lpc2jvm.runtime.internal.launch;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Encodings;
import org.lpc2jvm.runtime.internal.program.ProgramSource;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.vm.Shutdown;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Scheduler;

/** Runs one object's {@code main} in a world that has simul_efuns but no master. */
public final class MainProgram {
  private static final int FAILED = 1;

  private final Driver driver;
  private final Machine machine;
  private final StreamConsole console;

  public MainProgram(Config config, ProgramSource programs, StreamConsole console) {
    this.console = console;
    driver = new Driver(config, programs, console);
    machine = driver.machine();
  }

  /**
   * Gives the exit code: what {@code main} returned if that is an int, or 1 after an error.
   *
   * @param waits whether to go on after {@code main} until no call_out or transfer is pending
   */
  public int run(String path, List<String> arguments, boolean waits) {
    List<LpcString> words = new ArrayList<>();
    for (String argument : arguments) {
      words.add(LpcString.wrap(Encodings.encode(argument, machine.config().stringEncoding())));
    }
    Scheduler scheduler = driver.scheduler();
    try {
      Object result = machine.evaluate(() -> call(machine, path, "main", LpcArray.from(words)));
      if (waits) {
        scheduler.runUntilIdle();
      }
      console.checkOutput();
      return scheduler.exitCode().orElse(result instanceof Long code ? code.intValue() : 0);
    } catch (Shutdown shutdown) {
      return shutdown.exitCode();
    } catch (LpcError error) {
      console.report(error, machine.config());
      return FAILED;
    } finally {
      scheduler.close();
    }
  }

  /** Loads the simul_efuns and an object, and calls a function that it must have. */
  public static Object call(Machine machine, String path, String function, Object... arguments) {
    Driver.of(machine).loader().vitalObjects().loadSimulEfuns();
    LpcObject object = Driver.of(machine).loader().load(path);
    if (object == null) {
      throw new LpcError(path + " does not exist, or destructed itself as it loaded.\n");
    }
    Object result = Calls.apply(machine, object, function, Origin.DRIVER, arguments);
    if (result == null) {
      throw new LpcError(path + " has no function " + function + "().\n");
    }
    return result;
  }
}
