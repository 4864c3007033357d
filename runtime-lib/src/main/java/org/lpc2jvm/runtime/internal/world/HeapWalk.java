package org.lpc2jvm.runtime.internal.world;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Backing;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcClass;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Callback;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Visits the values that can be reached from objects, each container once. */
public final class HeapWalk {
  /** Rough sizes on a 64-bit JVM with compressed references. */
  private static final int OBJECT_BYTES = 128;

  private static final int VALUE_BYTES = 48;
  private static final int SLOT_BYTES = 4;
  private static final int NUMBER_BYTES = 16;
  private static final int ENTRY_BYTES = 24;
  private static final int CALL_OUT_BYTES = 256;

  private enum Purpose {
    /** Counts the storage under values, so what several ranges share is counted once. */
    WEIGH,
    /** Notes the objects and pointers that LPC can reach. */
    SEARCH,
    /** Clears the references to destructed objects. */
    RECLAIM
  }

  private final Machine machine;
  private final Purpose purpose;
  private final long capacity;
  private final long mostBytes;

  /** Kept apart, so that a flood of strings cannot make the walk forget a cycle. */
  private final Set<Object> seenLeaves = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Set<Object> seenContainers = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> waiting = new ArrayDeque<>();
  private final Predicate<Object> visitor = this::visit;
  private long bytes;
  private long cleared;

  private HeapWalk(Machine machine, Purpose purpose) {
    this(machine, purpose, Long.MAX_VALUE, Long.MAX_VALUE);
  }

  private HeapWalk(Machine machine, Purpose purpose, long capacity, long mostBytes) {
    this.machine = machine;
    this.purpose = purpose;
    this.capacity = capacity;
    this.mostBytes = mostBytes;
  }

  /**
   * A walk for {@link #charge} that works in a heap that is almost full.
   *
   * @param capacity how many values it may remember. Beyond that it starts afresh, and may count a
   *     shared one again
   */
  static HeapWalk weighing(Machine machine, long capacity, long heapSize) {
    return new HeapWalk(machine, Purpose.WEIGH, capacity, heapSize);
  }

  /** Clears the references to destructed objects, so that they can be collected; gives how many. */
  public static long reclaim(Machine machine) {
    return everything(machine, Purpose.RECLAIM).cleared;
  }

  /** The objects that some variable refers to, directly or through a function pointer. */
  public static Predicate<LpcObject> referenced(Machine machine) {
    return everything(machine, Purpose.SEARCH).seenLeaves::contains;
  }

  /** An estimate of the bytes that an object and the values in its variables take. */
  public static long sizeOf(Machine machine, LpcObject object) {
    HeapWalk walk = new HeapWalk(machine, Purpose.WEIGH);
    walk.walkObject(object);
    return walk.bytes;
  }

  /** An estimate of the bytes that one value takes, with all that it contains. */
  public static long sizeOfValue(Machine machine, Object value) {
    HeapWalk walk = new HeapWalk(machine, Purpose.WEIGH);
    walk.visit(value);
    walk.finish();
    return walk.bytes;
  }

  /** Whether an object's variables hold a pointer to code that its own file defines. */
  public static boolean holdsOwnCode(Machine machine, LpcObject object) {
    HeapWalk walk = new HeapWalk(machine, Purpose.SEARCH);
    walk.walkObject(object);
    return walk.seenContainers.stream()
        .anyMatch(
            value -> value instanceof LpcFunction pointer && pointer.dependsOn(object.program()));
  }

  /** The bytes in an object's variables and call_outs that no earlier object was charged for. */
  long charge(LpcObject object) {
    bytes = 0;
    try {
      walkObject(object);
      CallOuts.forEachIn(object, this::walkCallOut);
    } catch (OutOfMemoryError tooManyToCount) {
      bytes = mostBytes;
    }
    waiting.clear();
    return bytes;
  }

  private static HeapWalk everything(Machine machine, Purpose purpose) {
    HeapWalk walk = new HeapWalk(machine, purpose);
    for (LpcObject object : machine.objects().all()) {
      walk.walkObject(object);
    }
    return walk;
  }

  private void walkObject(LpcObject object) {
    bytes += OBJECT_BYTES;
    object.clearVariablesIf(visitor);
    finish();
  }

  private void walkCallOut(Callback callback) {
    bytes += CALL_OUT_BYTES;
    visit(callback.function());
    visit(callback.extraArguments());
    finish();
  }

  /** Counts a value and queues its contents. True if it is a reference that should be cleared. */
  private boolean visit(@Nullable Object value) {
    bytes += SLOT_BYTES;
    if (value == null) {
      return false;
    }
    Object held = purpose == Purpose.WEIGH ? Backing.under(value) : value;
    if (held instanceof LpcObject object) {
      return visitObject(object);
    }
    if (held instanceof byte[] items) {
      countLeaf(items, items.length);
    } else if (held instanceof long[] items) {
      countLeaf(items, (long) items.length * Long.BYTES);
    } else if (held instanceof double[] items) {
      countLeaf(items, (long) items.length * Double.BYTES);
    } else if (held instanceof Number number) {
      // The JVM keeps one box for each small int.
      bytes += number.longValue() == number.byteValue() ? 0 : NUMBER_BYTES;
    } else if (isContainer(held) && isNew(seenContainers, held)) {
      bytes += VALUE_BYTES;
      waiting.add(held);
    }
    return false;
  }

  private boolean visitObject(LpcObject object) {
    if (purpose == Purpose.SEARCH) {
      seenLeaves.add(object);
    } else if (purpose == Purpose.RECLAIM && object.isDestructed()) {
      cleared++;
      return true;
    }
    return false;
  }

  private void countLeaf(Object storage, long size) {
    if (isNew(seenLeaves, storage)) {
      bytes += VALUE_BYTES + size;
    }
  }

  /** The bound on the bytes ends a cycle that is too long to remember. */
  private void finish() {
    while (!waiting.isEmpty() && bytes < mostBytes) {
      machine.poll();
      Object container = waiting.remove();
      if (container instanceof Object[] slots) {
        for (int i = 0; i < slots.length; i++) {
          if (visit(slots[i])) {
            slots[i] = Values.UNDEFINED;
          }
        }
      } else if (container instanceof LpcArray array) {
        array.clearIf(visitor);
      } else if (container instanceof LpcMapping mapping) {
        bytes += (long) mapping.size() * ENTRY_BYTES;
        mapping.clearIf(visitor);
      } else if (container instanceof LpcClass instance) {
        instance.clearIf(visitor);
      } else if (container instanceof LpcFunction pointer) {
        if (purpose == Purpose.SEARCH) {
          seenLeaves.add(pointer.owner());
        }
        visit(pointer.boundArguments());
      }
    }
  }

  private boolean isNew(Set<Object> seen, Object value) {
    if (seen.size() >= capacity) {
      seen.clear();
    }
    return seen.add(value);
  }

  private static boolean isContainer(Object value) {
    return value instanceof Object[]
        || value instanceof LpcArray
        || value instanceof LpcMapping
        || value instanceof LpcClass
        || value instanceof LpcFunction;
  }
}
