package org.lpc2jvm.runtime.internal.efun.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.vm.RepeatedCall;

/** Making, searching and grouping arrays. */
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
      doc =
          "The first index of `item` from `start` on, or -1; in a string, the offset of a byte."
              + " Flags: 1 matches strings that begin with `item`, 2 searches from the end, 4 calls"
              + " `item` as a test.")
  public static long memberArray(Object item, Object within, long start, long flags) {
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
      value = "mixed* unique_array(mixed* items, string|function separator, mixed skip = 0)",
      doc =
          "Groups the items for which `separator` gives the same value, leaving out those that give"
              + " `skip`. A name is called in each item that is an object.")
  public static LpcArray uniqueArray(
      Machine machine, LpcArray items, Object separator, Object skip) {
    String name = separator instanceof LpcString ? separator.toString() : "";
    LpcMapping groups = new LpcMapping();
    for (Object item : items) {
      Object mark = null;
      if (separator instanceof LpcFunction pointer) {
        mark = pointer.call(item);
      } else if (item instanceof LpcObject object) {
        mark = Calls.apply(machine, object, name, Origin.EFUN);
      }
      if (mark != null && !Values.same(mark, skip)) {
        addToGroup(groups, mark, item, Integer.MAX_VALUE);
      }
    }
    return sealed(groups).values();
  }

  @Efun(
      value = "mapping unique_mapping(mixed* items, string|function key, mixed extra...)",
      doc =
          "Maps each value that `key` gives to the items that gave it, the last item first. Int and"
              + " string keys are in order.")
  public static LpcMapping uniqueMapping(
      Machine machine, LpcArray items, Object key, Object[] extra) {
    LpcMapping groups = new LpcMapping();
    if (items.size() > 0) {
      RepeatedCall callback = EfunCallbacks.repeated(machine, key, extra, 1, "unique_mapping");
      for (int i = items.size() - 1; i >= 0; i--) {
        Object item = items.get(i);
        addToGroup(groups, Values.orZero(callback.call(item)), item, machine.limits().mapping());
      }
    }
    Object[] keys = sealed(groups).keys().toArray();
    Arrays.sort(keys, ArrayEfuns::compareKeys);
    LpcMapping ordered = new LpcMapping(keys.length);
    for (Object each : keys) {
      ordered.put(each, groups.get(each));
    }
    return ordered;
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

  private static void addToGroup(LpcMapping groups, Object key, Object item, int limit) {
    Object group = groups.get(key);
    LpcArray grown =
        group instanceof LpcArray members ? members.pushToVariable(item) : LpcArray.of(item);
    if (grown != group) {
      groups.put(key, grown, limit);
    }
  }

  /** Stops the groups from growing in place, as they are about to become ordinary values. */
  private static LpcMapping sealed(LpcMapping groups) {
    for (int at = groups.next(-1); at >= 0; at = groups.next(at)) {
      ((LpcArray) groups.valueAt(at)).escape();
    }
    return groups;
  }

  /** By type, and ints and strings by value. */
  private static int compareKeys(Object left, Object right) {
    if (left instanceof LpcString one && right instanceof LpcString other) {
      return one.compareTo(other);
    }
    int byType = ValueType.of(left).compareTo(ValueType.of(right));
    return byType != 0 ? byType : Long.compare(Values.asLong(left), Values.asLong(right));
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
