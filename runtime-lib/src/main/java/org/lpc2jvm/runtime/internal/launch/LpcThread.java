package org.lpc2jvm.runtime.internal.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Makes the threads that compile and run LPC. Both recurse deeply, so they get a large stack. */
public final class LpcThread {
  /** Address space only: the operating system supplies the pages that are touched. */
  private static final long STACK_BYTES = 512L << 20;

  private LpcThread() {}

  /** A daemon thread that has not been started. */
  public static Thread create(String name, Runnable work) {
    Thread thread = new Thread(null, work, name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Runs the work on a new thread and waits for it. What it throws is thrown here. */
  public static <T> T call(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    create("lpc", task).start();
    return await(task);
  }

  /** Waits for work on another thread, through any interrupt, and throws what it threw. */
  public static <T extends @Nullable Object> T await(Future<T> work) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return work.get();
        } catch (InterruptedException interrupt) {
          interrupted = true;
        }
      }
    } catch (ExecutionException failure) {
      Throwable cause = failure.getCause();
      if (cause instanceof Error error) {
        throw error;
      }
      if (cause instanceof IOException problem) {
        throw new UncheckedIOException(problem);
      }
      throw cause instanceof RuntimeException thrown ? thrown : new IllegalStateException(cause);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
