package org.lpc2jvm.runtime.internal.op;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Arrays as sets: {@code -}, {@code &} and {@code |}. */
final class ArraySets {
  /** Below this many comparisons, searching beats building a table. */
  private static final int MAX_SEARCHED = 8;

  private ArraySets() {}

  static LpcArray difference(LpcArray items, LpcArray unwanted, Machine machine) {
    if (unwanted.size() == 0) {
      return items.concat(unwanted);
    }
    return unwanted.size() == 1
        ? without(items, unwanted.get(0), machine)
        : select(items, unwanted, false, machine);
  }

  /** The items of {@code left} that are in {@code right}. As in FluffOS, ints come out in order. */
  static LpcArray intersection(LpcArray left, LpcArray right, Machine machine) {
    return sortedIfInts(select(left, right, true, machine));
  }

  /** The items of {@code left}, and then those of {@code right} that it lacks. */
  static LpcArray union(LpcArray left, LpcArray right, Machine machine) {
    if ((long) left.size() + right.size() > machine.limits().array()) {
      throw new LpcError("result of array union could be greater than maximum array size.\n");
    }
    return left.size() == 0
        ? right.copy()
        : left.concat(sortedIfInts(select(right, left, false, machine)));
  }

  /** Mostly the item is there once or not at all, and the rest can be copied in bulk. */
  private static LpcArray without(LpcArray items, Object item, Machine machine) {
    int at = items.indexOf(item, 0);
    if (at < 0) {
      return items.copy();
    }
    return items.indexOf(item, at + 1) < 0
        ? items.splice(at, at + 1, LpcArray.empty(), false)
        : select(items, LpcArray.of(item), false, machine);
  }

  private static LpcArray select(
      LpcArray items, LpcArray others, boolean present, Machine machine) {
    @Nullable Object[] table =
        others.size() > MAX_SEARCHED && items.size() > MAX_SEARCHED
            ? tableOf(others, machine)
            : null;
    Object[] kept = new Object[items.size()];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      machine.poll();
      Object item = items.get(i);
      if ((table == null ? others.indexOf(item, 0) >= 0 : table[slotOf(item, table)] != null)
          == present) {
        kept[count++] = item;
      }
    }
    return LpcArray.packed(count == kept.length ? kept : Arrays.copyOf(kept, count));
  }

  /** The items in an open-addressed table, which is much cheaper to make than a mapping. */
  private static @Nullable Object[] tableOf(LpcArray items, Machine machine) {
    @Nullable Object[] table = new Object[Integer.highestOneBit(items.size()) * 4];
    for (int i = 0; i < items.size(); i++) {
      machine.poll();
      Object item = items.get(i);
      table[slotOf(item, table)] = item;
    }
    return table;
  }

  /** Where the item is in the table, or the free slot where it would go. */
  private static int slotOf(Object item, @Nullable Object[] table) {
    int hash = Values.hash(item);
    for (int slot = Values.firstSlot(hash, table.length);
        ;
        slot = (slot + 1) & (table.length - 1)) {
      Object held = table[slot];
      if (held == null || (Values.hash(held) == hash && Values.same(item, held))) {
        return slot;
      }
    }
  }

  private static LpcArray sortedIfInts(LpcArray items) {
    long[] ints = items.toInts();
    if (ints == null) {
      return items;
    }
    Arrays.sort(ints);
    return LpcArray.wrap(ints);
  }
}
