package org.lpc2jvm.runtime.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * A value of unknown type, held without boxing in two JVM slots: a tag and 64 bits. A null tag
 * means that the bits are an int, {@link #FLOAT} that they are a float, and any other tag is the
 * value itself, which is then never a {@code Long} or a {@code Double}.
 *
 * <p>A method returns the tag and leaves the bits in a {@link Register}. Where a tag is always the
 * same, the JIT folds its tests away and what remains is plain arithmetic.
 */
public final class Tagged {
  public static final Object FLOAT = new Object();

  private Tagged() {}

  public static @Nullable Object ofInt(long value, Register result) {
    result.bits = value;
    return null;
  }

  public static Object ofFloat(double value, Register result) {
    result.bits = Double.doubleToRawLongBits(value);
    return FLOAT;
  }

  public static @Nullable Object unbox(Object value, Register result) {
    if (value instanceof Long number) {
      result.bits = number;
      return null;
    }
    return value instanceof Double number ? ofFloat(number, result) : value;
  }

  /** Returns a tagged value from a method. */
  public static @Nullable Object result(@Nullable Object tag, long bits, Register result) {
    result.bits = bits;
    return tag;
  }

  public static Object box(@Nullable Object tag, long bits) {
    if (tag == null) {
      return bits;
    }
    return tag == FLOAT ? (Object) Double.longBitsToDouble(bits) : tag;
  }

  /** Whether the tag is that of an unboxed int or float. */
  public static boolean isNumber(@Nullable Object tag) {
    return tag == null || tag == FLOAT;
  }

  /** The number in a value that {@link #isNumber} accepts. */
  public static double asDouble(@Nullable Object tag, long bits) {
    return tag == null ? (double) bits : Double.longBitsToDouble(bits);
  }
}
