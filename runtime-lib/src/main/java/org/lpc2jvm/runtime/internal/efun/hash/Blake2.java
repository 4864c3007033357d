package org.lpc2jvm.runtime.internal.efun.hash;

import java.util.Arrays;

/** BLAKE2 of RFC 7693, with no key and the longest digest. The two kinds differ in word size. */
final class Blake2 {
  static final Blake2 B = new Blake2(Long.SIZE, 12, 32, 24, 16, 63);
  static final Blake2 S = new Blake2(Integer.SIZE, 10, 16, 12, 8, 7);

  /** BLAKE2s takes the high half of each. */
  private static final long[] START = {
    0x6A09E667F3BCC908L, 0xBB67AE8584CAA73BL, 0x3C6EF372FE94F82BL, 0xA54FF53A5F1D36F1L,
    0x510E527FADE682D1L, 0x9B05688C2B3E6C1FL, 0x1F83D9ABFB41BD6BL, 0x5BE0CD19137E2179L
  };

  /** The order of the words in each round, a hexadecimal digit each. */
  private static final String[] SCHEDULE = {
    "0123456789ABCDEF", "EA489FD61C02B753", "B8C052FDAE367194", "7931DCBE265A40F8",
        "905724AFE1BC683D",
    "2C6A0B834D75FE19", "C51FED4A0763928B", "DB7EC13950F4862A", "6FE9B308C2D714A5",
        "A2847615FB9E3CD0"
  };

  /** The parameter block of a sequential hash, less the digest's length. */
  private static final long PARAMETERS = 0x01010000;

  private static final int BLOCK_WORDS = 16;

  private final int wordBits;
  private final long mask;
  private final int rounds;
  private final int[] rotations;

  private Blake2(int wordBits, int rounds, int... rotations) {
    this.wordBits = wordBits;
    this.mask = -1L >>> (Long.SIZE - wordBits);
    this.rounds = rounds;
    this.rotations = rotations;
  }

  byte[] digest(byte[] data) {
    int wordBytes = wordBits / Byte.SIZE;
    byte[] digest = new byte[START.length * wordBytes];
    long[] state = new long[START.length];
    Arrays.setAll(state, this::start);
    state[0] ^= PARAMETERS | digest.length;
    int at = 0;
    do {
      long[] block = new long[BLOCK_WORDS];
      for (int i = 0; i < BLOCK_WORDS * wordBytes && at < data.length; i++) {
        block[i / wordBytes] |= (data[at++] & 0xFFL) << (i % wordBytes * Byte.SIZE);
      }
      compress(state, block, at, at == data.length);
    } while (at < data.length);
    for (int i = 0; i < digest.length; i++) {
      digest[i] = (byte) (state[i / wordBytes] >>> (i % wordBytes * Byte.SIZE));
    }
    return digest;
  }

  private long start(int index) {
    return START[index] >>> (Long.SIZE - wordBits);
  }

  private void compress(long[] state, long[] block, int taken, boolean last) {
    long[] v = new long[BLOCK_WORDS];
    Arrays.setAll(v, i -> i < state.length ? state[i] : start(i - state.length));
    v[12] ^= taken;
    v[14] ^= last ? mask : 0;
    for (int round = 0; round < rounds; round++) {
      String order = SCHEDULE[round % SCHEDULE.length];
      for (int i = 0; i < BLOCK_WORDS; i++) {
        // Each column and then each diagonal is mixed twice, with a word each time.
        int a = i / 2 % 4;
        int slant = i / 8;
        int b = 4 + (a + slant) % 4;
        int c = 8 + (a + 2 * slant) % 4;
        int d = 12 + (a + 3 * slant) % 4;
        v[a] = (v[a] + v[b] + block[Character.digit(order.charAt(i), 16)]) & mask;
        v[d] = rotate(v[d] ^ v[a], rotations[i % 2 * 2]);
        v[c] = (v[c] + v[d]) & mask;
        v[b] = rotate(v[b] ^ v[c], rotations[i % 2 * 2 + 1]);
      }
    }
    for (int i = 0; i < state.length; i++) {
      state[i] ^= v[i] ^ v[i + state.length];
    }
  }

  private long rotate(long word, int distance) {
    return ((word >>> distance) | (word << (wordBits - distance))) & mask;
  }
}
