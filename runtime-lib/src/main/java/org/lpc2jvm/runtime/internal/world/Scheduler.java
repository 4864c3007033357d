package org.lpc2jvm.runtime.internal.world;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Shutdown;

/**
 * A world's event loop. Tasks and timers run one at a time on the thread that drives it, each as an
 * evaluation of its own whose errors go to the master. Only the methods that say so may be called
 * from other threads.
 *
 * <p>Timers count game time. It follows the world's clock, but stands still while a task runs and
 * before the loop first turns, so a slow boot or a long pause starts no burst of heart beats.
 */
public final class Scheduler {
  /** How far game time may run past the timer that was waited for, when the loop wakes late. */
  private static final long MAX_LATENESS_MILLIS = 1000;

  /** Bounds a wait, so that a change of the system's clock is noticed. */
  private static final long MAX_WAIT_MILLIS = 1000;

  /** An embedder's clock gives no sign when it moves, so an idle world looks at it this often. */
  private static final long SUPPLIED_CLOCK_WAIT_MILLIS = 10;

  /** A busy loop asks its waiter this often, since asking may be a system call. */
  private static final long POLL_NANOS = 500_000;

  private static final long LONGEST_DELAY = Long.MAX_VALUE / 4;
  private static final long NOT_STARTED = Long.MIN_VALUE;
  private static final int RUNNING = Integer.MIN_VALUE;

  private final Machine machine;
  private final WorldClock clock;
  private final Players players;
  private final TreeSet<Timer> timers = new TreeSet<>();
  private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();
  private final OutsideCalls calls = new OutsideCalls();
  private final AtomicInteger holds = new AtomicInteger();
  private final AtomicInteger exitCode = new AtomicInteger(RUNNING);
  private final Deque<Runnable> shutdownHooks = new ArrayDeque<>();
  private volatile Waiter waiter = new Waiter.Plain();
  private long polledAt = System.nanoTime();
  private long now;
  private long clockAtNow = NOT_STARTED;
  private long sequence;
  private boolean byHand;

  /** A task that waits for its time. */
  public final class Timer implements Comparable<Timer> {
    private final long due;
    private final long order = sequence++;
    private final Runnable task;
    private final boolean background;

    private Timer(long due, Runnable task, boolean background) {
      this.due = due;
      this.task = task;
      this.background = background;
      timers.add(this);
      if (!background) {
        holds.incrementAndGet();
      }
    }

    /** The game time at which it runs. */
    public long due() {
      return due;
    }

    /** Keeps the task from running, if it has not run yet. */
    public void cancel() {
      if (timers.remove(this) && !background) {
        holds.decrementAndGet();
      }
    }

    @Override
    public int compareTo(Timer other) {
      return due != other.due ? Long.compare(due, other.due) : Long.compare(order, other.order);
    }
  }

  Scheduler(Machine machine, WorldClock clock, Players players) {
    this.machine = machine;
    this.clock = clock;
    this.players = players;
  }

  /** Runs a task on the world's thread, after those posted before it. Safe from any thread. */
  public void post(Runnable task) {
    posted.add(task);
    waiter.wake();
  }

  /**
   * Runs a call from Java between evaluations, once what is due has run, or cancels it if the world
   * ends first. Safe from any thread.
   */
  public void submit(FutureTask<?> call) {
    calls.add(call);
    waiter.wake();
  }

  /** Stops the world after the calls that were already submitted. Safe from any thread. */
  public void stopAfterCalls() {
    calls.addLast(new FutureTask<>(() -> stop(0), true));
    waiter.wake();
  }

  /** Whether a call that is submitted now may run. Safe from any thread. */
  public boolean takesCalls() {
    return isRunning() && calls.isAccepting();
  }

  /** Has the loop wait on something else from now on. */
  public void waitOn(Waiter other) {
    waiter = other;
  }

  /** Leaves timers and posted tasks to {@link #advance}, whatever the clock says. */
  public void moveTimeByHand() {
    byHand = true;
  }

  /**
   * Keeps {@link #runUntilIdle} from returning while work on another thread has yet to post its
   * result. Run what this returns, once, after posting. Safe from any thread.
   */
  public Runnable hold() {
    holds.incrementAndGet();
    return () -> post(holds::decrementAndGet);
  }

  /** Game time in milliseconds. */
  public long now() {
    return now;
  }

  /** The game time of the running tick, or between ticks of the next one. */
  public long tickTime() {
    return wholeTicks(now);
  }

  /** Runs a task once so many milliseconds have passed. */
  public Timer after(long millis, Runnable task) {
    return new Timer(now + (millis > 0 ? sinceNow() + bounded(millis) : 0), task, false);
  }

  /** Runs a task at the first game tick that is at least so many milliseconds after this one. */
  public Timer afterTicks(long millis, Runnable task) {
    return new Timer(tickTime() + wholeTicks(bounded(millis)), task, false);
  }

