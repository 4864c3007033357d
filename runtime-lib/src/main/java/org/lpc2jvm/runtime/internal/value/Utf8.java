package org.lpc2jvm.runtime.internal.value;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/**
 * UTF-8 that loses nothing. A byte that is not part of a valid sequence becomes the lone surrogate
 * U+DC00 plus its value, and back, so Java text can carry names and messages in any encoding.
 */
public final class Utf8 {
  private static final int ESCAPE = 0xDC00;

  private Utf8() {}

  /** Whether {@link #codePointAt} gave a stray byte rather than a character. */
  public static boolean isStray(int codePoint) {
    return codePoint >= ESCAPE + 0x80 && codePoint <= ESCAPE + 0xFF;
  }

  public static boolean isValid(LpcString text) {
    int at = 0;
    while (at < text.length) {
      int codePoint = codePointAt(text, at);
      if (isStray(codePoint)) {
        return false;
      }
      at += lengthOf(codePoint);
    }
    return true;
  }

  /** The code point that starts at a byte offset. */
  public static int codePointAt(LpcString text, int at) {
    return codePointAt(text.bytes, text.offset + at, text.offset + text.length);
  }

  /** How many bytes a result of {@link #codePointAt} takes. */
  public static int lengthOf(int codePoint) {
    if (codePoint < 0x80 || isStray(codePoint)) {
      return 1;
    }
    if (codePoint < 0x800) {
      return 2;
    }
    return codePoint < 0x10000 ? 3 : 4;
  }

  public static String decode(byte[] bytes, int offset, int length) {
    String text = new String(bytes, offset, length, StandardCharsets.UTF_8);
    if (text.indexOf(0xFFFD) < 0) {
      return text;
    }
    StringBuilder escaped = new StringBuilder(length);
    int at = offset;
    while (at < offset + length) {
      int codePoint = codePointAt(bytes, at, offset + length);
      escaped.appendCodePoint(codePoint);
      at += lengthOf(codePoint);
    }
    return escaped.toString();
  }

  public static byte[] encode(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isStray(text.charAt(i))) {
        return encodeStrays(text);
      }
    }
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] encodeStrays(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
    int at = 0;
    while (at < text.length()) {
      int codePoint = text.codePointAt(at);
      if (codePoint < 0x80 || isStray(codePoint)) {
        bytes.write(codePoint & 0xFF);
      } else {
        bytes.writeBytes(Character.toString(codePoint).getBytes(StandardCharsets.UTF_8));
      }
      at += Character.charCount(codePoint);
    }
    return bytes.toByteArray();
  }

  private static int codePointAt(byte[] bytes, int at, int end) {
    int lead = bytes[at] & 0xFF;
    if (lead < 0x80) {
      return lead;
    }
    int count = Integer.numberOfLeadingZeros(~lead << 24);
    if (count < 2 || count > 4 || at + count > end) {
      return ESCAPE + lead;
    }
    int codePoint = lead & (0x7F >> count);
    for (int i = 1; i < count; i++) {
      if ((bytes[at + i] & 0xC0) != 0x80) {
        return ESCAPE + lead;
      }
      codePoint = (codePoint << 6) | (bytes[at + i] & 0x3F);
    }
    boolean surrogate =
        codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    boolean valid =
        !surrogate && codePoint <= Character.MAX_CODE_POINT && lengthOf(codePoint) == count;
    return valid ? codePoint : ESCAPE + lead;
  }
}
