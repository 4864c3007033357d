package org.lpc2jvm.runtime.internal.vm;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Backing;
import org.lpc2jvm.runtime.internal.value.LpcClass;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.world.CallOuts;

/**
 * Estimates the memory that each object keeps alive, charging what is shared to the first that has
 * it. Unlike {@link HeapWalk} it changes nothing and works in a heap that is almost full.
 */
final class Census {
  /** Rough sizes on a 64-bit JVM with compressed references. */
  private static final int OBJECT_BYTES = 128;

  private static final int VALUE_BYTES = 48;
  private static final int SLOT_BYTES = 4;
  private static final int NUMBER_BYTES = 16;
  private static final int ENTRY_BYTES = 32;
  private static final int CALL_OUT_BYTES = 256;

  private final long capacity;
  private final long heapSize;

  /** Kept apart, so that a flood of strings cannot make the walk forget a cycle. */
  private final Set<Object> seenLeaves = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Set<Object> seenContainers = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> waiting = new ArrayDeque<>();
  private long bytes;

  /**
   * @param capacity how many values it may remember. Beyond that it starts afresh, and may count a
   *     shared one again
   */
  Census(long capacity, long heapSize) {
    this.capacity = capacity;
    this.heapSize = heapSize;
  }

  /** The bytes in an object's variables and call_outs that no earlier object was charged for. */
  long charge(LpcObject object) {
    bytes = OBJECT_BYTES;
    try {
      visit(object.variables);
      CallOuts.forEachIn(object, this::visitCallOut);
      finish();
    } catch (OutOfMemoryError tooManyToCount) {
      bytes = heapSize;
    }
    waiting.clear();
    return bytes;
  }

  private void visitCallOut(Callback callback) {
    bytes += CALL_OUT_BYTES;
    visit(callback.function());
    visit(callback.extraArguments());
    finish();
  }

  private void visit(@Nullable Object value) {
    if (value == null) {
      return;
    }
    Object held = Backing.under(value);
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
  }

  private void countLeaf(Object storage, long size) {
    if (isNew(seenLeaves, storage)) {
      bytes += VALUE_BYTES + size;
    }
  }

  /** The bound on the bytes ends a cycle that is too long to remember. */
  private void finish() {
    while (!waiting.isEmpty() && bytes < heapSize) {
      Object container = waiting.remove();
      if (container instanceof Object[] items) {
        bytes += (long) items.length * SLOT_BYTES;
        for (Object item : items) {
          visit(item);
        }
      } else if (container instanceof LpcMapping mapping) {
        bytes += (long) mapping.size() * ENTRY_BYTES;
        for (int at = mapping.next(-1); at >= 0; at = mapping.next(at)) {
          visit(mapping.keyAt(at));
          visit(mapping.valueAt(at));
        }
      } else if (container instanceof LpcClass instance) {
        bytes += (long) instance.size() * SLOT_BYTES;
        for (int i = 0; i < instance.size(); i++) {
          visit(instance.get(i));
        }
      } else if (container instanceof LpcFunction pointer) {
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
        || value instanceof LpcMapping
        || value instanceof LpcClass
        || value instanceof LpcFunction;
  }
}
