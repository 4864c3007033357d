package org.lpc2jvm.runtime.internal.op;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Tagged;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;

/** Truth, equality and order of {@link Tagged} values. */
public final class Comparison {
  private Comparison() {}

  public static boolean isTrue(@Nullable Object tag, long bits) {
    if (tag == null) {
      return bits != 0;
    }
    return tag == Tagged.FLOAT ? Double.longBitsToDouble(bits) != 0 : !Values.isUndefined(tag);
  }

  public static boolean isZero(@Nullable Object tag, long bits) {
    return tag == null ? bits == 0 : Values.isUndefined(tag);
  }

  public static boolean equal(@Nullable Object aTag, long a, @Nullable Object bTag, long b) {
    return aTag == null && bTag == null
        ? a == b
        : Values.equal(Tagged.box(aTag, a), Tagged.box(bTag, b));
  }

  public static boolean less(@Nullable Object aTag, long a, @Nullable Object bTag, long b) {
    return aTag == null && bTag == null ? a < b : order(aTag, a, bTag, b, "<") < 0;
  }

  public static boolean lessOrEqual(@Nullable Object aTag, long a, @Nullable Object bTag, long b) {
    return aTag == null && bTag == null ? a <= b : order(aTag, a, bTag, b, "<=") <= 0;
  }

  public static boolean greater(@Nullable Object aTag, long a, @Nullable Object bTag, long b) {
    return aTag == null && bTag == null ? a > b : order(aTag, a, bTag, b, ">") > 0;
  }

  public static boolean greaterOrEqual(
      @Nullable Object aTag, long a, @Nullable Object bTag, long b) {
    return aTag == null && bTag == null ? a >= b : order(aTag, a, bTag, b, ">=") >= 0;
  }

  /** Negative, zero or positive; or NaN, which fails every comparison, if an operand is one. */
  private static double order(
      @Nullable Object aTag, long a, @Nullable Object bTag, long b, String operator) {
    if (Tagged.isNumber(aTag) && Tagged.isNumber(bTag)) {
      return order(Tagged.asDouble(aTag, a), Tagged.asDouble(bTag, b));
    }
    return order(Tagged.box(aTag, a), Tagged.box(bTag, b), operator);
  }

  private static double order(double left, double right) {
    return left == right ? 0 : left - right;
  }

  private static double order(Object left, Object right, String operator) {
    if (left instanceof LpcString text) {
      if (right instanceof LpcString other) {
        return text.compareTo(other);
      }
      throw LpcError.badArgument(2, operator, ValueType.STRING.mask(), right);
    }
    int number = ValueType.INT.mask() | ValueType.FLOAT.mask();
    if (!Operators.isNumber(left)) {
      throw LpcError.badArgument(1, operator, number | ValueType.STRING.mask(), left);
    }
    if (!Operators.isNumber(right)) {
      throw LpcError.badArgument(2, operator, number, right);
    }
    return order(Values.asDouble(left), Values.asDouble(right));
  }
}
