package org.lpc2jvm.runtime.internal.world;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;

/**
 * What a world does when values that are each within the limits fill the Java heap. The evaluation
 * ends, whatever it catches. If the heap is then still full, the objects that hold most of it are
 * destructed, as nothing else could run again. Merely running at that moment is no evidence.
 */
final class Memory {
  private static final long LARGEST_RESERVE = 64L << 20;
  private static final int RESERVE_SHARE = 16;

  /** The bytes of the reserve that a {@link HeapWalk} needs for each value that it remembers. */
  private static final int BYTES_PER_REMEMBERED = 128;

  /** The share of the heap in use at which a reserve is put aside. */
  private static final double FILLING_SHARE = 0.25;

  /** The share of the heap that may stay in use without anything being destructed. */
  private static final double TOLERABLE_SHARE = 0.85;

  /** The least share of the heap that a hoarder holds. */
  private static final double HOARD_SHARE = 0.125;

  /** The same when the heap runs out again with nothing freed, and the world is about to stop. */
  private static final double LAST_RESORT_SHARE = 0.01;

  /**
   * Given up when the heap is full, to leave room for reporting that and finding the cause. There
   * is one for the JVM, as there is one heap: a reserve for each of many worlds would fill it.
   */
  private static final AtomicReference<byte @Nullable []> RESERVE = new AtomicReference<>();

  private final Machine machine;
  private final Loader loader;
  private final Movement movement;
  private volatile boolean isExhausted;
  private volatile boolean isRecovering;
  private boolean stayedFull;

  /** What the objects of one program hold between them. */
  private record Holding(long bytes, long objects) {
    Holding plus(Holding other) {
      return new Holding(bytes + other.bytes, objects + other.objects);
    }
  }

  Memory(Machine machine, Loader loader, Movement movement) {
    this.machine = machine;
    this.loader = loader;
    this.movement = movement;
  }

  /** Puts a reserve aside once the heap starts to fill. Called often, from another thread. */
  void prepare() {
    if (RESERVE.get() == null
        && !isExhausted
        && !isRecovering
        && usedShare() > FILLING_SHARE
        && usedShare() < TOLERABLE_SHARE) {
      putAside(reserveSize());
    }
  }

  /** Gives up the reserve, as the heap is full. */
  void exhausted() {
    isExhausted = true;
    RESERVE.set(null);
  }

  /** Makes room, if need be, after an evaluation that exhausted the heap. */
  void recover() {
    // Destructing runs LPC, which may run out of memory in its turn.
    boolean isNested = isRecovering;
    isRecovering = true;
    isExhausted = false;
    try {
      if (!isNested) {
        makeRoom();
      }
    } finally {
      isRecovering = isNested;
    }
  }

  private void makeRoom() {
    boolean wasFull = isFull();
    if (wasFull) {
      String outcome = destructHoarders(stayedFull ? LAST_RESORT_SHARE : HOARD_SHARE);
      machine.console().log("Out of memory: " + outcome + ".\n");
    }
    stayedFull = wasFull && isFull();
    if (stayedFull) {
      // Half for the world to run in, and half to deal with the next time.
      putAside(reserveSize() / 2);
    }
  }

  /** Says what it did. */
  private String destructHoarders(double leastShare) {
    Map.Entry<String, Holding> most = largestHolding();
    if (most == null || most.getValue().bytes() < heapSize() * leastShare) {
      return "no one program holds much of the heap, so nothing is destructed; raise -Xmx";
    }
    // One hoarding clone must not cost all the others their lives.
    long least = most.getValue().bytes() / most.getValue().objects() / 2;
    HeapWalk walk = newWalk();
    List<LpcObject> hoarders =
        machine
            .objects()
            .select(each -> walk.charge(each) >= least && holder(each).equals(most.getKey()));
    for (LpcObject hoarder : hoarders) {
      evacuate(hoarder);
      machine.attempt(() -> loader.destruct(hoarder));
    }
    long gone = hoarders.stream().filter(LpcObject::isDestructed).count();
    return most.getKey()
        + " held about "
        + (most.getValue().bytes() >> 20)
        + " MB; destructed "
        + gone
        + " of its "
        + most.getValue().objects()
        + " objects";
  }

  private Map.@Nullable Entry<String, Holding> largestHolding() {
    HeapWalk walk = newWalk();
    Map<String, Holding> held = new HashMap<>();
    for (LpcObject object : machine.objects().all()) {
      held.merge(holder(object), new Holding(walk.charge(object), 1), Holding::plus);
    }
    return held.entrySet().stream()
        .max(Comparator.comparingLong(entry -> entry.getValue().bytes()))
        .orElse(null);
  }

  /** An object is judged with the others of its program, but a connected player on its own. */
  private static String holder(LpcObject object) {
    return object.is(LpcObject.Flag.INTERACTIVE) ? object.name() : object.baseName();
  }

  /** Gets the connected players out, as whatever stays inside an object is destructed with it. */
  private void evacuate(LpcObject doomed) {
    Object outside = Values.orZero(doomed.environment());
    for (LpcObject player : machine.objects().select(each -> each.is(LpcObject.Flag.INTERACTIVE))) {
      if (isInside(player, doomed)) {
        machine.attempt(
            () -> Calls.apply(machine, player, "move_or_destruct", Origin.DRIVER, outside));
      }
      if (isInside(player, doomed)) {
        movement.leave(player);
      }
    }
  }

  private static boolean isInside(LpcObject item, LpcObject container) {
    LpcObject around = item.environment();
    while (around != null && around != container) {
      around = around.environment();
    }
    return around != null;
  }

  private static void putAside(int bytes) {
    try {
      RESERVE.set(new byte[bytes]);
    } catch (OutOfMemoryError tooLate) {
      RESERVE.set(null);
    }
  }

  private HeapWalk newWalk() {
    return HeapWalk.weighing(machine, reserveSize() / BYTES_PER_REMEMBERED, heapSize());
  }

  private static boolean isFull() {
    System.gc();
    return usedShare() > TOLERABLE_SHARE;
  }

  /** The share of the heap that is in use, garbage included. */
  static double usedShare() {
    Runtime jvm = Runtime.getRuntime();
    return (double) (jvm.totalMemory() - jvm.freeMemory()) / (double) heapSize();
  }

  private static int reserveSize() {
    return (int) Math.min(LARGEST_RESERVE, heapSize() / RESERVE_SHARE);
  }

  private static long heapSize() {
    return Runtime.getRuntime().maxMemory();
  }
}
