package org.lpc2jvm.runtime.internal.op;

import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The operators other than {@code +} on boxed values of any type. */
final class Operators {
  private static final int NUMBER = ValueType.INT.mask() | ValueType.FLOAT.mask();

  private Operators() {}

  static boolean isNumber(Object value) {
    return value instanceof Double || Values.isInt(value);
  }

  static Object subtract(Object left, Object right, int form, Machine machine) {
    if (left instanceof LpcArray items && right instanceof LpcArray unwanted) {
      return ArraySets.difference(items, unwanted, machine);
    }
    if (Values.isInt(left) && Values.isInt(right)) {
      return Values.asLong(left) - Values.asLong(right);
    }
    if (isNumber(left) && isNumber(right)) {
      return Values.asDouble(left) - Values.asDouble(right);
    }
    boolean compound = Form.has(form, Form.COMPOUND);
    int accepted = NUMBER | ValueType.ARRAY.mask();
    boolean leftIsBad = !ValueType.of(left).isIn(accepted);
    if (leftIsBad || !ValueType.of(right).isIn(accepted)) {
      throw badType(
          compound ? ValueType.of(right).isIn(accepted) : leftIsBad, compound ? "-=" : "-.");
    }
    throw new LpcError(
        compound
            ? "Arguments to -= do not match in type.\n"
            : "Arguments to - do not have compatible types.\n");
  }

  static Object multiply(Object left, Object right, int form) {
    if (left instanceof LpcMapping first && right instanceof LpcMapping second) {
      return compose(
          Form.has(form, Form.COMPOUND) ? first : first.copy(),
          first == second ? second.copy() : second);
    }
    requireTypes(left, right, NUMBER | ValueType.MAPPING.mask(), "*", form);
    if (Values.isInt(left) && Values.isInt(right)) {
      return Values.asLong(left) * Values.asLong(right);
    }
    if (isNumber(left) && isNumber(right)) {
      return Values.asDouble(left) * Values.asDouble(right);
    }
    throw new LpcError("Args to * are not compatible.\n");
  }

  static Object divide(Object left, Object right, int form) {
    requireTypes(left, right, NUMBER, "/", form);
    if (Values.isInt(left) && Values.isInt(right)) {
      return Arithmetic.divide(Values.asLong(left), Values.asLong(right), form);
    }
    if (!(left instanceof Double dividend)) {
      return Arithmetic.divide(Values.asLong(left), Values.asDouble(right), form);
    }
    return right instanceof Double divisor
        ? Arithmetic.divide(dividend, divisor, form)
        : Arithmetic.divide(dividend, Values.asLong(right), form);
  }

  static Object and(Object left, Object right, int form, Machine machine) {
    if (left instanceof LpcArray first && right instanceof LpcArray second) {
      return ArraySets.intersection(first, second, machine);
    }
    requireTypes(left, right, ValueType.INT.mask(), "&", form);
    return Values.asLong(left) & Values.asLong(right);
  }

  static Object or(Object left, Object right, int form, Machine machine) {
    if (left instanceof LpcArray first && right instanceof LpcArray second) {
      return ArraySets.union(first, second, machine);
    }
    requireTypes(left, right, ValueType.INT.mask(), "|", form);
    return Values.asLong(left) | Values.asLong(right);
  }

  static long intOperand(Object value, int position, String operator) {
    if (Values.isInt(value)) {
      return Values.asLong(value);
    }
    throw operator.endsWith("=")
        ? badType(position == 1, operator)
        : LpcError.badArgument(position, operator, ValueType.INT.mask(), value);
  }

  /** Gives each key of {@code first} what {@code second} has for its value, or drops it. */
  private static LpcMapping compose(LpcMapping first, LpcMapping second) {
    for (int at = first.next(-1); at >= 0; at = first.next(at)) {
      if (second.containsKey(first.valueAt(at))) {
        first.setValueAt(at, second.get(first.valueAt(at)));
      } else {
        first.removeAt(at);
      }
    }
    return first;
  }

  private static void requireTypes(
      Object left, Object right, int accepted, String operator, int form) {
    boolean leftIsBad = !ValueType.of(left).isIn(accepted);
    if (leftIsBad || !ValueType.of(right).isIn(accepted)) {
      // When both are bad, FluffOS blames the right of *= and /=, and the left of the others.
      boolean blamesLeft =
          ValueType.FLOAT.isIn(accepted) ? ValueType.of(right).isIn(accepted) : leftIsBad;
      throw Form.has(form, Form.COMPOUND)
          ? badType(blamesLeft, operator + "=")
          : LpcError.badArgument(leftIsBad ? 1 : 2, operator, accepted, leftIsBad ? left : right);
    }
  }

  private static LpcError badType(boolean left, String operator) {
    return new LpcError("Bad " + (left ? "left" : "right") + " type to " + operator + "\n");
  }
}
