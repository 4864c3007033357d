package org.lpc2jvm.runtime.internal.efun.hash;

import static java.lang.Integer.rotateLeft;

import java.nio.ByteOrder;
import java.util.Arrays;

/** SM3, of GB/T 32905. */
final class Sm3 extends BlockDigest {
  private static final int STEPS = 64;

  Sm3() {
    super(
        ByteOrder.BIG_ENDIAN,
        0x7380166F,
        0x4914B2B9,
        0x172442D7,
        0xDA8A0600,
        0xA96F30BC,
        0x163138AA,
        0xE38DEE4D,
        0xB0FB0E4E);
  }

  @Override
  void compress(int[] block) {
    int[] w = Arrays.copyOf(block, STEPS + 4);
    for (int j = block.length; j < w.length; j++) {
      w[j] =
          spread(w[j - 16] ^ w[j - 9] ^ rotateLeft(w[j - 3], 15), 15, 23)
              ^ rotateLeft(w[j - 13], 7)
              ^ w[j - 6];
    }
    int[] v = state;
    for (int j = 0; j < STEPS; j++) {
      boolean early = j < 16;
      int turned = rotateLeft(v[0], 12);
      int sum = rotateLeft(turned + v[4] + rotateLeft(early ? 0x79CC4519 : 0x7A879D8A, j), 7);
      int majority = early ? v[0] ^ v[1] ^ v[2] : (v[0] & v[1]) | (v[0] & v[2]) | (v[1] & v[2]);
      int choice = early ? v[4] ^ v[5] ^ v[6] : (v[4] & v[5]) | (~v[4] & v[6]);
      int first = majority + v[3] + (sum ^ turned) + (w[j] ^ w[j + 4]);
      int second = spread(choice + v[7] + sum + w[j], 9, 17);
      v =
          new int[] {
            first, v[0], rotateLeft(v[1], 9), v[2], second, v[4], rotateLeft(v[5], 19), v[6]
          };
    }
    for (int i = 0; i < state.length; i++) {
      state[i] ^= v[i];
    }
  }

  private static int spread(int word, int near, int far) {
    return word ^ rotateLeft(word, near) ^ rotateLeft(word, far);
  }
}
