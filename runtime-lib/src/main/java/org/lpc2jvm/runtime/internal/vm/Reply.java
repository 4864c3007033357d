package org.lpc2jvm.runtime.internal.vm;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Register;
import org.lpc2jvm.runtime.internal.value.Tagged;

/**
 * The result of a call whose caller does not know the function's signature: a value, or null for an
 * int that is in the {@link Register}. So a function that computes an int need not box it, and one
 * that has a value need not look at it.
 */
public final class Reply {
  private Reply() {}

  /** The reply of a function that has just returned a {@link Tagged} value. */
  public static @Nullable Object ofTagged(@Nullable Object tag, Register result) {
    return tag == Tagged.FLOAT ? (Object) Double.longBitsToDouble(result.bits) : tag;
  }

  public static Object value(@Nullable Object reply, Register result) {
    return reply != null ? reply : (Object) result.bits;
  }

  public static @Nullable Object tagged(@Nullable Object reply, Register result) {
    return reply == null ? null : Tagged.unbox(reply, result);
  }
}
