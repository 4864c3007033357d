package org.lpc2jvm.runtime.internal.config;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Undoes what editors do to a text file: a byte-order mark, UTF-16, DOS and Mac line ends, and a
 * closing Ctrl-Z.
 */
public final class SavedText {
  private static final byte CTRL_Z = 0x1A;

  /** Bounds the rescanning of a line that is full of carriage returns. */
  private static final int MAX_QUOTED_LINE = 4096;

  private SavedText() {}

  /**
   * The plain text of a file, with one {@code \n} for each line end.
   *
   * @param assumed the file's encoding, unless the file itself shows another
   * @param wanted the encoding of the result
   */
  public static byte[] plain(byte[] saved, Charset assumed, Charset wanted) {
    int markLength = 0;
    Charset actual = assumed;
    if (startsWith(saved, 0xEF, 0xBB) && saved.length > 2 && saved[2] == (byte) 0xBF) {
      markLength = 3;
      actual = StandardCharsets.UTF_8;
    } else if (startsWith(saved, 0xFF, 0xFE) || startsWith(saved, 0xFE, 0xFF)) {
      actual = StandardCharsets.UTF_16;
    } else if (hasWideAscii(saved, 0)) {
      actual = StandardCharsets.UTF_16LE;
    } else if (hasWideAscii(saved, 1)) {
      actual = StandardCharsets.UTF_16BE;
    }
    byte[] text = markLength == 0 ? saved : Arrays.copyOfRange(saved, markLength, saved.length);
    return withPlainLineEnds(withoutCtrlZ(Encodings.convert(text, actual, wanted)));
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }

  /**
   * Whether the text opens with ASCII in UTF-16, which no other encoding of a source looks like.
   */
  private static boolean hasWideAscii(byte[] bytes, int low) {
    return bytes.length >= 4
        && bytes.length % 2 == 0
        && bytes[low] > 0
        && bytes[1 - low] == 0
        && bytes[2 + low] > 0
        && bytes[3 - low] == 0;
  }

  private static byte[] withoutCtrlZ(byte[] text) {
    int end = text.length;
    for (int at = end - 1; at >= 0 && text[at] >= 0 && text[at] <= ' '; at--) {
      if (text[at] == CTRL_Z) {
        end = at;
      }
    }
    return end == text.length ? text : Arrays.copyOf(text, end);
  }

  private static byte[] withPlainLineEnds(byte[] text) {
    int first = 0;
    while (first < text.length && text[first] != '\r') {
      first++;
    }
    if (first == text.length) {
      return text;
    }
    byte[] plain = new byte[text.length];
    int size = 0;
    int lineStart = 0;
    int at = 0;
    while (at < text.length) {
      int end = at;
      while (end < text.length && text[end] == '\r') {
        end++;
      }
      if (end == at) {
        plain[size++] = text[at++];
      } else {
        boolean besideNewline =
            (end < text.length && text[end] == '\n') || (at > 0 && text[at - 1] == '\n');
        if (!besideNewline) {
          boolean quoted = endsWithinQuotes(plain, lineStart, size);
          Arrays.fill(plain, size, size + end - at, (byte) (quoted ? '\r' : '\n'));
          size += end - at;
        }
        at = end;
      }
      if (size > 0 && plain[size - 1] == '\n') {
        lineStart = size;
      }
    }
    return Arrays.copyOf(plain, size);
  }

  /** A lone carriage return within a literal is a character of it rather than a line end. */
  private static boolean endsWithinQuotes(byte[] line, int from, int to) {
    if (to - from > MAX_QUOTED_LINE) {
      return true;
    }
    boolean quoted = false;
    int at = from;
    while (at < to) {
      byte c = line[at++];
      if (c == '\\') {
        if (at++ == to) {
          return false;
        }
      } else if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && c == '/' && at < to && (line[at] == '/' || line[at] == '*')) {
        return false;
      } else if (!quoted && c == '\'' && at + 1 < to && line[at + 1] == '\'') {
        at += 2;
      }
    }
    return quoted;
  }
}
