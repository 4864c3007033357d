package org.lpc2jvm.runtime.internal.vm;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.lpc2jvm.runtime.internal.config.Setting;

/**
 * The evaluation limit. Compiled code never reads the time: a watchdog thread does, and raises a
 * flag that every call and loop tests. The thread ends when the world has been idle for a while.
 */
public final class EvalClock {
  private static final long IDLE = Long.MIN_VALUE;
  private static final long TICK_NANOS = 5_000_000;
  private static final int IDLE_TICKS = 200;
  private static final long NANOS_PER_UNIT = 1000;
  private static final long LONGEST_NANOS = Long.MAX_VALUE / 4;

  private final Machine machine;
  private long deadline = IDLE;
  private long evaluations;
  private boolean watched;

  EvalClock(Machine machine) {
    this.machine = machine;
  }

  /** Gives the running evaluation its whole allowance. */
  public void restart() {
    long units = machine.settings().get(Setting.MAX_EVAL_COST);
    allow(Math.min(units, LONGEST_NANOS / NANOS_PER_UNIT) * NANOS_PER_UNIT);
  }

  /** What is left of the allowance, in the config's unit of microseconds. */
  public synchronized long remaining() {
    return deadline == IDLE
        ? machine.settings().get(Setting.MAX_EVAL_COST)
        : Math.max(0, deadline - System.nanoTime()) / NANOS_PER_UNIT;
  }

  /** Stops the clock, and gives what to pass to {@link #resume}. */
  public synchronized long pause() {
    long left = deadline == IDLE ? IDLE : deadline - System.nanoTime();
    deadline = IDLE;
    machine.setOutOfTime(false);
    return left;
  }

  /** Ends the running evaluation's time now, if there is one. Safe from any thread. */
  public synchronized void expire() {
    if (deadline != IDLE) {
      allow(0);
    }
  }

  /** Takes time that passed while the clock was stopped out of the running evaluation's. */
  public synchronized void charge(long millis) {
    if (deadline != IDLE) {
      allow(deadline - System.nanoTime() - TimeUnit.MILLISECONDS.toNanos(millis));
    }
  }

  /** Starts the clock again with the time that was left. */
  public void resume(long paused) {
    resume(paused, 0);
  }

  /** Like {@link #resume(long)}, less some nanoseconds that were spent meanwhile. */
  public void resume(long paused, long spent) {
    if (paused == IDLE) {
      pause();
    } else {
      allow(paused - spent);
    }
  }

  private synchronized void allow(long nanos) {
    deadline = System.nanoTime() + nanos;
    evaluations++;
    machine.setOutOfTime(nanos <= 0);
    if (!watched) {
      watched = true;
      Thread watchdog = new Thread(new Watchdog(), "lpc-eval-limit");
      watchdog.setDaemon(true);
      watchdog.start();
    }
  }

  private final class Watchdog implements Runnable {
    private long seen;
    private int idleTicks;

    @Override
    public void run() {
      do {
        LockSupport.parkNanos(TICK_NANOS);
        machine.supervisor().watch();
      } while (tick());
    }

    private boolean tick() {
      synchronized (EvalClock.this) {
        if (deadline != IDLE && System.nanoTime() - deadline > 0) {
          machine.setOutOfTime(true);
        }
        idleTicks = deadline == IDLE && seen == evaluations ? idleTicks + 1 : 0;
        seen = evaluations;
        watched = idleTicks < IDLE_TICKS;
        return watched;
      }
    }
  }
}
