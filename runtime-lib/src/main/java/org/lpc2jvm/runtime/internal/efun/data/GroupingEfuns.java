package org.lpc2jvm.runtime.internal.efun.data;

import java.util.Arrays;
import java.util.Comparator;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.vm.RepeatedCall;

/** Sorting the items of an array into groups. */
public final class GroupingEfuns implements EfunPackage {
  /** What FluffOS keeps of a string's hash, with its table of strings at the usual size. */
  private static final int STRING_HASH_BITS = 0xFFFF;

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
    return sealed(groups).valuesAsAdded();
  }

  @Efun(
      value = "mapping unique_mapping(mixed* items, string|function key, mixed extra...)",
      doc = "Maps each value that `key` gives to the items that gave it, the last item first.")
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
    Object[] keys = sealed(groups).keysAsAdded().toArray();
    // FluffOS adds the groups by rising hash, which shows in the order of their keys.
    Arrays.sort(keys, Comparator.comparingLong(GroupingEfuns::hashOf));
    LpcMapping ordered = new LpcMapping(keys.length);
    for (Object each : keys) {
      ordered.put(each, groups.get(each));
    }
    return ordered;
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

  private static long hashOf(Object key) {
    return key instanceof LpcString text ? text.hashCode() & STRING_HASH_BITS : Values.asLong(key);
  }
}
