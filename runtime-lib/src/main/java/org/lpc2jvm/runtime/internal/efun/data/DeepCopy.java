package org.lpc2jvm.runtime.internal.efun.data;

import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcClass;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.Sequence;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** One call of {@code copy}. */
final class DeepCopy {
  private static final int MAX_DEPTH = 100;

  /** A part that is shared is copied each time it is met, so a small value can have a huge copy. */
  private static final long MAX_BYTES = 192L << 20;

  private static final int BYTES_PER_CONTAINER = 64;
  private static final int BYTES_PER_ITEM = 8;
  private static final int BYTES_PER_ENTRY = 32;

  private final Machine machine;
  private long bytes;

  DeepCopy(Machine machine) {
    this.machine = machine;
  }

  Object of(Object value, int depth) {
    if (value instanceof LpcArray items) {
      enter(depth, (long) items.size() * BYTES_PER_ITEM);
      return ofArray(items, depth);
    }
    if (value instanceof LpcMapping entries) {
      enter(depth, (long) entries.size() * BYTES_PER_ENTRY);
      LpcMapping copy = entries.copy();
      for (int at = copy.next(-1); at >= 0; at = copy.next(at)) {
        if (isCopied(copy.valueAt(at))) {
          copy.setValueAt(at, of(copy.valueAt(at), depth + 1));
        }
      }
      return copy;
    }
    if (value instanceof LpcClass instance) {
      enter(depth, (long) instance.size() * BYTES_PER_ITEM);
      Object[] members = new Object[instance.size()];
      for (int i = 0; i < members.length; i++) {
        members[i] = of(instance.get(i), depth + 1);
      }
      return new LpcClass(members);
    }
    if (value instanceof LpcBuffer buffer) {
      enter(0, buffer.size());
      return buffer.copy();
    }
    return value;
  }

  private LpcArray ofArray(LpcArray items, int depth) {

    LpcArray copy = items.copy();
    for (int i = 0; i < copy.size(); i++) {
      Object item = copy.storedAt(i);
      if (item != null && isCopied(item)) {
        copy.set(i, of(item, depth + 1));
      }
    }
    return copy;
  }

  private static boolean isCopied(Object value) {
    return value instanceof Sequence<?> || value instanceof LpcMapping || value instanceof LpcClass;
  }

  private void enter(int depth, long size) {
    if (depth > MAX_DEPTH) {
      throw new LpcError(
          "Mappings, arrays and/or classes nested too deep ("
              + MAX_DEPTH
              + ") for copy() -- possibly a reference loop; see has_cycle()\n");
    }
    bytes += BYTES_PER_CONTAINER + size;
    if (bytes > MAX_BYTES) {
      throw new LpcError("Value too large for copy().\n");
    }
    machine.poll();
  }
}
