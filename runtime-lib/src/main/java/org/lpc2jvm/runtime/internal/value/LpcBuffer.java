package org.lpc2jvm.runtime.internal.value;

import java.util.Arrays;

/** An LPC buffer: mutable bytes of a fixed size. */
public final class LpcBuffer extends Sequence<LpcBuffer> {
  private LpcBuffer(Object store, int offset, int size) {
    super(store, offset, size);
  }

  /** A buffer that takes over {@code bytes}. */
  public static LpcBuffer wrap(byte[] bytes) {
    return new LpcBuffer(bytes, 0, bytes.length);
  }

  /** The bytes of a buffer, a string, or an array of ints in 0..255. */
  public static LpcBuffer from(Object value) {
    if (value instanceof LpcBuffer buffer) {
      return buffer;
    }
    if (value instanceof LpcString text) {
      return wrap(text.toBytes());
    }
    if (!(value instanceof LpcArray items)) {
      throw new LpcError(
          "Cannot convert value to buffer: expected string or array of ints 0..255.\n");
    }
    byte[] bytes = new byte[items.size()];
    for (int i = 0; i < bytes.length; i++) {
      Object item = items.get(i);
      if (!Values.isInt(item) || (Values.asLong(item) & ~0xFFL) != 0) {
        throw new LpcError("Illegal array item in buffer conversion: must be ints 0..255.\n");
      }
      bytes[i] = (byte) Values.asLong(item);
    }
    return wrap(bytes);
  }

  /** The byte at an index within bounds, in 0..255. */
  public int get(int index) {
    return (store instanceof byte[] bytes ? bytes : (byte[]) items())[offset + index] & 0xFF;
  }

  public void set(int index, int value) {
    if (shared) {
      beforeWrite(index, 1);
    }
    ((byte[]) store)[offset + index] = (byte) value;
  }

  public byte[] toBytes() {
    return Arrays.copyOfRange((byte[]) items(), offset, offset + size);
  }

  @Override
  LpcBuffer window(Object items, int from, int count) {
    return new LpcBuffer(items, from, count);
  }

  @Override
  LpcBuffer self() {
    return this;
  }

  @Override
  int capacity() {
    return ((byte[]) items()).length;
  }

  @Override
  Object allocate(int capacity, LpcBuffer other) {
    return new byte[capacity];
  }

  @Override
  boolean canHold(LpcBuffer other) {
    return true;
  }

  @Override
  void copyTo(int from, Object target, int at, int count) {
    System.arraycopy((byte[]) items(), offset + from, (byte[]) target, at, count);
  }

  @Override
  boolean isHeavyOutside(int from, int to) {
    return false;
  }

  @Override
  void release(int from, int to) {}

  @Override
  public String toString() {
    return ValuePrinter.print(this);
  }
}