  /** Like {@link #afterTicks}, for recurring work that {@link #runUntilIdle} does not wait for. */
  public Timer inBackground(long millis, Runnable task) {
    return new Timer(tickTime() + wholeTicks(bounded(millis)), task, true);
  }

  /** Adds to what {@link #close} runs. The last one added runs first. */
  public void onShutdown(Runnable hook) {
    shutdownHooks.push(hook);
  }

  /** Makes the loop end after the running task. Safe from any thread; the first code counts. */
  public void stop(int code) {
    exitCode.compareAndSet(RUNNING, code == RUNNING ? 0 : code);
    waiter.wake();
  }

  /** The code that the world was stopped with, if it was. */
  public OptionalInt exitCode() {
    int code = exitCode.get();
    return code == RUNNING ? OptionalInt.empty() : OptionalInt.of(code);
  }

  /** Runs the loop until the world shuts down, then closes it and gives the exit code. */
  public int run() {
    try {
      while (isRunning()) {
        turn();
        await();
      }
    } finally {
      calls.cancelAll();
    }
    close();
    return exitCode.get();
  }

  /** Runs the loop until the world shuts down or only heart beats and resets are left to do. */
  public void runUntilIdle() {
    turn();
    while (isRunning() && (holds.get() > 0 || !posted.isEmpty())) {
      await();
      turn();
    }
  }

  /** Moves game time on, whatever the clock says, and runs what falls due on the way. */
  public void advance(Duration time) {
    waiter.poll();
    runFor(bounded(time.toMillis()));
  }

  /** Runs the shutdown hooks, each only once. */
  public void close() {
    stop(0);
    calls.cancelAll();
    while (!shutdownHooks.isEmpty()) {
      execute(shutdownHooks.pop());
    }
  }

  /** Runs a task now, as the loop would. Only for use while no LPC is running. */
  public void execute(Runnable task) {
    try {
      machine.attempt(task);
    } catch (Shutdown shutdown) {
      stop(shutdown.exitCode());
    }
    machine.setPlayer(null);
    players.setInteractive(null);
  }

  private boolean isRunning() {
    return exitCode.get() == RUNNING;
  }

  private void turn() {
    // Taken before the clock is read, so that a caller who has moved the clock sees the effect.
    FutureTask<?> call = calls.poll();
    try {
      if (!byHand) {
        long elapsed = readClock();
        runFor(
            timers.isEmpty() ? elapsed : Math.min(elapsed, untilNextTimer() + MAX_LATENESS_MILLIS));
      }
      if (call != null && isRunning()) {
        call.run();
      }
    } finally {
      if (call != null) {
        call.cancel(false);
      }
    }
  }

  private void runFor(long millis) {
    long end = now + millis;
    runTimers(end);
    now = end;
    // Counted, so that tasks that post more tasks cannot keep the timers waiting.
    for (int count = posted.size(); count > 0 && isRunning(); count--) {
      execute(posted.remove());
      runTimers(end);
    }
  }

  private void runTimers(long end) {
    while (isRunning() && !timers.isEmpty() && timers.first().due <= end) {
      Timer timer = timers.first();
      timer.cancel();
      now = Math.max(now, timer.due);
      execute(timer.task);
    }
  }

  private void await() {
    long millis = timeToWait();
    // The thread is the world's own, so an interrupt is only an efun's leftover flag.
    if (!Thread.interrupted() && millis > 0) {
      waiter.await(millis);
      polledAt = System.nanoTime();
    } else if (System.nanoTime() - polledAt >= POLL_NANOS) {
      waiter.poll();
      polledAt = System.nanoTime();
    }
  }

  private long timeToWait() {
    if (!isRunning() || !calls.isEmpty() || (!byHand && !posted.isEmpty())) {
      return 0;
    }
    if (byHand) {
      return Waiter.FOREVER;
    }
    long longest = clock.isSupplied() ? SUPPLIED_CLOCK_WAIT_MILLIS : MAX_WAIT_MILLIS;
    return timers.isEmpty() ? longest : Math.min(longest, untilNextTimer() - sinceNow());
  }

  private long untilNextTimer() {
    return Math.max(0, timers.first().due - now);
  }

  /** The time on the clock since it was last read. */
  private long readClock() {
    long before = clockAtNow;
    clockAtNow = clock.millis();
    return before == NOT_STARTED ? 0 : Math.max(0, clockAtNow - before);
  }

  private long sinceNow() {
    return clockAtNow == NOT_STARTED ? 0 : Math.max(0, clock.millis() - clockAtNow);
  }

  private long wholeTicks(long millis) {
    long tick = Math.max(1, bounded(machine.settings().get(Setting.GAMETICK_MSEC)));
    return (millis + tick - 1) / tick * tick;
  }

  private static long bounded(long millis) {
    return Math.max(0, Math.min(millis, LONGEST_DELAY));
  }
}
