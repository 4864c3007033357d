package org.lpc2jvm.runtime.internal.world;

import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * Stops an evaluation that is filling the heap with objects. They would outlive its error, so
 * waiting for the heap to run out would leave the world with no memory to carry on in.
 */
final class Overcrowding {
  private static final int OBJECTS_PER_CHECK = 256;
  private static final double SUSPICIOUS = 0.85;
  private static final double FULL = 0.7;

  private final Machine machine;
  private long evaluation;
  private int made;
  private boolean refusing;

  Overcrowding(Machine machine) {
    this.machine = machine;
  }

  /** Raises an error if the running evaluation may make no more objects. */
  void admitOne() {
    if (evaluation != machine.evaluations()) {
      evaluation = machine.evaluations();
      made = 0;
      refusing = false;
    }
    if (!refusing && ++made % OBJECTS_PER_CHECK == 0 && Memory.usedShare() > SUSPICIOUS) {
      System.gc();
      refusing = Memory.usedShare() > FULL;
    }
    if (refusing) {
      throw new LpcError("Too many objects.\n")
          .explained("there are " + machine.objects().size() + " and the heap is nearly full");
    }
  }
}
