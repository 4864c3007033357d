package org.lpc2jvm.runtime.internal.world;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** What the event loop waits on between turns. A world with sockets waits on those. */
public interface Waiter {
  /** A wait with no limit. */
  long FOREVER = Long.MAX_VALUE;

  /** Posts whatever has come from outside, without waiting. */
  void poll();

  /** Like {@link #poll}, but waits so long for something to come, or for {@link #wake}. */
  void await(long millis);

  /** Ends the present wait, or else the next one. Safe from any thread. */
  void wake();

  /** For a world that hears from other threads alone. */
  final class Plain implements Waiter {
    private final Semaphore wakeUps = new Semaphore(0);

    @Override
    public void poll() {}

    @Override
    public void await(long millis) {
      try {
        boolean unused = wakeUps.tryAcquire(millis, TimeUnit.MILLISECONDS);
      } catch (InterruptedException ignored) {
        // The next turn looks at everything again.
      }
      wakeUps.drainPermits();
    }

    @Override
    public void wake() {
      if (wakeUps.availablePermits() == 0) {
        wakeUps.release();
      }
    }
  }
}
