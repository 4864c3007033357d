package org.lpc2jvm.server.internal;

import java.util.List;
import java.util.function.UnaryOperator;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.launch.Streams;
import org.lpc2jvm.runtime.internal.program.ProgramSource;
import org.lpc2jvm.runtime.internal.user.Ports;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Boot;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Scheduler;

/** One run of a mud, from boot to shutdown. */
public final class Server {
  private static final int BROKEN_MUDLIB = 1;

  private final Driver driver;
  private final Machine machine;
  private final Scheduler scheduler;
  private final ServerConsole console;
  private volatile boolean booted;

  /** A mud that has not booted. Use it on the thread that made it, but for {@link #terminate}. */
  public Server(
      Config config, ProgramSource programs, Streams streams, UnaryOperator<String> paths) {
    ConfigAudit.require(config);
    console = new ServerConsole(config, streams, paths);
    driver = new Driver(config, programs, console);
    machine = driver.machine();
    scheduler = driver.scheduler();
  }

  /**
   * Boots, gives each flag to the master, and serves until the mud shuts down.
   *
   * @return the exit code
   * @throws ConfigException if a port cannot be opened
   */
  public int run(List<String> flags) {
    try {
      ConfigAudit.warnings(machine.config(), !flags.isEmpty()).forEach(console::warn);
      console.showWrites(!flags.isEmpty());
      if (!boot()) {
        return BROKEN_MUDLIB;
      }
      booted = true;
      for (String flag : flags) {
        Boot.flag(driver, flag);
      }
      if (scheduler.exitCode().isEmpty() && !Ports.of(machine).all().isEmpty()) {
        new Listeners(machine, console).open();
      }
      return scheduler.run();
    } finally {
      scheduler.close();
      console.close();
    }
  }

  /** Tells the master's {@code crash} why the mud must end, and ends it. Safe from any thread. */
  public void terminate(String reason) {
    if (!booted) {
      // No player has anything to lose yet, and preloading can take long.
      scheduler.stop(0);
      return;
    }
    scheduler.post(
        () -> {
          console.log(reason + "\n");
          // The exit is a clean one, whatever code the master would go on to give shutdown().
          scheduler.stop(0);
          driver.master().apply("crash", LpcString.of(reason), Values.ZERO, Values.ZERO);
        });
  }

  private boolean boot() {
    try {
      Boot.start(driver);
    } catch (LpcError error) {
      console.failedToBoot(error);
      return false;
    }
    Boot.preload(driver);
    return true;
  }
}
