package org.lpc2jvm.runtime.internal.value;

import java.util.Arrays;

/** Builds an {@link LpcString} piece by piece, within a length limit. */
public final class StringMaker {
  private static final int FIRST_CAPACITY = 48;

  private final int limit;
  private byte[] bytes;
  private int length;

  /** A maker that raises an LPC error rather than pass {@code limit} bytes. */
  public StringMaker(int limit) {
    this(limit, FIRST_CAPACITY);
  }

  public StringMaker(int limit, int expected) {
    this.limit = limit;
    bytes = new byte[Math.min(limit, expected)];
  }

  /** The error for a string that would pass the limit. */
  public static LpcError tooLong() {
    return new LpcError("Maximum string length exceeded in concatenation.\n");
  }

  public int length() {
    return length;
  }

  public int byteAt(int index) {
    return bytes[index] & 0xFF;
  }

  /** Drops what comes after the first {@code kept} bytes. */
  public void truncate(int kept) {
    length = kept;
  }

  /** Takes the first {@code count} bytes away, and adds them to another maker. */
  public void moveTo(StringMaker other, int count) {
    other.add(bytes, 0, count);
    length -= count;
    System.arraycopy(bytes, count, bytes, 0, length);
  }

  public StringMaker addByte(int value) {
    reserve(1);
    bytes[length++] = (byte) value;
    return this;
  }

  public StringMaker repeat(int value, int count) {
    if (count > 0) {
      reserve(count);
      Arrays.fill(bytes, length, length + count, (byte) value);
      length += count;
    }
    return this;
  }

  public StringMaker add(LpcString text) {
    return add(text.bytes, text.offset, text.length);
  }

  /** Adds the bytes of {@code text} in {@code [from, to)}. */
  public StringMaker add(LpcString text, int from, int to) {
    return add(text.bytes, text.offset + from, to - from);
  }

  public StringMaker add(String text) {
    byte[] encoded = Utf8.encode(text);
    return add(encoded, 0, encoded.length);
  }

  /** Adds the decimal digits of a number. */
  public StringMaker add(long number) {
    int count = Decimal.length(number);
    reserve(count);
    length += count;
    Decimal.write(number, bytes, length);
    return this;
  }

  public StringMaker add(byte[] source, int from, int count) {
    reserve(count);
    if (count == 1) {
      bytes[length] = source[from];
    } else {
      System.arraycopy(source, from, bytes, length, count);
    }
    length += count;
    return this;
  }

  /** The string so far. The maker must not be used afterwards. */
  public LpcString build() {
    boolean wasteful = bytes.length > FIRST_CAPACITY && bytes.length > 2L * length;
    return LpcString.wrap(wasteful ? Arrays.copyOf(bytes, length) : bytes, length);
  }

  private void reserve(int count) {
    if (count > bytes.length - length) {
      grow((long) length + count);
    }
  }

  private void grow(long needed) {
    if (needed > limit) {
      throw tooLong();
    }
    bytes = Arrays.copyOf(bytes, (int) Math.min(limit, Math.max(needed, 2L * bytes.length)));
  }
}
