package org.lpc2jvm.runtime.internal.world;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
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
  public static void start(Driver driver) {
    try {
      driver
          .machine()
          .evaluate(
              () -> {
                driver.loader().vitalObjects().loadSimulEfuns();
                driver.loader().vitalObjects().loadMaster();
                return null;
              });
    } catch (Shutdown shutdown) {
      driver.scheduler().stop(shutdown.exitCode());
    }
  }

  /** Gives each file that the master's {@code epilog} lists to its {@code preload}. */
  public static void preload(Driver driver) {
    if (!(ask(driver, "epilog", Values.ZERO) instanceof LpcArray files)) {
      return;
    }
    for (Object file : files.toArray()) {
      if (file instanceof LpcString) {
        if (driver.machine().settings().isOn(Setting.DISPLAY_PRELOAD_PROGRESS)) {
          driver.machine().console().log(file + "...\n");
        }
        ask(driver, "preload", file);
      }
    }
  }

  /** Calls the master's {@code flag}. If it has none, or that fails, the world stops with 255. */
  public static void flag(Driver driver, String flag) {
    if (ask(driver, "flag", LpcString.of(flag)) == null) {
      driver.scheduler().stop(255);
    }
  }

  private static @Nullable Object ask(Driver driver, String apply, Object argument) {
    Scheduler scheduler = driver.scheduler();
    AtomicReference<@Nullable Object> answer = new AtomicReference<>();
    if (scheduler.exitCode().isEmpty()) {
      scheduler.execute(() -> answer.set(driver.master().apply(apply, argument)));
    }
    return answer.get();
  }
}
