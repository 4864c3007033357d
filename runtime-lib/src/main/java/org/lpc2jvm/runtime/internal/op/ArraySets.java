package org.lpc2jvm.runtime.internal.op;

import java.util.Arrays;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Limits;

/** Arrays as sets: {@code -}, {@code &} and {@code |}. */
final class ArraySets {
  /** Below this many comparisons, searching beats building a table. */
  private static final int MAX_SEARCHED = 8;

  private ArraySets() {}

  static LpcArray difference(LpcArray items, LpcArray unwanted) {
    return select(items, unwanted, false);
  }

  /** The items of {@code left} that are in {@code right}. As in FluffOS, ints come out in order. */
  static LpcArray intersection(LpcArray left, LpcArray right) {
    return sortedIfInts(select(left, right, true));
  }

  /** The items of {@code left}, and then those of {@code right} that it lacks. */
  static LpcArray union(LpcArray left, LpcArray right, Limits limits) {
    if ((long) left.size() + right.size() > limits.array()) {
      throw new LpcError("result of array union could be greater than maximum array size.\n");
    }
    return left.size() == 0 ? right.copy() : left.concat(sortedIfInts(select(right, left, false)));
  }

  private static LpcArray select(LpcArray items, LpcArray others, boolean present) {
    LpcMapping table = null;
    if (others.size() > MAX_SEARCHED && items.size() > MAX_SEARCHED) {
      table = new LpcMapping(others.size());
      for (int i = 0; i < others.size(); i++) {
        table.put(others.get(i), Values.ONE);
      }
    }
    Object[] kept = new Object[items.size()];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      Object item = items.get(i);
      if ((table == null ? others.indexOf(item, 0) >= 0 : table.containsKey(item)) == present) {
        kept[count++] = item;
      }
    }
    return LpcArray.packed(count == kept.length ? kept : Arrays.copyOf(kept, count));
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
