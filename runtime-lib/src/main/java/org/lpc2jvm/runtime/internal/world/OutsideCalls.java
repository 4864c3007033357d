package org.lpc2jvm.runtime.internal.world;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** The calls that other threads wait to have run in a world. Each is either run or cancelled. */
final class OutsideCalls {
  private final Queue<FutureTask<?>> waiting = new ArrayDeque<>();
  private boolean accepting = true;

  synchronized void add(FutureTask<?> call) {
    if (accepting) {
      waiting.add(call);
    } else {
      call.cancel(false);
    }
  }

  /** Adds a call after which no more are taken. */
  synchronized void addLast(FutureTask<?> call) {
    add(call);
    accepting = false;
  }

  synchronized @Nullable FutureTask<?> poll() {
    return waiting.poll();
  }

  synchronized boolean isEmpty() {
    return waiting.isEmpty();
  }

  synchronized boolean isAccepting() {
    return accepting;
  }

  synchronized void cancelAll() {
    accepting = false;
    for (FutureTask<?> call = waiting.poll(); call != null; call = waiting.poll()) {
      call.cancel(false);
    }
  }
}
