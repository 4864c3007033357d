package org.lpc2jvm.runtime.internal.file;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.value.LpcString;

/**
 * How text in the mudlib's data files becomes strings, and back. Only the default dialect with a
 * legacy encoding converts anything. There, a file that the encoding cannot hold is kept in UTF-8
 * behind a byte-order mark, so no character is lost and no encoding is guessed.
 */
public final class FileEncoding {
  public static final LpcString UTF8_MARK = LpcString.of("\uFEFF");

  private final Charset charset;
  private final boolean converts;

  FileEncoding(Config config) {
    charset = config.encoding();
    converts = !config.has(Quirk.BYTE_STRINGS) && !charset.equals(StandardCharsets.UTF_8);
  }

  /** Whether strings and files are in different encodings. */
  public boolean converts() {
    return converts;
  }

  /** The text of a whole file. */
  public LpcString decodeFile(LpcString content) {
    return converts && content.matchesAt(0, UTF8_MARK)
        ? content.substring(UTF8_MARK.byteLength(), content.byteLength())
        : decode(content);
  }

  /** The content of a whole file. */
  public LpcString encodeFile(LpcString text) {
    LpcString legacy = encode(text);
    return legacy == null ? UTF8_MARK.concat(text) : legacy;
  }

  /** A piece of a file that has no mark. */
  public LpcString decode(LpcString bytes) {
    return converts ? Transcoding.decode(bytes, charset) : bytes;
  }

  /** A piece of a file that has no mark, or null if the encoding cannot hold it. */
  public @Nullable LpcString encode(LpcString text) {
    return converts ? Transcoding.encode(text, charset) : text;
  }
}
