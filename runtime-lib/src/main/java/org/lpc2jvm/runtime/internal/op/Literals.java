package org.lpc2jvm.runtime.internal.op;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcClass;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.Code;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Making arrays, mappings, classes and function pointers. Each takes over its Java array. */
public final class Literals {
  private static final List<LpcFunction.Kind> KINDS = List.of(LpcFunction.Kind.values());

  private Literals() {}

  public static Object array(Object[] items, Machine machine) {
    machine.limits().arraySize(items.length);
    return LpcArray.packed(items);
  }

  public static Object mapping(Object[] keysAndValues, Machine machine) {
    LpcMapping entries = new LpcMapping(keysAndValues.length / 2);
    for (int i = 0; i < keysAndValues.length; i += 2) {
      entries.put(keysAndValues[i], keysAndValues[i + 1], machine.limits().mapping());
    }
    return entries;
  }

  public static Object instance(Object[] members) {
    return new LpcClass(members);
  }

  /** A fresh value from a literal that was wholly constant, and so was stored as data. */
  public static Object copyOf(Object template, Machine machine) {
    if (template instanceof LpcArray items) {
      LpcArray copy = items.copy();
      for (int i = machine.limits().arraySize(copy.size()) - 1; i >= 0; i--) {
        if (isContainer(copy.getTagged(i, machine))) {
          copy.set(i, copyOf(copy.get(i), machine));
        }
      }
      return copy;
    }
    LpcMapping copy = ((LpcMapping) template).copy();
    if (copy.size() > machine.limits().mapping()) {
      throw new LpcError("Mapping too large.\n");
    }
    for (int at = copy.next(-1); at >= 0; at = copy.next(at)) {
      if (isContainer(copy.valueAt(at))) {
        copy.setValueAt(at, copyOf(copy.valueAt(at), machine));
      }
    }
    return copy;
  }

  /** The items that {@code value...} stands for. */
  public static Object[] spread(Object value, Machine machine) {
    if (value instanceof LpcArray items) {
      machine.limits().arraySize(items.size());
      return items.toArray();
    }
    throw new LpcError("Item being expanded with ... is not an array\n");
  }

  /** Joins the parts of a list with a spread, which may be no longer than an array. */
  public static Object[] joinSpread(Object[] first, Object[] second, Machine machine) {
    machine.limits().arraySize((long) first.length + second.length);
    return Calls.join(first, second);
  }

  /** A pointer to compiled code, whose {@link LpcFunction.Kind} is given by position. */
  public static Object closure(
      long entry, String name, Object[] bound, int kind, LpcObject self, Code code) {
    return LpcFunction.closure(KINDS.get(kind), (int) entry, name, bound, self, code);
  }

  public static Object localPointer(String name, Object[] bound, LpcObject self, Code code) {
    return LpcFunction.local(name, bound, self, code);
  }

  public static Object buffer(Object value, Machine machine) {
    return Conversions.toBuffer(value, machine.limits());
  }

  private static boolean isContainer(@Nullable Object value) {
    return value instanceof LpcArray || value instanceof LpcMapping;
  }
}
