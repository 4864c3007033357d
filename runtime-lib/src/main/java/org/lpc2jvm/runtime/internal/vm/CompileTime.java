package org.lpc2jvm.runtime.internal.vm;

import org.jspecify.annotations.Nullable;

/**
 * Stops the evaluation clock for compiling, as mudlibs' limits were chosen for a compiler that
 * needs no warming up. Each evaluation gets only so much time free, so a loop that compiles still
 * ends.
 */
final class CompileTime {
  private static final long FREE_MILLIS = 2 * 60 * 1000;

  private final Machine machine;

  /** The outermost guard of the evaluation that {@link #spentMillis} belongs to. */
  private @Nullable Guard evaluation;

  private long spentMillis;
  private long startMillis;
  private int nesting;

  CompileTime(Machine machine) {
    this.machine = machine;
  }

  /** Starts a compilation, and gives what to pass to {@link #end}. */
  long begin() {
    if (nesting++ == 0) {
      startMillis = WorldClock.of(machine).millis();
    }
    return machine.clock().pause();
  }

  void end(long paused) {
    machine.clock().resume(paused);
    if (--nesting > 0) {
      return;
    }
    Guard outermost = machine.guard();
    while (outermost != null && outermost.outer() != null) {
      outermost = outermost.outer();
    }
    long millis = Math.max(0, WorldClock.of(machine).millis() - startMillis);
    spentMillis = isSameEvaluation(outermost) ? spentMillis + millis : millis;
    evaluation = outermost;
    if (spentMillis > FREE_MILLIS) {
      machine.clock().charge(Math.min(millis, spentMillis - FREE_MILLIS));
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isSameEvaluation(@Nullable Guard outermost) {
    return outermost == evaluation;
  }
}
