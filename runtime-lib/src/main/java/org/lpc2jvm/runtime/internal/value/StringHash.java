package org.lpc2jvm.runtime.internal.value;

/**
 * MurmurHash64A with the seed of GNU's C++ library. FluffOS hashes strings with it, so a string's
 * cached hash also gives its place in FluffOS's order of keys. Commons Codec has no form of it that
 * takes an offset.
 */
final class StringHash {
  private static final long SEED = 0xc70f6907L;
  private static final long FACTOR = 0xc6a4a7935bd1e995L;
  private static final int SHIFT = 47;

  private StringHash() {}

  static int of(byte[] bytes, int offset, int length) {
    long hash = SEED ^ (length * FACTOR);
    int at = offset;
    int end = offset + length;
    for (; end - at >= Long.BYTES; at += Long.BYTES) {
      long word =
          length >= Bytes.LONG_RUN ? Bytes.word(bytes, at) : Bytes.word(bytes, at, Long.BYTES);
      hash = (hash ^ (mix(word * FACTOR) * FACTOR)) * FACTOR;
    }
    if (at < end) {
      hash = (hash ^ Bytes.word(bytes, at, end - at)) * FACTOR;
    }
    return (int) mix(mix(hash) * FACTOR);
  }

  private static long mix(long value) {
    return value ^ (value >>> SHIFT);
  }
}
