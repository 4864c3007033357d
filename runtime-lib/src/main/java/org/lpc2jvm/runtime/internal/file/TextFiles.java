package org.lpc2jvm.runtime.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** Reads and writes files of text in the mudlib's encoding. Safe to call from any thread. */
public final class TextFiles {
  /** The largest file that is converted to UTF-8 for the sake of text that is added to it. */
  private static final int MAX_CONVERTED = 64 << 20;

  private final FileEncoding encoding;

  TextFiles(FileEncoding encoding) {
    this.encoding = encoding;
  }

  /** The text in the first {@code limit} bytes, unpacked if the file is in gzip's format. */
  public LpcString read(Path file, int limit) throws IOException {
    return encoding.decodeFile(LpcString.wrap(FileContents.readUnpacked(file, limit)));
  }

  public void overwrite(Path file, LpcString text, boolean packed) throws IOException {
    Files.write(file, content(encoding.encodeFile(text), packed));
  }

  public void append(Path file, LpcString text, boolean packed) throws IOException {
    LpcString bytes = encoding.converts() && isMarked(file) ? text : encoding.encode(text);
    if (bytes != null) {
      FileContents.append(file, content(bytes, packed));
      return;
    }
    byte[] old =
        Files.exists(file) ? FileContents.readUnpacked(file, MAX_CONVERTED + 1) : new byte[0];
    if (old.length > MAX_CONVERTED) {
      throw new IOException("File too large to convert to UTF-8");
    }
    LpcString whole = encoding.decode(LpcString.wrap(old)).concat(text);
    FileContents.replace(file, content(encoding.encodeFile(whole), packed));
  }

  private static boolean isMarked(Path file) throws IOException {
    return Files.isRegularFile(file)
        && LpcString.wrap(FileContents.readUnpacked(file, FileEncoding.UTF8_MARK.byteLength()))
            .sameBytes(FileEncoding.UTF8_MARK);
  }

  private static byte[] content(LpcString bytes, boolean packed) throws IOException {
    return packed ? FileContents.packed(bytes.toBytes()) : bytes.toBytes();
  }
}
