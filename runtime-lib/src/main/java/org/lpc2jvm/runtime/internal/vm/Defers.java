package org.lpc2jvm.runtime.internal.vm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Setting;

/** The functions that {@code defer} has put off until the running functions end. */
public final class Defers {
  private final List<Deferred> pending = new ArrayList<>();

  /** Whether deferred calls are running on the way of an error. */
  private boolean isCleaningUp;

  private record Deferred(LpcFunction function, @Nullable LpcObject player) {}

  Defers() {}

  /** Starts a function that may defer, and gives what to pass on when it ends. */
  public static int mark(Machine machine) {
    return machine.defers.pending.size();
  }

  /** Calls what was deferred since the mark. An error in one is reported and the rest still run. */
  public static void run(Machine machine, int mark) {
    List<Deferred> all = machine.defers.pending;
    if (all.size() <= mark) {
      return;
    }
    List<Deferred> due = new ArrayList<>(all.subList(mark, all.size()));
    all.subList(mark, all.size()).clear();
    if (!machine.settings().isOn(Setting.REVERSE_DEFER)) {
      Collections.reverse(due);
    }
    for (Deferred deferred : due) {
      LpcObject before = machine.player();
      machine.setPlayer(deferred.player());
      LpcObject given = machine.player();
      machine.safely(() -> deferred.function().call());
      // A deferred set_this_player() is how mudlibs put the player back, so it has to last.
      if (machine.player() == given) {
        machine.setPlayer(before);
      }
    }
  }

  /** Calls what was deferred since the mark, on the way of an error, and throws that again. */
  public static void fail(Throwable failure, Machine machine, int mark) throws Throwable {
    Defers defers = machine.defers;
    if (!(failure instanceof Shutdown) && defers.pending.size() > mark) {
      // The frames of the error are still in place, and its trace needs them afterwards.
      Frame failed = machine.frame;
      int depth = machine.depth;
      long[] functions = Arrays.copyOf(machine.functions, depth);
      // Cleaning up gets time and depth of its own, but its own failures get no more.
      boolean isNested = defers.isCleaningUp;
      boolean outOfTime = !isNested && machine.clock().remaining() == 0;
      if (outOfTime) {
        machine.clock().restart();
      }
      machine.depth = isNested ? depth : Math.min(depth, machine.limits().callDepth() / 2);
      defers.isCleaningUp = true;
      try {
        run(machine, mark);
      } finally {
        defers.isCleaningUp = isNested;
        machine.frame = failed;
        machine.depth = depth;
        System.arraycopy(functions, 0, machine.functions, 0, depth);
        if (outOfTime) {
          machine.clock().resume(0);
        }
      }
    }
    throw failure;
  }

  /** Puts off a call until the running function ends. */
  public static void add(Machine machine, LpcFunction function) {
    List<Deferred> all = machine.defers.pending;
    machine.limits().arraySize(all.size() + 1L);
    all.add(new Deferred(function, machine.player()));
  }
}
