package org.lpc2jvm.runtime.internal.vm;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcClass;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Sequence;
import org.lpc2jvm.runtime.internal.value.Values;

/** Visits every value that can be reached from objects' variables, each container once. */
public final class HeapWalk {
  /** Rough sizes on a 64-bit JVM with compressed references. */
  private static final int OBJECT_BYTES = 96;

  private static final int HEADER_BYTES = 48;
  private static final int SLOT_BYTES = 4;
  private static final int NUMBER_BYTES = 16;
  private static final int ENTRY_BYTES = 20;

  private final Machine machine;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> waiting = new ArrayDeque<>();
  private long bytes;
  private long cleared;

  private HeapWalk(Machine machine) {
    this.machine = machine;
  }

  /** Clears the references to destructed objects, so that they can be collected; gives how many. */
  public static long reclaim(Machine machine) {
    return everything(machine).cleared;
  }

  /** The objects that some variable refers to, directly or through a function pointer. */
  public static Predicate<LpcObject> referenced(Machine machine) {
    return everything(machine).seen::contains;
  }

  /** An estimate of the bytes that an object and the values in its variables take. */
  public static long sizeOf(Machine machine, LpcObject object) {
    HeapWalk walk = new HeapWalk(machine);
    walk.walkVariables(object);
    return OBJECT_BYTES + walk.bytes;
  }

  /** An estimate of the bytes that one value takes, with all that it contains. */
  public static long sizeOfValue(Machine machine, Object value) {
    HeapWalk walk = new HeapWalk(machine);
    walk.visit(value);
    walk.finish();
    return walk.bytes;
  }

  /** Whether an object's variables hold a pointer to code that its own file defines. */
  public static boolean holdsOwnCode(Machine machine, LpcObject object) {
    HeapWalk walk = new HeapWalk(machine);
    walk.walkVariables(object);
    return walk.seen.stream()
        .anyMatch(
            value -> value instanceof LpcFunction pointer && pointer.dependsOn(object.program));
  }

  private static HeapWalk everything(Machine machine) {
    HeapWalk walk = new HeapWalk(machine);
    for (LpcObject object : machine.objects().all()) {
      walk.walkVariables(object);
    }
    return walk;
  }

  private void walkVariables(LpcObject object) {
    walkSlots(object.variables);
    finish();
  }

  private void walkSlots(Object[] slots) {
    LpcArray.of(slots).clearIf(this::visit);
  }

  /** Counts a value and queues its contents. True if it is a reference that should be cleared. */
  private boolean visit(Object value) {
    bytes += SLOT_BYTES;
    if (value instanceof LpcString text) {
      bytes += HEADER_BYTES + text.byteLength();
    } else if (value instanceof LpcObject object) {
      if (object.isDestructed()) {
        cleared++;
        return true;
      }
      seen.add(object);
    } else if (value instanceof Sequence
        || value instanceof LpcMapping
        || value instanceof LpcClass
        || value instanceof LpcFunction) {
      if (seen.add(value)) {
        waiting.add(value);
      }
    } else if (value != Values.UNDEFINED) {
      bytes += NUMBER_BYTES;
    }
    return false;
  }

  private void finish() {
    for (Object value = waiting.poll(); value != null; value = waiting.poll()) {
      machine.poll();
      bytes += HEADER_BYTES;
      if (value instanceof LpcArray array) {
        array.clearIf(this::visit);
      } else if (value instanceof LpcMapping mapping) {
        bytes += (long) mapping.size() * ENTRY_BYTES;
        mapping.clearIf(this::visit);
      } else if (value instanceof LpcClass instance) {
        instance.clearIf(this::visit);
      } else if (value instanceof LpcFunction pointer) {
        seen.add(pointer.owner());
        walkSlots(pointer.boundArguments());
      } else if (value instanceof LpcBuffer buffer) {
        bytes += buffer.size();
      }
    }
  }
}
