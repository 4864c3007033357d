package org.lpc2jvm.runtime.internal.efun.core;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.Floats;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Reference;
import org.lpc2jvm.runtime.internal.value.Sequence;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The efuns that lpc2jvm adds for slicing. A mudlib's own function of the same name wins. */
public final class SliceEfuns implements EfunPackage {
  @Efun(
      value = "mixed slice(string|mixed*|buffer value, int start, int end = -1)",
      extension = true,
      doc =
          "The items from `start` up to but not including `end`, in constant time and space. A"
              + " negative `start` is 0, and a negative `end` is the end.")
  public static Object slice(Machine machine, Object value, long start, long end) {
    long size = TypeEfuns.sizeOf(machine, value);
    int from = (int) Math.min(Math.max(start, 0), size);
    int to = (int) Math.max(from, end < 0 ? size : Math.min(end, size));
    return value instanceof LpcString text
        ? machine.text().share(text, from, to)
        : ((Sequence<?>) value).share(from, to);
  }

  @Efun(
      value = "mixed compact(mixed value)",
      extension = true,
      doc =
          "An equal string, array or buffer in storage of its own, so that a large source can be"
              + " collected. Other values are returned as they are.")
  public static Object compact(Object value) {
    if (value instanceof LpcString text) {
      return text.compact();
    }
    return value instanceof Sequence<?> items ? items.copy() : value;
  }

  @Efun(
      value = "string* split(mixed text, string|int|float separator = 0)",
      extension = true,
      doc =
          "The fields of a string or number, empty ones kept; with no separator, its characters."
              + " `split(ref variable)` also stores the result.")
  public static LpcArray split(Machine machine, Object text, Object separator) {
    if (text instanceof Reference variable) {
      LpcArray fields = split(machine, Values.live(variable.get()), separator);
      variable.set(fields);
      return fields;
    }
    LpcString whole = textOf(text);
    LpcString between = Values.isTrue(separator) ? textOf(separator) : LpcString.EMPTY;
    return between.isEmpty() ? characters(machine, whole) : fields(machine, whole, between);
  }

  @Efun(
      value = "string itoa(int number)",
      extension = true,
      doc = "The decimal digits of a number.")
  public static LpcString itoa(long number) {
    return LpcString.of(number);
  }

  private static LpcString textOf(Object value) {
    if (value instanceof LpcString text) {
      return text;
    }
    if (value instanceof Double number) {
      return LpcString.of(Floats.fixed(number));
    }
    if (Values.isInt(value)) {
      return LpcString.of(Values.asLong(value));
    }
    throw LpcError.badArgument(
        1,
        "split()",
        ValueType.STRING.mask() | ValueType.INT.mask() | ValueType.FLOAT.mask(),
        value);
  }

  private static LpcArray characters(Machine machine, LpcString text) {
    Object[] characters = new Object[machine.limits().arraySize(machine.text().length(text))];
    for (int i = 0; i < characters.length; i++) {
      characters[i] = machine.text().range(text, i, i + 1);
    }
    return LpcArray.of(characters);
  }

  private static LpcArray fields(Machine machine, LpcString text, LpcString separator) {
    List<Object> fields = new ArrayList<>();
    int from = 0;
    for (int at = text.indexOf(separator, 0); at >= 0; at = text.indexOf(separator, from)) {
      machine.limits().arraySize(fields.size() + 2L);
      fields.add(text.substring(from, at));
      from = at + separator.byteLength();
    }
    fields.add(text.substring(from, text.byteLength()));
    return LpcArray.from(fields);
  }
}
