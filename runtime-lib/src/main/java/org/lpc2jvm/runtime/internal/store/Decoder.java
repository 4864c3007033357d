package org.lpc2jvm.runtime.internal.store;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Utf8;

/** Reads what an {@link Encoder} wrote. */
final class Decoder {
  private final byte[] bytes;
  private final List<String> strings = new ArrayList<>();
  private int at;

  private Decoder(byte[] bytes) {
    this.bytes = bytes;
  }

  /** A decoder of these bytes, or null if they are damaged. */
  static @Nullable Decoder of(byte[] bytes) {
    int length = bytes.length - Integer.BYTES;
    return length > 0 && ByteBuffer.wrap(bytes).getInt(length) == checksum(bytes, length)
        ? new Decoder(bytes)
        : null;
  }

  static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  long number() {
    long value = 0;
    int shift = 0;
    byte piece;
    do {
      piece = bytes[at++];
      value |= (long) (piece & 0x7f) << shift;
      shift += 7;
    } while (piece < 0);
    return (value >>> 1) ^ -(value & 1);
  }

  int integer() {
    return (int) number();
  }

  LpcString bytes() {
    int length = integer();
    at += length;
    return LpcString.copyOf(bytes, at - length, at);
  }

  String string() {
    int known = integer();
    if (known >= 0) {
      return strings.get(known);
    }
    int length = integer();
    String text = Utf8.decode(bytes, at, length);
    at += length;
    strings.add(text);
    return text;
  }

  List<String> strings() {
    String[] texts = new String[integer()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = string();
    }
    return List.of(texts);
  }
}
