package org.lpc2jvm.runtime.internal.embed;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.lpc2jvm.runtime.internal.launch.LpcThread;
import org.lpc2jvm.runtime.internal.world.Boot;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Scheduler;

/** The thread of an embedded world, which runs the world's event loop. */
public final class WorldThread {
  private final Timekeeper time;
  private final Scheduler scheduler;
  private final Bridge bridge;
  private final Thread thread = LpcThread.create("lpc-world", this::loop);
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

  private WorldThread(Driver driver, WorldConsole console, Timekeeper time) {
    this.time = time;
    scheduler = driver.scheduler();
    driver.clock().use(time.clockFor(scheduler));
    if (time.isManual()) {
      scheduler.moveTimeByHand();
    }
    bridge = new Bridge(driver, thread, console);
    bridge.install();
  }

  /** Starts the thread, and loads the simul_efun object and the master on it. */
  public static WorldThread start(Driver driver, WorldConsole console, Timekeeper time) {
    WorldThread world = new WorldThread(driver, console, time);
    world.thread.start();
    try {
      world.bridge.evaluate(
          () -> {
            Boot.start(driver);
            return true;
          });
    } catch (RuntimeException failure) {
      world.close();
      throw failure;
    }
    return world;
  }

  public Bridge bridge() {
    return bridge;
  }

  public void advance(Duration duration) {
    if (!time.isManual() || Thread.currentThread() == thread) {
      throw new IllegalStateException("only a manual clock can be advanced, and not from an efun");
    }
    if (duration.isNegative()) {
      throw new IllegalArgumentException("time cannot go back");
    }
    bridge.onWorldThread(
        () -> {
          scheduler.advance(duration);
          return true;
        });
  }

  public boolean isOpen() {
    return scheduler.takesCalls();
  }

  public void close() {
    scheduler.stopAfterCalls();
    if (Thread.currentThread() != thread) {
      LpcThread.await(ended);
    }
  }

  private void loop() {
    try {
      scheduler.run();
    } finally {
      ended.complete(true);
    }
  }
}
