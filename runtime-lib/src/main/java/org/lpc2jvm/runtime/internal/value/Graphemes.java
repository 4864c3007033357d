package org.lpc2jvm.runtime.internal.value;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds extended grapheme clusters in UTF-8. */
public final class Graphemes {
  private static final Pattern CLUSTER = Pattern.compile("\\X");
  private static final int LONGEST_CLUSTER = 256;

  private Graphemes() {}

  /** The byte offset after the cluster that starts at {@code at}. */
  public static int next(LpcString text, int at) {
    int first = Utf8.codePointAt(text, at);
    int end = at + Utf8.lengthOf(first);
    if (end == text.length || (standsAlone(first) && standsAlone(Utf8.codePointAt(text, end)))) {
      return end;
    }
    Matcher cluster =
        CLUSTER.matcher(
            Utf8.decode(text.bytes, text.offset + at, Math.min(LONGEST_CLUSTER, text.length - at)));
    return cluster.lookingAt() ? at + Utf8.encode(cluster.group()).length : end;
  }

  private static boolean standsAlone(int codePoint) {
    return codePoint < 0x300
        ? codePoint != '\r'
        : (codePoint >= 0x4E00 && codePoint <= 0x9FFF)
            || (codePoint >= 0x3000 && codePoint <= 0x3020)
            || (codePoint >= 0xFF01 && codePoint <= 0xFF60);
  }
}
