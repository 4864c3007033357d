package org.lpc2jvm.runtime.internal.embed;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.launch.LpcThread;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Boot;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Scheduler;

/** The thread of an embedded world. It takes calls from Java in turn, and runs timers between. */
public final class WorldThread {
  /** A supplied clock gives no sign when it moves, so an idle world looks at it this often. */
  private static final long POLL_MILLIS = 10;

  private final Timekeeper time;
  private final Scheduler scheduler;
  private final Bridge bridge;
  private final Thread thread = LpcThread.create("lpc-world", this::loop);
  private final BlockingQueue<FutureTask<?>> calls = new LinkedBlockingQueue<>();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private boolean accepting = true;
  private long clockMillis;

  private WorldThread(Machine machine, WorldConsole console, Timekeeper time) {
    this.time = time;
    scheduler = Driver.of(machine).scheduler();
    Driver.of(machine).clock().use(time.clockFor(scheduler));
    clockMillis = time.source().millis();
    bridge = new Bridge(machine, thread, this::submit, console);
    bridge.install();
  }

  /** Starts the thread, and loads the simul_efun object and the master on it. */
  public static WorldThread start(Machine machine, WorldConsole console, Timekeeper time) {
    WorldThread world = new WorldThread(machine, console, time);
    world.thread.start();
    try {
      world.bridge.evaluate(
          () -> {
            Boot.start(Driver.of(machine));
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

  public synchronized boolean isOpen() {
    return accepting && scheduler.exitCode().isEmpty();
  }

  public void close() {
    synchronized (this) {
      accepting = false;
      calls.add(new FutureTask<>(() -> scheduler.stop(0), true));
    }
    if (Thread.currentThread() != thread) {
      LpcThread.await(ended);
    }
  }

  private synchronized void submit(FutureTask<?> call) {
    if (accepting) {
      calls.add(call);
    } else {
      call.cancel(false);
    }
  }

  private void loop() {
    try {
      while (scheduler.exitCode().isEmpty()) {
        FutureTask<?> call = nextCall();
        followClock();
        if (call != null && scheduler.exitCode().isEmpty()) {
          call.run();
        } else if (call != null) {
          call.cancel(false);
        }
      }
      scheduler.close();
    } finally {
      synchronized (this) {
        accepting = false;
        calls.forEach(call -> call.cancel(false));
      }
      ended.complete(true);
    }
  }

  private @Nullable FutureTask<?> nextCall() {
    try {
      return time.isManual() ? calls.take() : calls.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException ignored) {
      // The thread is the world's own, so this is only an efun's leftover flag.
      return null;
    }
  }

  private void followClock() {
    if (!time.isManual()) {
      long before = clockMillis;
      clockMillis = time.source().millis();
      scheduler.advance(Duration.ofMillis(clockMillis - before));
    }
  }
}
