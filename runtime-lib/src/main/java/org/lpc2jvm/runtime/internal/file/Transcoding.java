package org.lpc2jvm.runtime.internal.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Encodings;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Utf8;

/**
 * Between a legacy encoding and UTF-8. A byte that is valid in neither is carried across as it is.
 */
final class Transcoding {
  private Transcoding() {}

  /** Legacy bytes as UTF-8. */
  static LpcString decode(LpcString legacy, Charset charset) {
    return legacy.isSingleByte()
        ? legacy
        : LpcString.of(Encodings.decode(legacy.toBytes(), charset));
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
