package org.lpc2jvm.runtime.internal.op;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Floats;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.Tagged;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Arithmetic on {@link Tagged} values. Anything but two numbers goes to {@link Operators}. */
public final class Arithmetic {
  private Arithmetic() {}

  public static @Nullable Object add(
      @Nullable Object aTag, long a, @Nullable Object bTag, long b, int form, Machine machine) {
    if (aTag == null && bTag == null) {
      return Tagged.ofInt(a + b, machine);
    }
    if (areNumbers(aTag, bTag)) {
      return Tagged.ofFloat(Tagged.asDouble(aTag, a) + Tagged.asDouble(bTag, b), machine);
    }
    if (isInt(aTag) && isInt(bTag)) {
      // Adding to an unset variable or a missing key is too common for the slow path.
      return Tagged.ofInt((aTag == null ? a : 0) + (bTag == null ? b : 0), machine);
    }
    return Tagged.unbox(
        Addition.add(Tagged.box(aTag, a), Tagged.box(bTag, b), form, machine), machine);
  }

  public static @Nullable Object subtract(
      @Nullable Object aTag, long a, @Nullable Object bTag, long b, int form, Machine machine) {
    if (aTag == null && bTag == null) {
      return Tagged.ofInt(a - b, machine);
    }
    if (areNumbers(aTag, bTag)) {
      return Tagged.ofFloat(Tagged.asDouble(aTag, a) - Tagged.asDouble(bTag, b), machine);
    }
    return Tagged.unbox(
        Operators.subtract(Tagged.box(aTag, a), Tagged.box(bTag, b), form, machine), machine);
  }

  public static @Nullable Object multiply(
      @Nullable Object aTag, long a, @Nullable Object bTag, long b, int form, Machine machine) {
    if (aTag == null && bTag == null) {
      return Tagged.ofInt(a * b, machine);
    }
    if (areNumbers(aTag, bTag)) {
      return Tagged.ofFloat(Tagged.asDouble(aTag, a) * Tagged.asDouble(bTag, b), machine);
    }
    return Tagged.unbox(
        Operators.multiply(Tagged.box(aTag, a), Tagged.box(bTag, b), form), machine);
  }

  public static @Nullable Object divide(
      @Nullable Object aTag, long a, @Nullable Object bTag, long b, int form, Machine machine) {
    if (aTag == null && bTag == null) {
      return Tagged.ofInt(divide(a, b, form), machine);
    }
    if (areNumbers(aTag, bTag) && Tagged.asDouble(bTag, b) != 0) {
      return Tagged.ofFloat(Tagged.asDouble(aTag, a) / Tagged.asDouble(bTag, b), machine);
    }
    return Tagged.unbox(Operators.divide(Tagged.box(aTag, a), Tagged.box(bTag, b), form), machine);
  }

  public static long divide(long a, long b, int form) {
    if (b == 0) {
      throw divisionByZero(form, "nn");
    }
    return a / b;
  }

  public static double divide(long a, double b, int form) {
    if (b == 0) {
      throw divisionByZero(form, "nr");
    }
    return (double) a / b;
  }

  public static double divide(double a, long b, int form) {
    if (b == 0) {
      throw divisionByZero(form, "rn");
    }
    return a / (double) b;
  }

  public static double divide(double a, double b, int form) {
    if (b == 0) {
      throw divisionByZero(form, "rr");
    }
    return a / b;
  }

  public static long modulo(long a, long b, int form) {
    if (b == 0) {
      throw new LpcError(Form.has(form, Form.COMPOUND) ? "Modulo by 0\n" : "Modulus by zero.\n");
    }
    return a % b;
  }

  public static long shiftLeft(long a, long b) {
    return a << b;
  }

  public static long shiftRight(long a, long b) {
    return a >> b;
  }

  public static long complement(long a) {
    return ~a;
  }

  public static long complement(@Nullable Object tag, long a) {
    if (tag != null && !Values.isUndefined(tag)) {
      throw new LpcError("Bad argument to ~\n");
    }
    return tag == null ? ~a : ~0L;
  }

