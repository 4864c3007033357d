package org.lpc2jvm.runtime.internal.file;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Encodings;
import org.lpc2jvm.runtime.internal.value.LpcString;

/**
 * Strings between a legacy encoding and UTF-8. A byte that is valid in neither crosses as it is.
 */
final class Transcoding {
  private Transcoding() {}

  /** Legacy bytes as UTF-8. */
  static LpcString decode(LpcString legacy, Charset charset) {
    return legacy.isSingleByte()
        ? legacy
        : LpcString.of(Encodings.decode(legacy.toBytes(), charset));
  }

  /** UTF-8 as legacy bytes, or null if they would not decode to the same text. */
  static @Nullable LpcString encode(LpcString text, Charset charset) {
    if (text.isSingleByte()) {
      return text;
    }
    LpcString legacy = LpcString.wrap(Encodings.encode(text.toString(), charset));
    return decode(legacy, charset).sameBytes(text) ? legacy : null;
  }
}
