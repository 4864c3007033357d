package org.lpc2jvm.runtime.internal.efun.hash;

import java.nio.ByteOrder;

/** MD4, of RFC 1320. */
final class Md4 extends BlockDigest {
  private static final int[] SHIFTS = {3, 7, 11, 19, 3, 5, 9, 13, 3, 9, 11, 15};

  Md4() {
    super(ByteOrder.LITTLE_ENDIAN, 0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476);
  }

  @Override
  void compress(int[] block) {
    int[] words = state.clone();
    for (int step = 0; step < 48; step++) {
      int i = step % 16;
      int x = words[(1 - step) & 3];
      int y = words[(2 - step) & 3];
      int z = words[(3 - step) & 3];
      int mixed =
          switch (step / 16) {
            case 0 -> ((x & y) | (~x & z)) + block[i];
            case 1 -> ((x & y) | (x & z) | (y & z)) + block[i / 4 + i % 4 * 4] + 0x5A827999;
            default -> (x ^ y ^ z) + block[Integer.reverse(i) >>> 28] + 0x6ED9EBA1;
          };
      words[-step & 3] =
          Integer.rotateLeft(words[-step & 3] + mixed, SHIFTS[step / 16 * 4 + step % 4]);
    }
    for (int i = 0; i < state.length; i++) {
      state[i] += words[i];
    }
  }
}
