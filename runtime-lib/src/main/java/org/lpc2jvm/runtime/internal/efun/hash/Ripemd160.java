package org.lpc2jvm.runtime.internal.efun.hash;

import java.nio.ByteOrder;
import java.util.Arrays;

/** RIPEMD-160, of ISO/IEC 10118-3. */
final class Ripemd160 extends BlockDigest {
  private static final int ROUNDS = 5;

  /** How the order of the words changes from one round to the next. */
  private static final int[] PERMUTATION = {7, 4, 13, 1, 10, 6, 15, 3, 12, 0, 9, 5, 2, 14, 11, 8};

  /** The rotation for each word in each round, a hexadecimal digit each. */
  private static final String[] SHIFTS = {
    "BEFC5879BDEF6798",
    "CDBF6997CFBD7877",
    "DFEB7768DEDC5569",
    "EBCE8655FCFE9986",
    "FCDD9586EBCB8655"
  };

  private static final int[] LEFT_CONSTANTS = {0, 0x5A827999, 0x6ED9EBA1, 0x8F1BBCDC, 0xA953FD4E};
  private static final int[] RIGHT_CONSTANTS = {0x50A28BE6, 0x5C4DD124, 0x6D703EF3, 0x7A6D76E9, 0};

  Ripemd160() {
    super(ByteOrder.LITTLE_ENDIAN, 0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476, 0xC3D2E1F0);
  }

  @Override
  void compress(int[] block) {
    int[] left = line(block, false);
    int[] right = line(block, true);
    int[] before = state.clone();
    for (int i = 0; i < state.length; i++) {
      state[i] = before[(i + 1) % 5] + left[(i + 2) % 5] + right[(i + 3) % 5];
    }
  }

  private int[] line(int[] block, boolean right) {
    int[] words = state.clone();
    int[] order = new int[block.length];
    Arrays.setAll(order, i -> right ? (9 * i + 5) % 16 : i);
    for (int round = 0; round < ROUNDS; round++) {
      int constant = right ? RIGHT_CONSTANTS[round] : LEFT_CONSTANTS[round];
      for (int i = 0; i < order.length; i++) {
        int sum =
            words[0] + mix(right ? ROUNDS - 1 - round : round, words) + block[order[i]] + constant;
        int next =
            Integer.rotateLeft(sum, Character.digit(SHIFTS[round].charAt(order[i]), 16)) + words[4];
        words = new int[] {words[4], next, words[1], Integer.rotateLeft(words[2], 10), words[3]};
        order[i] = PERMUTATION[order[i]];
      }
    }
    return words;
  }

  private static int mix(int function, int[] words) {
    int x = words[1];
    int y = words[2];
    int z = words[3];
    return switch (function) {
      case 0 -> x ^ y ^ z;
      case 1 -> (x & y) | (~x & z);
      case 2 -> (x | ~y) ^ z;
      case 3 -> (x & z) | (y & ~z);
      default -> x ^ (y | ~z);
    };
  }
}
