package org.lpc2jvm.runtime.internal.world;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Shutdown;

/**
 * The steps that start a mud, in order: {@link #start}, {@link #preload}, {@link #flag} for each
 * flag, and then {@link Scheduler#run}. After any step the mudlib may have shut the world down,
 * which {@link Scheduler#exitCode} tells.
 */
public final class Boot {
  private Boot() {}

  /**
   * Loads the simul_efun object and the master, where the config names them.
   *
   * @throws LpcError if either cannot be loaded
   */
  public static void start(Machine machine) {
    try {
      machine.evaluate(
          () -> {
            machine.master().loadSimulEfuns();
            machine.master().loadMaster();
            return null;
          });
    } catch (Shutdown shutdown) {
      Scheduler.of(machine).stop(shutdown.exitCode());
    }
  }

  /** Gives each file that the master's {@code epilog} lists to its {@code preload}. */
  public static void preload(Machine machine) {
    if (!(ask(machine, "epilog", Values.ZERO) instanceof LpcArray files)) {
      return;
    }
    for (Object file : files.toArray()) {
      if (file instanceof LpcString) {
        if (machine.settings().isOn(Setting.DISPLAY_PRELOAD_PROGRESS)) {
          machine.console().log(file + "...\n");
        }
        ask(machine, "preload", file);
      }
    }
  }

  /** Calls the master's {@code flag}. If it has none, or that fails, the world stops with 255. */
  public static void flag(Machine machine, String flag) {
    if (ask(machine, "flag", LpcString.of(flag)) == null) {
      Scheduler.of(machine).stop(255);
    }
  }

  private static @Nullable Object ask(Machine machine, String apply, Object argument) {
    Scheduler scheduler = Scheduler.of(machine);
    AtomicReference<@Nullable Object> answer = new AtomicReference<>();
    if (scheduler.exitCode().isEmpty()) {
      scheduler.execute(() -> answer.set(machine.master().apply(apply, argument)));
    }
    return answer.get();
  }
}
