package org.lpc2jvm.runtime.internal.op;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Tagged;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Arithmetic of a float with a {@link Tagged} value, where the result is a float or an error. */
public final class FloatArithmetic {
  private FloatArithmetic() {}

  public static double add(double a, @Nullable Object tag, long b, int form, Machine machine) {
    return Tagged.isNumber(tag)
        ? a + Tagged.asDouble(tag, b)
        : result(Arithmetic.add(Tagged.FLOAT, bitsOf(a), tag, b, form, machine), machine);
  }

  public static double add(@Nullable Object tag, long a, double b, int form, Machine machine) {
    return Tagged.isNumber(tag)
        ? Tagged.asDouble(tag, a) + b
        : result(Arithmetic.add(tag, a, Tagged.FLOAT, bitsOf(b), form, machine), machine);
  }

  public static double subtract(double a, @Nullable Object tag, long b, int form, Machine machine) {
    return Tagged.isNumber(tag)
        ? a - Tagged.asDouble(tag, b)
        : result(Arithmetic.subtract(Tagged.FLOAT, bitsOf(a), tag, b, form, machine), machine);
  }

  public static double subtract(@Nullable Object tag, long a, double b, int form, Machine machine) {
    return Tagged.isNumber(tag)
        ? Tagged.asDouble(tag, a) - b
        : result(Arithmetic.subtract(tag, a, Tagged.FLOAT, bitsOf(b), form, machine), machine);
  }

  public static double multiply(double a, @Nullable Object tag, long b, int form, Machine machine) {
    return Tagged.isNumber(tag)
        ? a * Tagged.asDouble(tag, b)
        : result(Arithmetic.multiply(Tagged.FLOAT, bitsOf(a), tag, b, form, machine), machine);
  }

  public static double multiply(@Nullable Object tag, long a, double b, int form, Machine machine) {
    return Tagged.isNumber(tag)
        ? Tagged.asDouble(tag, a) * b
        : result(Arithmetic.multiply(tag, a, Tagged.FLOAT, bitsOf(b), form, machine), machine);
  }

  public static double divide(double a, @Nullable Object tag, long b, int form, Machine machine) {
    return Tagged.isNumber(tag)
        ? Arithmetic.divide(a, Tagged.asDouble(tag, b), form)
        : result(Arithmetic.divide(Tagged.FLOAT, bitsOf(a), tag, b, form, machine), machine);
  }

  public static double divide(@Nullable Object tag, long a, double b, int form, Machine machine) {
    return Tagged.isNumber(tag)
        ? Arithmetic.divide(Tagged.asDouble(tag, a), b, form)
        : result(Arithmetic.divide(tag, a, Tagged.FLOAT, bitsOf(b), form, machine), machine);
  }

  private static long bitsOf(double number) {
    return Double.doubleToRawLongBits(number);
  }

  private static double result(@Nullable Object tag, Machine machine) {
    return Tagged.asDouble(tag, machine.bits);
  }
}
