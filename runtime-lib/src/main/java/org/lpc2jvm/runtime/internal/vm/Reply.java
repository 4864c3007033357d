package org.lpc2jvm.runtime.internal.vm;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Register;
import org.lpc2jvm.runtime.internal.value.Tagged;
import org.lpc2jvm.runtime.internal.value.Values;

/**
 * The result of a call whose caller does not know the function's signature: a value, or a mark that
 * stands for an int in the {@link Register}. So a function that computes an int need not box it,
 * and one that has a value need not look at it. A reply is never null, which in this package means
 * only that there is no such function.
 */
public final class Reply {
  /** No LPC value, so {@link ValueType#of} refuses one that has gone astray. */
  private static final Object INT_IN_REGISTER = new Object();

  /**
   * Marks a method whose result is a reply. Only {@code vm}, {@code op} and compiled code may call
   * one, which {@code ArchitectureTest} holds.
   */
  @Target(ElementType.METHOD)
  public @interface Given {}

  private Reply() {}

  /** The reply of a function that has just returned a {@link Tagged} value. */
  @Given
  public static Object ofTagged(@Nullable Object tag, Register result) {
    if (tag == null) {
      return INT_IN_REGISTER;
    }
    return tag == Tagged.FLOAT ? (Object) Double.longBitsToDouble(result.bits) : tag;
  }

  public static Object value(Object reply, Register result) {
    return reply != INT_IN_REGISTER ? reply : (Object) result.bits;
  }

  public static @Nullable Object tagged(Object reply, Register result) {
    return reply == INT_IN_REGISTER ? null : Tagged.unbox(reply, result);
  }

  /** Whether a reply is the int 0. */
  static boolean isZero(Object reply, Register result) {
    return reply == INT_IN_REGISTER ? result.bits == 0 : Values.isZero(reply);
  }
}