  public static @Nullable Object and(
      @Nullable Object aTag, long a, @Nullable Object bTag, long b, int form, Machine machine) {
    if (aTag == null && bTag == null) {
      return Tagged.ofInt(a & b, machine);
    }
    return Tagged.unbox(
        Operators.and(Tagged.box(aTag, a), Tagged.box(bTag, b), form, machine), machine);
  }

  public static @Nullable Object or(
      @Nullable Object aTag, long a, @Nullable Object bTag, long b, int form, Machine machine) {
    if (aTag == null && bTag == null) {
      return Tagged.ofInt(a | b, machine);
    }
    return Tagged.unbox(
        Operators.or(Tagged.box(aTag, a), Tagged.box(bTag, b), form, machine), machine);
  }

  public static @Nullable Object negate(@Nullable Object tag, long a, Machine machine) {
    if (tag == null) {
      return Tagged.ofInt(-a, machine);
    }
    if (tag == Tagged.FLOAT) {
      return Tagged.ofFloat(-Double.longBitsToDouble(a), machine);
    }
    if (!Values.isUndefined(tag)) {
      throw new LpcError("Bad argument to unary minus\n");
    }
    return Tagged.ofInt(0, machine);
  }

  /** {@code ++} with a step of 1, and {@code --} with -1. */
  public static @Nullable Object increment(
      @Nullable Object tag, long a, long step, Machine machine) {
    if (tag == null) {
      return Tagged.ofInt(a + step, machine);
    }
    if (tag == Tagged.FLOAT) {
      return Tagged.ofFloat(Double.longBitsToDouble(a) + (double) step, machine);
    }
    if (!Values.isUndefined(tag)) {
      throw new LpcError((step > 0 ? "++" : "--") + " of non-numeric argument\n");
    }
    return Tagged.ofInt(step, machine);
  }

  /**
   * An operand of an operator that takes only ints.
   *
   * @param operand the operand's position, 1 or 2, and then the operator
   */
  public static long intOperand(@Nullable Object tag, long bits, String operand) {
    return tag == null
        ? bits
        : Operators.intOperand(
            Tagged.box(tag, bits), operand.charAt(0) - '0', operand.substring(1));
  }

  public static @Nullable Object toInt(@Nullable Object tag, long bits, Machine machine) {
    if (tag == null) {
      return Tagged.ofInt(bits, machine);
    }
    if (tag == Tagged.FLOAT) {
      return Tagged.ofInt(Floats.truncate(Double.longBitsToDouble(bits)), machine);
    }
    return Tagged.unbox(
        Conversions.toInt(convertible(tag, "to_int()", ValueType.BUFFER.mask())), machine);
  }

  public static double toFloat(@Nullable Object tag, long bits) {
    if (tag == null || tag == Tagged.FLOAT) {
      return Tagged.asDouble(tag, bits);
    }
    return Conversions.toFloat(convertible(tag, "to_float()", 0));
  }

  private static Object convertible(Object value, String efun, int alsoAccepted) {
    int accepted =
        ValueType.INT.mask() | ValueType.STRING.mask() | ValueType.FLOAT.mask() | alsoAccepted;
    if (!ValueType.of(value).isIn(accepted)) {
      throw LpcError.badArgument(1, efun, accepted, value);
    }
    return Values.live(value);
  }

  private static boolean isInt(@Nullable Object tag) {
    return tag == null || tag == Values.UNDEFINED;
  }

  private static boolean areNumbers(@Nullable Object aTag, @Nullable Object bTag) {
    return Tagged.isNumber(aTag) && Tagged.isNumber(bTag);
  }

  private static LpcError divisionByZero(int form, String operands) {
    if (Form.has(form, Form.COMPOUND)) {
      return new LpcError("Division by 0" + operands + "\n");
    }
    return new LpcError(operands.equals("nr") ? "Division by 0.0\n" : "Division by zero\n");
  }
}
