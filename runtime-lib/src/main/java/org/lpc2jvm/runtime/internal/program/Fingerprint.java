package org.lpc2jvm.runtime.internal.program;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Tells one content of a file from another, without the start-up cost of a message digest. */
public final class Fingerprint {
  private Fingerprint() {}

  /** The fingerprint of a file's bytes; empty for a file that is missing. */
  public static String of(byte @Nullable [] bytes) {
    if (bytes == null) {
      return "";
    }
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    first.update(bytes);
    second.update(bytes);
    return Integer.toHexString(bytes.length)
        + "-"
        + Long.toHexString((first.getValue() << 32) | second.getValue());
  }
}
