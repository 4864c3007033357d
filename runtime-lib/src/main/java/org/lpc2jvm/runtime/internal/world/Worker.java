package org.lpc2jvm.runtime.internal.world;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * A thread that does slow jobs for a world, in order, and that exists only while there are some.
 */
public final class Worker {
  private static final long IDLE_SECONDS = 2;
  private static final long PATIENCE_AT_SHUTDOWN_SECONDS = 10;

  /** Jobs hold their data until they are called back, so LPC must not queue them without end. */
  private static final int MAX_PENDING = 10_000;

  private final Machine machine;
  private final Scheduler scheduler;
  private final ThreadPoolExecutor executor;
  private int pending;

  public Worker(Driver driver, String name) {
    machine = driver.machine();
    scheduler = driver.scheduler();
    executor =
        new ThreadPoolExecutor(
            0,
            1,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            job -> daemon(name, job));
  }

  /** A thread, not yet started, that does not keep the process alive. */
  public static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Starts a job, which must not touch the world. */
  public <T> Future<T> submit(Callable<T> job) {
    return executor.submit(job);
  }

  /** Starts a job, and hands its result to {@code then} in the event loop, for the same player. */
  public <T> void submit(Supplier<T> job, Consumer<T> then) {
    if (pending >= MAX_PENDING) {
      throw new LpcError("Too many asynchronous requests are pending.\n");
    }
    pending++;
    LpcObject player = Players.forCallback(machine);
    Runnable release = scheduler.hold();
    CompletableFuture<T> result = CompletableFuture.supplyAsync(job, executor);
    executor.execute(
        () -> {
          scheduler.post(
              () -> {
                pending--;
                machine.setPlayer(player);
                then.accept(result.join());
              });
          release.run();
        });
  }

  /** Takes no more jobs, and gives those that are waiting some time to end. */
  public void finish() {
    executor.shutdown();
    try {
      if (!executor.awaitTermination(PATIENCE_AT_SHUTDOWN_SECONDS, TimeUnit.SECONDS)) {
        machine.console().log("Some asynchronous requests had not ended by the shutdown.\n");
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
