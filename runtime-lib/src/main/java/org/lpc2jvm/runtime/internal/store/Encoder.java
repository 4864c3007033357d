package org.lpc2jvm.runtime.internal.store;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lpc2jvm.runtime.internal.value.Utf8;

/** Writes numbers as varints, and each string once however often it occurs. */
final class Encoder {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Map<String, Integer> strings = new HashMap<>();

  void number(long value) {
    long rest = (value << 1) ^ (value >> 63);
    for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
      out.write((int) (rest & 0x7f) | 0x80);
    }
    out.write((int) rest);
  }

  void bytes(byte[] bytes) {
    number(bytes.length);
    out.writeBytes(bytes);
  }

  void string(String text) {
    Integer known = strings.putIfAbsent(text, strings.size());
    number(known == null ? -1 : known);
    if (known == null) {
      bytes(Utf8.encode(text));
    }
  }

  void strings(List<String> texts) {
    number(texts.size());
    for (String text : texts) {
      string(text);
    }
  }

  byte[] body() {
    return out.toByteArray();
  }

  /** Everything written, followed by its checksum. */
  byte[] finish() {
    byte[] body = body();
    return ByteBuffer.allocate(body.length + Integer.BYTES)
        .put(body)
        .putInt(Decoder.checksum(body, body.length))
        .array();
  }
}
