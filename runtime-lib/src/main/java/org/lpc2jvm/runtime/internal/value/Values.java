package org.lpc2jvm.runtime.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * What all values have in common: truth, equality and the three forms of zero. A written 0, the
 * undefined zero and a destructed object all read as the int 0.
 */
public final class Values {
  public static final Long ZERO = 0L;
  public static final Long ONE = 1L;
  public static final Object UNDEFINED = Undefined.ZERO;

  private static final int GOLDEN_RATIO = 0x9E3779B9;
  private static final long LONG_GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private Values() {}

  public static Long of(boolean condition) {
    return condition ? ONE : ZERO;
  }

  /** The value, or 0 for Java's null. */
  public static Object orZero(@Nullable Object value) {
    return value == null ? ZERO : live(value);
  }

  /** The value, or the undefined zero in place of a destructed object. */
  public static Object live(Object value) {
    return value instanceof ObjectValue object && object.isDestructed() ? UNDEFINED : value;
  }

  /** Notes that a variable's value has been read out of it, and so is no longer its alone. */
  public static void escape(@Nullable Object value) {
    if (value instanceof LpcString text) {
      text.escape();
    } else if (value instanceof Sequence<?> sequence) {
      sequence.escape();
    }
  }

  public static boolean isUndefined(Object value) {
    return value == UNDEFINED || (value instanceof ObjectValue object && object.isDestructed());
  }

  public static boolean isInt(Object value) {
    return value instanceof Long || isUndefined(value);
  }

  /** Whether this is the int 0, which is what {@code !} asks. The float 0.0 is not. */
  public static boolean isZero(Object value) {
    return value instanceof Long number ? number == 0 : isUndefined(value);
  }

  /** Whether a branch on this value is taken. Here 0.0 is false. */
  public static boolean isTrue(Object value) {
    if (value instanceof Long number) {
      return number != 0;
    }
    return value instanceof Double number ? number != 0 : !isUndefined(value);
  }

  /** The number in a value that {@link #isInt} accepts. */
  public static long asLong(Object value) {
    return value instanceof Long number ? number : 0;
  }

  /** The number in an int or a float. */
  public static double asDouble(Object value) {
    return value instanceof Double number ? number : (double) asLong(value);
  }

  /** LPC's {@code ==}: like {@link #same}, but an int can equal a float. */
  public static boolean equal(Object left, Object right) {
    if (left instanceof LpcString text) {
      return right instanceof LpcString other && text.sameBytes(other);
    }
    if (left instanceof Double number) {
      return (right instanceof Double || isInt(right)) && number == asDouble(right);
    }
    if (right instanceof Double number) {
      return isInt(left) && asDouble(left) == number;
    }
    return same(left, right);
  }

  /** Equality of mapping keys and array items: by content for scalars, else by identity. */
  public static boolean same(Object left, Object right) {
    if (left == right) {
      return true;
    }
    if (left instanceof LpcString text) {
      return right instanceof LpcString other && text.sameBytes(other);
    }
    if (left instanceof Long number) {
      return right instanceof Long other
          ? number.longValue() == other
          : number == 0 && isUndefined(right);
    }
    if (left instanceof Double number) {
      return right instanceof Double other && number.doubleValue() == other;
    }
    if (left instanceof LpcArray array) {
      return array.size() == 0 && right instanceof LpcArray other && other.size() == 0;
    }
    return isUndefined(left) && isZero(right);
  }

  /** Where to start looking for a hash in a table whose size is a power of two, and at least 2. */
  public static int firstSlot(int hash, int tableSize) {
    return (hash * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(tableSize - 1);
  }

  /** The hash of an int. A small one is its own; two numbers packed into one do not cancel. */
  static int hash(long number) {
    return number == (int) number ? (int) number : scramble(number);
  }

  static int scramble(long bits) {
    return (int) (((bits ^ (bits >>> 29)) * LONG_GOLDEN_RATIO) >>> Integer.SIZE);
  }

  /** A hash that agrees with {@link #same}. */
  public static int hash(Object value) {
    if (value instanceof LpcString text) {
      return text.hashCode();
    }
    if (value instanceof Long number) {
      return hash(number.longValue());
    }
    if (value instanceof Double number) {
      return scramble(Double.doubleToLongBits(number + 0.0));
    }
    if (isUndefined(value) || (value instanceof LpcArray array && array.size() == 0)) {
      return 0;
    }
    return System.identityHashCode(value);
  }
}
