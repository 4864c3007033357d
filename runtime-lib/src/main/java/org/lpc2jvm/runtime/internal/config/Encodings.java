package org.lpc2jvm.runtime.internal.config;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Utf8;

/**
 * Converts between encodings without losing a byte. One that is not valid in its encoding is
 * carried in Java text as {@link Utf8} carries it, and comes out as it went in.
 */
public final class Encodings {
  private static final int STRAY = 0xDC00;

  private Encodings() {}

  /** The superset that files said to be in an encoding were mostly written in: that of Windows. */
  static Charset widest(Charset named) {
    String wider =
        switch (named.name()) {
          case "GB2312" -> "GBK";
          case "Big5" -> "x-windows-950";
          default -> "";
        };
    return !wider.isEmpty() && Charset.isSupported(wider) ? Charset.forName(wider) : named;
  }

  public static byte[] convert(byte[] bytes, Charset from, Charset to) {
    return from.equals(to) ? bytes : encode(decode(bytes, from), to);
  }

  public static String decode(byte[] bytes, Charset encoding) {
    if (encoding.equals(StandardCharsets.UTF_8)) {
      return Utf8.decode(bytes, 0, bytes.length);
    }
    CharsetDecoder decoder = encoding.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out =
        CharBuffer.allocate((int) (bytes.length * Math.max(1, decoder.maxCharsPerByte())) + 1);
    CoderResult result = decoder.decode(in, out, true);
    while (result.isError()) {
      int stray = in.get() & 0xFF;
      out.put((char) (stray < 0x80 ? stray : STRAY + stray));
      result = decoder.decode(in, out, true);
    }
    return out.flip().toString();
  }

  /** A character that the encoding lacks becomes a question mark. */
  public static byte[] encode(String text, Charset encoding) {
    if (encoding.equals(StandardCharsets.UTF_8)) {
      return Utf8.encode(text);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
    int from = 0;
    int at = 0;
    while (at < text.length()) {
      int codePoint = text.codePointAt(at);
      if (Utf8.isStray(codePoint)) {
        bytes.writeBytes(text.substring(from, at).getBytes(encoding));
        bytes.write(codePoint - STRAY);
        from = at + 1;
      }
      at += Character.charCount(codePoint);
    }
    bytes.writeBytes(text.substring(from).getBytes(encoding));
    return bytes.toByteArray();
  }

  /** The encoding, or null. As in ICU, case and punctuation in the name do not count. */
  public static @Nullable Charset find(String name) {
    try {
      Charset exact = Charset.forName(name);
      return exact.canEncode() ? widest(exact) : null;
    } catch (IllegalArgumentException unknown) {
      String wanted = essence(name);
      for (Charset charset : Charset.availableCharsets().values()) {
        boolean named =
            essence(charset.name()).equals(wanted)
                || charset.aliases().stream().anyMatch(alias -> essence(alias).equals(wanted));
        if (named && charset.canEncode()) {
          return widest(charset);
        }
      }
      return null;
    }
  }

  private static String essence(String name) {
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        kept.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return kept.toString();
  }
}
