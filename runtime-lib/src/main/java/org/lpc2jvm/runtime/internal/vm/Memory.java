package org.lpc2jvm.runtime.internal.vm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.value.LpcError;

/**
 * What a world does when values that are each within the limits fill the Java heap. The evaluation
 * ends, whatever it catches. If variables still hold the memory, the objects of the program that
 * holds most are destructed, as nothing else could run again.
 */
final class Memory {
  private static final long LARGEST_RESERVE = 64L << 20;
  private static final int RESERVE_SHARE = 16;

  /** The share of the heap at which a reserve is put aside, and a program counts as a hoarder. */
  private static final double LARGE_SHARE = 0.25;

  /** The share of the heap that may stay in use without anything being destructed. */
  private static final double TOLERABLE_SHARE = 0.75;

  private final Machine machine;

  /** Given up when the heap is full, to leave room for reporting that and finding the cause. */
  private volatile byte @Nullable [] reserve;

  private volatile boolean isExhausted;
  private @Nullable LpcObject suspect;

  Memory(Machine machine) {
    this.machine = machine;
  }

  /** Puts a reserve aside once the heap starts to fill. Called often, from another thread. */
  void prepare() {
    if (reserve == null
        && !isExhausted
        && usedShare() > LARGE_SHARE
        && usedShare() < TOLERABLE_SHARE) {
      try {
        reserve = new byte[(int) Math.min(LARGEST_RESERVE, heapSize() / RESERVE_SHARE)];
      } catch (OutOfMemoryError tooLate) {
        reserve = null;
      }
    }
  }

  /** Notes that the heap is full, and gives the error for that. */
  LpcError exhausted() {
    isExhausted = true;
    reserve = null;
    suspect = machine.frame == null ? null : machine.frame.object();
    return new LpcError("Out of memory.\n");
  }

  /** Whether the running evaluation has run out of memory. */
  boolean isExhausted() {
    return isExhausted;
  }

  /** Makes room, if need be, after an evaluation. */
  void recover() {
    if (!isExhausted) {
      return;
    }
    System.gc();
    List<LpcObject> culprits = usedShare() > TOLERABLE_SHARE ? culprits() : List.of();
    suspect = null;
    isExhausted = false;
    for (LpcObject culprit : culprits) {
      machine.attempt(() -> machine.loader().destruct(culprit));
    }
    if (!culprits.isEmpty()) {
      String name = culprits.get(0).baseName();
      machine.console().log("Out of memory: destructed " + culprits.size() + " of " + name + ".\n");
    }
  }

  /** The objects of the program that hoards most; or if none does, the one that was running. */
  private List<LpcObject> culprits() {
    Map<String, Long> held = new HashMap<>();
    for (LpcObject object : machine.objects().select(Memory::isExpendable)) {
      held.merge(object.baseName(), bytesHeldBy(object), Long::sum);
    }
    Map.Entry<String, Long> most =
        held.entrySet().stream().max(Map.Entry.comparingByValue()).orElse(null);
    if (most != null && most.getValue() > heapSize() * LARGE_SHARE) {
      return machine
          .objects()
          .select(each -> isExpendable(each) && each.baseName().equals(most.getKey()));
    }
    return suspect != null && isExpendable(suspect) ? List.of(suspect) : List.of();
  }

  private long bytesHeldBy(LpcObject object) {
    try {
      return HeapWalk.sizeOf(machine, object);
    } catch (OutOfMemoryError tooManyToCount) {
      return heapSize();
    }
  }

  private static boolean isExpendable(LpcObject object) {
    return !object.isDestructed() && User.of(object) == null;
  }

  private static double usedShare() {
    Runtime jvm = Runtime.getRuntime();
    return (double) (jvm.totalMemory() - jvm.freeMemory()) / (double) heapSize();
  }

  private static long heapSize() {
    return Runtime.getRuntime().maxMemory();
  }
}
