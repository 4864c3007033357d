package org.lpc2jvm.runtime.internal.value;

import java.security.SecureRandom;

/**
 * A hash for a mapping whose keys collide under the usual one, by chance or by design. It is a
 * polynomial at a random point, modulo a prime, so no choice of keys makes collisions likely.
 */
final class SecretHash {
  private static final int BITS = 61;
  private static final long PRIME = (1L << BITS) - 1;
  private static final int BYTES_PER_TERM = 7;

  private final long point = new SecureRandom().nextLong(2, PRIME);

  /**
   * A hash that agrees with {@link Values#same}, and stays the same when an object is destructed.
   */
  int of(Object key) {
    if (key instanceof LpcString text) {
      long sum = text.length + 1L;
      for (int at = 0; at < text.length; at += BYTES_PER_TERM) {
        sum =
            extend(
                sum,
                Bytes.word(
                    text.bytes, text.offset + at, Math.min(BYTES_PER_TERM, text.length - at)));
      }
      return finish(sum);
    }
    if (key instanceof Double number && !number.isNaN()) {
      return of(Double.doubleToLongBits(number + 0.0));
    }
    if (key instanceof Double || key instanceof ObjectValue) {
      return System.identityHashCode(key);
    }
    return Values.isInt(key) ? of(Values.asLong(key)) : Values.hash(key);
  }

  int of(long key) {
    return finish(extend(extend(1, key >>> Integer.SIZE), key & 0xFFFF_FFFFL));
  }

  /** Keys that differ in their last term alone must not come out in a row. */
  private int finish(long sum) {
    long spread = extend(sum, 0);
    return Values.scramble(spread ^ (spread >>> Integer.SIZE));
  }

  private long extend(long sum, long term) {
    long low = sum * point;
    long high = Math.multiplyHigh(sum, point);
    long next = (low & PRIME) + ((high << (Long.SIZE - BITS)) | (low >>> BITS)) + term;
    return (next & PRIME) + (next >>> BITS);
  }
}
