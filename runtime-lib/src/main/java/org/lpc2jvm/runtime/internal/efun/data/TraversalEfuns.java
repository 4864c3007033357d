package org.lpc2jvm.runtime.internal.efun.data;

import java.util.Arrays;
import java.util.Comparator;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.op.MappingOrder;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.RepeatedCall;

/** The efuns that call back for each item: {@code map}, {@code filter} and {@code sort_array}. */
public final class TraversalEfuns implements EfunPackage {
  @Efun(
      value = {
        "mixed map(string|mapping|mixed* items, string|function change, mixed extra...)",
        "mixed* map_array(mixed* items, string|function change, mixed extra...)",
        "mapping map_mapping(mapping items, string|function change, mixed extra...)"
      },
      doc =
          "A copy with each item, value or byte replaced by what `change` gives for it. For a"
              + " mapping, `change` gets the key and the value. After a function's name comes the"
              + " object to call it in.")
  public static Object map(Machine machine, Object items, Object change, Object[] extra) {
    if (items instanceof LpcArray array) {
      return array.size() == 0
          ? array
          : mapArray(array, EfunCallbacks.repeated(machine, change, extra, 1, "map"));
    }
    RepeatedCall callback =
        EfunCallbacks.repeated(machine, change, extra, items instanceof LpcMapping ? 2 : 1, "map");
    return items instanceof LpcMapping entries
        ? mapMapping(machine, entries, callback)
        : mapString((LpcString) items, callback);
  }

  @Efun(
      value = {
        "mixed filter(string|mixed*|mapping items, string|function test, mixed extra...)",
        "mixed filter_array(mixed* items, string|function test, mixed extra...)",
        "mapping filter_mapping(mapping items, string|function test, mixed extra...)"
      },
      doc =
          "The items, entries or bytes for which `test` does not give 0. It is called as by `map`.")
  public static Object filter(Machine machine, Object items, Object test, Object[] extra) {
    if (items instanceof LpcArray array) {
      return array.size() == 0
          ? array
          : filterArray(array, EfunCallbacks.repeated(machine, test, extra, 1, "filter"));
    }
    RepeatedCall callback =
        EfunCallbacks.repeated(machine, test, extra, items instanceof LpcMapping ? 2 : 1, "filter");
    return items instanceof LpcMapping entries
        ? filterMapping(machine, entries, callback)
        : filterString((LpcString) items, callback);
  }

  @Efun(
      value = "mixed* sort_array(mixed* items, int|string|function order, mixed extra...)",
      doc =
          "A sorted copy, with ties in their old order. An int sorts strings, ints, floats, or"
              + " arrays by their first items, downwards if it is negative. A function is given two"
              + " items, and gives an int above 0 if the first belongs after the second. With `sane"
              + " sorting` off, as in MudOS, it is asked for an int below 0, and ties move.")
  public static LpcArray sortArray(Machine machine, LpcArray items, Object order, Object[] extra) {
    if (Values.isInt(order)) {
      return Sorting.natural(machine, items, Values.asLong(order) < 0);
    }
    RepeatedCall callback = EfunCallbacks.repeated(machine, order, extra, 2, "sort_array");
    Object[] sorted = items.toArray();
    Comparator<Object> comparator = new CallbackOrder(callback);
    if (machine.settings().isOn(Setting.SANE_SORTING)) {
      Sorting.mergeSort(sorted, comparator);
    } else {
      Sorting.quickSort(sorted, comparator);
    }
    return LpcArray.packed(sorted);
  }

  private record CallbackOrder(RepeatedCall callback) implements Comparator<Object> {
    @Override
    public int compare(Object left, Object right) {
      return callback.compare(left, right);
    }
  }

  private static LpcArray mapArray(LpcArray items, RepeatedCall change) {
    int size = items.size();
    LpcArray results = null;
    for (int i = 0; i < size; i++) {
      Object result = Values.orZero(change.call(items.get(i)));
      if (results == null) {
        results = storageFor(result, size);
      }
      results.set(i, result);
    }
    return results == null ? items : results;
  }

  /** An array that every item will be stored in, and that is unboxed if the first is a number. */
  private static LpcArray storageFor(Object first, int size) {
    return first instanceof Long || first instanceof Double
        ? LpcArray.zeros(size)
        : LpcArray.of(new Object[size]);
  }

  private static LpcMapping mapMapping(Machine machine, LpcMapping entries, RepeatedCall change) {
    int[] order = MappingOrder.positions(entries, machine);
    LpcMapping results = entries.copy();
    for (int at : order) {
      Object result = change.call(results.keyAt(at), results.valueAt(at));
      if (result != null) {
        results.setValueAt(at, result);
      }
    }
    return results;
  }

  private static LpcString mapString(LpcString text, RepeatedCall change) {
    byte[] bytes = text.toBytes();
    for (int i = 0; i < bytes.length; i++) {
      if (change.call((long) text.byteAt(i)) instanceof Long code && code.byteValue() != 0) {
        bytes[i] = code.byteValue();
      }
    }
    return LpcString.wrap(bytes);
  }

  private static LpcArray filterArray(LpcArray items, RepeatedCall test) {
    Object[] kept = new Object[items.size()];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      Object item = items.get(i);
      if (test.holdsFor(item)) {
        kept[count++] = item;
      }
    }
    return LpcArray.packed(count == kept.length ? kept : Arrays.copyOf(kept, count));
  }

  private static LpcMapping filterMapping(Machine machine, LpcMapping entries, RepeatedCall test) {
    LpcArray keys = MappingOrder.keys(entries, machine);
    LpcArray values = MappingOrder.values(entries, machine);
    int[] passed = new int[keys.size()];
    int count = 0;
    for (int i = 0; i < passed.length; i++) {
      if (!Values.isZero(Values.orZero(test.call(keys.get(i), values.get(i))))) {
        passed[count++] = i;
      }
    }
    // Added from the last, since the newest key of a bucket is shown first.
    LpcMapping kept = new LpcMapping(count);
    for (int i = count - 1; i >= 0; i--) {
      kept.put(keys.get(passed[i]), values.get(passed[i]));
    }
    return kept;
  }

  private static LpcString filterString(LpcString text, RepeatedCall test) {
    byte[] bytes = text.toBytes();
    int count = 0;
    for (byte value : bytes) {
      // Signed, unlike in map(): that is what FluffOS gives a filter.
      if (test.holdsFor((long) value)) {
        bytes[count++] = value;
      }
    }
    return LpcString.copyOf(bytes, 0, count);
  }
}
