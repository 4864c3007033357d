package org.lpc2jvm.runtime.internal.efun.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.efun.Intrinsic;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Making and searching arrays. */
public final class ArrayEfuns implements EfunPackage {
  private static final int MATCH_PREFIX = 1;
  private static final int BACKWARDS = 2;
  private static final int BY_PREDICATE = 4;

  @Efun(
      value = "mixed* allocate(int size, mixed item?)",
      doc =
          "An array of zeros, or of `item`. If `item` is a function, it is called with each index.")
  public static LpcArray allocate(Machine machine, long size, @Nullable Object item) {
    int count = machine.limits().arraySize(size);
    if (item == null) {
      return LpcArray.zeros(count);
    }
    if (item instanceof Long number) {
      long[] numbers = new long[count];
      Arrays.fill(numbers, number);
      return LpcArray.wrap(numbers);
    }
    if (!(item instanceof LpcFunction || item instanceof Double)) {
      Object[] items = new Object[count];
      Arrays.fill(items, item);
      return LpcArray.of(items);
    }
    LpcArray items = LpcArray.zeros(count);
    for (int i = 0; i < count; i++) {
      items.set(i, item instanceof LpcFunction maker ? maker.call((long) i) : item);
    }
    return items;
  }

  @Efun(
      value = "int member_array(mixed item, string|mixed* within, int start = 0, int flags = 0)",
      intrinsic = Intrinsic.MEMBER_ARRAY,
      doc =
          "The first index of `item` from `start` on, or -1; in a string, the offset of a byte."
              + " Flags: 1 matches strings that begin with `item`, 2 searches from the end, 4 calls"
              + " `item` as a test.")
  public static long memberArray(Object item, Object within, long start, long flags) {
    // Small, so that the JIT takes the usual call into its caller.
    return (start | flags) == 0 && within instanceof LpcArray items
        ? items.indexOf(item, 0)
        : findMember(item, within, start, flags);
  }

  private static long findMember(Object item, Object within, long start, long flags) {
    if (start < 0) {
      throw new LpcError("Bad Argument 3 to member_array()\n");
    }
    if (!(within instanceof LpcArray items)) {
      return findByte(item, (LpcString) within, start, flags);
    }
    int size = items.size();
    int first = (int) Math.min(start, size);
    if (flags == 0) {
      return items.indexOf(item, first);
    }
    for (int step = first; step < size; step++) {
      int at = (flags & BACKWARDS) == 0 ? step : size - 1 - step;
      if (matches(item, items.get(at), flags)) {
        return at;
      }
    }
    return -1;
  }

  @Efun(
      value = "mixed max(mixed* items, int wantIndex = 0)",
      in = "contrib",
      doc = "The greatest of an array of numbers or of strings, or its index.")
  public static Object max(LpcArray items, long wantIndex) {
    return extreme(items, 1, wantIndex != 0);
  }

  @Efun(
      value = "mixed min(mixed* items, int wantIndex = 0)",
      in = "contrib",
      doc = "The least of an array of numbers or of strings, or its index.")
  public static Object min(LpcArray items, long wantIndex) {
    return extreme(items, -1, wantIndex != 0);
  }

  private static long findByte(Object item, LpcString text, long start, long flags) {
    if ((flags & BACKWARDS) != 0) {
      throw new LpcError("member_array: can not search backwards in strings");
    }
    if (!Values.isInt(item)) {
      throw LpcError.badArgument(1, "member_array()", ValueType.INT.mask(), item);
    }
    if (start > text.byteLength()) {
      throw new LpcError("Index to start search from in member_array() is > string length.\n");
    }
    int wanted = (int) Values.asLong(item) & 0xFF;
    return wanted == 0 ? text.byteLength() : text.indexOf(wanted, (int) start);
  }

  private static boolean matches(Object wanted, Object item, long flags) {
    if ((flags & BY_PREDICATE) != 0 && wanted instanceof LpcFunction test) {
      return !Values.isZero(test.call(item));
    }
    if ((flags & MATCH_PREFIX) != 0 && wanted instanceof LpcString prefix) {
      return item instanceof LpcString text && text.matchesAt(0, prefix);
    }
    return Values.same(wanted, item);
  }

  private static Object extreme(LpcArray items, int direction, boolean wantIndex) {
    if (items.size() == 0) {
      throw new LpcError("Can't find " + (direction > 0 ? "max" : "min") + " of an empty array.\n");
    }
    Object best = items.get(0);
    int bestIndex = 0;
    for (int i = 0; i < items.size(); i++) {
      Object item = items.get(i);
      if (direction * compare(item, best) > 0) {
        best = item;
        bestIndex = i;
      }
    }
    return wantIndex ? Long.valueOf(bestIndex) : best;
  }

  private static int compare(Object item, Object best) {
    if (item instanceof Long left && best instanceof Long right) {
      return left.compareTo(right);
    }
    if (item instanceof LpcString left && best instanceof LpcString right) {
      return left.compareTo(right);
    }
    if (!(item instanceof LpcString || item instanceof Double || Values.isInt(item))) {
      throw new LpcError("Array must consist of ints, floats or strings.\n");
    }
    if (item instanceof LpcString || best instanceof LpcString) {
      throw new LpcError("Inhomogeneous array.\n");
    }
    return Sorting.compareFloats(Values.asDouble(item), Values.asDouble(best));
  }
}
