package org.lpc2jvm.runtime.internal.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Utf8;

/**
 * Between a legacy encoding and UTF-8. A byte that is valid in neither is carried across as it is.
 */
final class Transcoding {
  private Transcoding() {}

  /** Legacy bytes as UTF-8. */
  static LpcString decode(LpcString legacy, Charset charset) {
    if (legacy.isSingleByte()) {
      return legacy;
    }
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(legacy.toBytes());
    CharBuffer out = CharBuffer.allocate(2 * in.remaining());
    while (decoder.decode(in, out, true).isError()) {
      int stray = in.get() & 0xFF;
      out.put(Utf8.decode(new byte[] {(byte) stray}, 0, 1));
    }
    return LpcString.of(out.flip().toString());
  }

  /** UTF-8 as legacy bytes, or null if the encoding lacks one of its characters. */
  static @Nullable LpcString encode(LpcString text, Charset charset) {
    if (text.isSingleByte()) {
      return text;
    }
    CharsetEncoder encoder = charset.newEncoder();
    CharBuffer in = CharBuffer.wrap(text.toString());
    ByteBuffer out =
        ByteBuffer.allocate(in.remaining() * (int) Math.ceil(encoder.maxBytesPerChar()));
    while (encoder.encode(in, out, true).isError()) {
      char unknown = in.get();
      if (!Utf8.isStray(unknown)) {
        return null;
      }
      out.put((byte) unknown);
    }
    return LpcString.copyOf(out.array(), 0, out.position());
  }
}
