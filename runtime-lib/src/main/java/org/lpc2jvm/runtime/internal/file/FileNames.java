package org.lpc2jvm.runtime.internal.file;

import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HexFormat;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.Utf8;

/**
 * Spells LPC's file names on disk. New names are UTF-8; one that exists in the mudlib's legacy
 * encoding is found too. Names beyond ASCII go through URIs, which carry bytes whatever the locale.
 */
public final class FileNames {
  private final Charset encoding;
  private final boolean stringsAreLegacy;

  public FileNames(Config config) {
    encoding = config.encoding();
    stringsAreLegacy = config.has(Quirk.BYTE_STRINGS);
  }

  /** The file for a name that is relative to the root. */
  public Path resolve(Path root, String name) {
    if (isAscii(name)) {
      return root.resolve(name);
    }
    Path file = root;
    for (String part : name.split("/", -1)) {
      file = isAscii(part) ? file.resolve(part) : child(file, LpcString.of(part));
    }
    return file;
  }

  /** The last part of a path, as LPC spells it. */
  public LpcString nameOf(Path entry) {
    String plain = String.valueOf(entry.getFileName());
    if (isAscii(plain)) {
      return LpcString.of(plain);
    }
    LpcString stored = storedName(entry);
    if (!Utf8.isValid(stored)) {
      return stringsAreLegacy ? stored : Transcoding.decode(stored, encoding);
    }
    LpcString legacy = stringsAreLegacy ? Transcoding.encode(stored, encoding) : null;
    return legacy == null ? stored : legacy;
  }

  private Path child(Path folder, LpcString name) {
    Path modern = withBytes(folder, stringsAreLegacy ? Transcoding.decode(name, encoding) : name);
    LpcString legacy = stringsAreLegacy ? name : Transcoding.encode(name, encoding);
    if (legacy == null || Files.exists(modern, LinkOption.NOFOLLOW_LINKS)) {
      return modern;
    }
    Path old = withBytes(folder, legacy);
    return Files.exists(old, LinkOption.NOFOLLOW_LINKS) ? old : modern;
  }

  private static Path withBytes(Path folder, LpcString name) {
    String base = folder.toUri().toASCIIString();
    String escaped = HexFormat.of().withPrefix("%").formatHex(name.toBytes());
    return Path.of(URI.create(base + (base.endsWith("/") ? "" : "/") + escaped));
  }

  private static LpcString storedName(Path entry) {
    String uri = entry.toUri().toASCIIString();
    int end = uri.endsWith("/") ? uri.length() - 1 : uri.length();
    StringMaker name = new StringMaker(end);
    int at = uri.lastIndexOf('/', end - 1) + 1;
    while (at < end) {
      boolean escaped = uri.charAt(at) == '%';
      name.addByte(escaped ? HexFormat.fromHexDigits(uri, at + 1, at + 3) : uri.charAt(at));
      at += escaped ? 3 : 1;
    }
    return name.build();
  }

  public static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
