package org.lpc2jvm.runtime.internal.efun.hash;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;

/** A digest that pads its input as MD4 does and takes it sixteen words at a time. Use it once. */
abstract class BlockDigest {
  private static final int BLOCK_BYTES = 64;

  final int[] state;
  private final ByteOrder order;

  BlockDigest(ByteOrder order, int... start) {
    this.order = order;
    this.state = start;
  }

  /** Folds one block into {@link #state}. */
  abstract void compress(int[] block);

  final byte[] digest(byte[] data) {
    byte[] padded =
        Arrays.copyOf(data, ((data.length + Long.BYTES) / BLOCK_BYTES + 1) * BLOCK_BYTES);
    padded[data.length] = (byte) 0x80;
    ByteBuffer input = ByteBuffer.wrap(padded).order(order);
    input.putLong(padded.length - Long.BYTES, (long) data.length * Byte.SIZE);
    IntBuffer words = input.asIntBuffer();
    int[] block = new int[BLOCK_BYTES / Integer.BYTES];
    while (words.hasRemaining()) {
      words.get(block);
      compress(block);
    }
    byte[] digest = new byte[state.length * Integer.BYTES];
    ByteBuffer.wrap(digest).order(order).asIntBuffer().put(state);
    return digest;
  }
}
