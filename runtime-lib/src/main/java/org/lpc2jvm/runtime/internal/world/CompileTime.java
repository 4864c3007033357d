package org.lpc2jvm.runtime.internal.world;

import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * Stops the evaluation clock for compiling, as mudlibs' limits were chosen for a compiler that
 * needs no warming up. Each evaluation gets only so much time free, so a loop that compiles still
 * ends.
 */
final class CompileTime {
  private static final long FREE_MILLIS = 2 * 60 * 1000;

  private final Machine machine;
  private final WorldClock clock;

  /** The evaluation that {@link #spentMillis} belongs to. */
  private long evaluation;

  private long spentMillis;
  private long startMillis;
  private int nesting;

  CompileTime(Machine machine, WorldClock clock) {
    this.machine = machine;
    this.clock = clock;
  }

  /** Starts a compilation, and gives what to pass to {@link #end}. */
  long begin() {
    if (nesting++ == 0) {
      startMillis = clock.millis();
    }
    return machine.clock().pause();
  }

  void end(long paused) {
    machine.clock().resume(paused);
    if (--nesting > 0) {
      return;
    }

    long millis = Math.max(0, clock.millis() - startMillis);
    spentMillis = evaluation == machine.evaluations() ? spentMillis + millis : millis;
    evaluation = machine.evaluations();
    if (spentMillis > FREE_MILLIS) {
      machine.clock().charge(Math.min(millis, spentMillis - FREE_MILLIS));
    }
  }
}
