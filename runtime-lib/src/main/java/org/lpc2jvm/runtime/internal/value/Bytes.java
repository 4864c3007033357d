package org.lpc2jvm.runtime.internal.value;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Searches of bytes, eight at a time where there are many. Each gives -1 if it finds nothing. */
final class Bytes {
  /** So many go byte by byte: a near match is found sooner so, and short text links no handle. */
  static final int LONG_RUN = 64;

  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final int STRIDE = 4 * Long.BYTES;

  private static final class Words {
    static final VarHandle VIEW =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  }

  private Bytes() {}

  /** Eight bytes, the first lowest. For long runs only. */
  static long word(byte[] bytes, int at) {
    return (long) Words.VIEW.get(bytes, at);
  }

  /** Up to eight bytes, the first lowest. */
  static long word(byte[] bytes, int at, int count) {
    long word = 0;
    for (int i = 0; i < count; i++) {
      word |= (bytes[at + i] & 0xFFL) << (Byte.SIZE * i);
    }
    return word;
  }

  /** The first position of a byte in {@code [from, to)}. */
  static int indexOf(byte[] bytes, int from, int to, byte wanted) {
    int near = Math.min(to, from + LONG_RUN);
    int found = scan(bytes, from, near, wanted);
    return found >= 0 || near == to
        ? found
        : scan(bytes, skip(bytes, near, to, ONES * (wanted & 0xFF)), to, wanted);
  }

  /** The last position of a byte in {@code [from, to)}. */
  static int lastIndexOf(byte[] bytes, int from, int to, byte wanted) {
    int end = to;
    if (to - from >= LONG_RUN) {
      long pattern = ONES * (wanted & 0xFF);
      while (end - from >= STRIDE && !isInStride(bytes, end - STRIDE, pattern)) {
        end -= STRIDE;
      }
    }
    for (int at = end - 1; at >= from; at--) {
      if (bytes[at] == wanted) {
        return at;
      }
    }
    return -1;
  }

  /** The first position in {@code [from, to)} that has one byte, and another {@code gap} later. */
  static int indexOfPair(byte[] bytes, int from, int to, byte one, byte other, int gap) {
    int near = Math.min(to, from + LONG_RUN);
    int found = scanPairs(bytes, from, near, one, other, gap);
    return found >= 0 || near == to ? found : indexOfFarPair(bytes, near, to, one, other, gap);
  }

  /** Like {@link #indexOfPair}, for the last such position. */
  static int lastIndexOfPair(byte[] bytes, int from, int to, byte one, byte other, int gap) {
    int end = to;
    if (to - from >= LONG_RUN) {
      long ones = ONES * (one & 0xFF);
      long others = ONES * (other & 0xFF);
      while (end - from >= STRIDE && !isInStride(bytes, end - STRIDE, ones)) {
        end -= STRIDE;
      }
      while (end - from >= Long.BYTES
          && zeros(
                  (word(bytes, end - Long.BYTES) ^ ones)
                      | (word(bytes, end - Long.BYTES + gap) ^ others))
              == 0) {
        end -= Long.BYTES;
      }
    }
    for (int at = end - 1; at >= from; at--) {
      if (bytes[at] == one && bytes[at + gap] == other) {
        return at;
      }
    }
    return -1;
  }

  /**
   * A position before which {@code [from, to)} has only ASCII and no CR. It need not be the last.
   */
  static int skipPlain(byte[] bytes, int from, int to) {
    int at = from;
    if (to - from >= LONG_RUN) {
      for (; to - at >= Long.BYTES; at += Long.BYTES) {
        long word = word(bytes, at);
        if (((word & HIGH_BITS) | zeros(word ^ (ONES * '\r'))) != 0) {
          break;
        }
      }
    }
    return at;
  }

  private static int indexOfFarPair(byte[] bytes, int from, int to, byte one, byte other, int gap) {
    long ones = ONES * (one & 0xFF);
    long others = ONES * (other & 0xFF);
    // Where the first byte is rare, looking for it alone is twice as fast.
    int at = skip(bytes, from, to, ones);
    while (to - at >= Long.BYTES
        && zeros((word(bytes, at) ^ ones) | (word(bytes, at + gap) ^ others)) == 0) {
      at += Long.BYTES;
    }
    return scanPairs(bytes, at, to, one, other, gap);
  }

  private static int scan(byte[] bytes, int from, int to, byte wanted) {
    for (int at = from; at < to; at++) {
      if (bytes[at] == wanted) {
        return at;
      }
    }
    return -1;
  }

  private static int scanPairs(byte[] bytes, int from, int to, byte one, byte other, int gap) {
    for (int at = from; at < to; at++) {
      if (bytes[at] == one && bytes[at + gap] == other) {
        return at;
      }
    }
    return -1;
  }

  private static int skip(byte[] bytes, int from, int to, long pattern) {
    int at = from;
    while (to - at >= STRIDE && !isInStride(bytes, at, pattern)) {
      at += STRIDE;
    }
    return at;
  }

  private static boolean isInStride(byte[] bytes, int at, long pattern) {
    return (zeros(word(bytes, at) ^ pattern)
            | zeros(word(bytes, at + Long.BYTES) ^ pattern)
            | zeros(word(bytes, at + 2 * Long.BYTES) ^ pattern)
            | zeros(word(bytes, at + 3 * Long.BYTES) ^ pattern))
        != 0;
  }

  /** Not 0 exactly if some byte of the word is 0. */
  private static long zeros(long word) {
    return (word - ONES) & ~word & HIGH_BITS;
  }
}
