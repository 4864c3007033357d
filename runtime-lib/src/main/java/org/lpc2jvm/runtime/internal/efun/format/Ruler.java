package org.lpc2jvm.runtime.internal.efun.format;

import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.Graphemes;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Text;
import org.lpc2jvm.runtime.internal.value.UnicodeTable;
import org.lpc2jvm.runtime.internal.value.Utf8;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Measures text in terminal columns. In the MudOS dialect each byte is a column. */
enum Ruler {
  CHARACTERS(false, false),
  CHARACTERS_WITHOUT_COLOURS(false, true),
  BYTES(true, false),
  BYTES_WITHOUT_COLOURS(true, true);

  private static final int ESCAPE = 0x1B;
  private static final int DELETE = 0x7F;
  private static final int JOINER = 0x200D;
  private static final int FIRST_SKIN_TONE = 0x1F3FB;
  private static final int LAST_SKIN_TONE = 0x1F3FF;

  private final boolean bytes;
  private final boolean skipsColours;

  Ruler(boolean bytes, boolean skipsColours) {
    this.bytes = bytes;
    this.skipsColours = skipsColours;
  }

  /** The ruler that a world's dialect and config ask for. */
  static Ruler of(Machine machine) {
    boolean skipsColours = machine.settings().isOn(Setting.SPRINTF_IGNORES_ANSI);
    if (machine.text() == Text.BYTES) {
      return skipsColours ? BYTES_WITHOUT_COLOURS : BYTES;
    }
    return skipsColours ? CHARACTERS_WITHOUT_COLOURS : CHARACTERS;
  }

  /** Whether the bytes in {@code [from, to)} take a column each on every ruler. */
  static boolean isPlain(LpcString text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (!isPlain(text.byteAt(at))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPlain(int code) {
    return code >= ' ' && code < DELETE;
  }

  /** The width of the bytes in {@code [from, to)}. */
  int width(LpcString text, int from, int to) {
    if (this == BYTES) {
      return to - from;
    }
    int width = 0;
    int previous = 0;
    int at = from;
    while (at < to) {
      int afterColours = skipColours(text, at, to);
      if (afterColours > at) {
        at = afterColours;
      } else if (bytes) {
        width++;
        at++;
      } else {
        int code = Utf8.codePointAt(text, at);
        width += widthAfter(previous, code);
        previous = code;
        at += Utf8.lengthOf(code);
      }
    }
    return width;
  }

  /**
   * The end of the longest start of {@code [from, to)} that fits. It has at least one character.
   */
  int fit(LpcString text, int from, int to, int room) {
    int width = 0;
    int at = skipColours(text, from, to);
    while (at < to && (width < room || width == 0)) {
      int end = next(text, at);
      int wider = width + width(text, at, end);
      if (wider > room && width > 0) {
        break;
      }
      width = wider;
      at = skipColours(text, end, to);
    }
    return Math.min(at, to);
  }

  /** The end of the line of a wrapped column that starts at {@code from}. */
  int wrap(LpcString text, int from, int room) {
    int length = text.byteLength();
    int width = 0;
    int at = skipColours(text, from, length);
    while (at < length && text.byteAt(at) != '\n' && width < room) {
      boolean plain = isPlain(text.byteAt(at)) && Ascii.peek(text, at + 1) <= DELETE;
      int end = plain ? at + 1 : next(text, at);
      int wider = width + (plain ? 1 : width(text, at, end));
      if (wider > room && (width == 0 || (end < length && text.byteAt(end) == '\n'))) {
        return end;
      }
      if (wider > room) {
        break;
      }
      width = wider;
      at = skipColours(text, end, length);
    }
    if (at < length && text.byteAt(at) != '\n' && text.byteAt(at) != ' ') {
      at = bytes ? lastSpace(text, from, at) : nearestBreak(text, from, at);
    }
    return !bytes && at - from > 1 && text.byteAt(at - 1) == ' ' ? at - 1 : at;
  }

  private int next(LpcString text, int at) {
    return bytes ? at + 1 : Graphemes.next(text, at);
  }

  /** MudOS breaks at a space, and cuts a word that is too long. */
  private static int lastSpace(LpcString text, int from, int full) {
    for (int at = full - 1; at >= from; at--) {
      if (text.byteAt(at) == ' ') {
        return at;
      }
    }
    return full;
  }

  /** FluffOS breaks where Unicode allows, and lets a word that is too long stick out. */
  private static int nearestBreak(LpcString text, int from, int full) {
    int word = full;
    while (word > from && isLetterOrDigit(text.byteAt(word))) {
      word--;
    }
    if (word > from && text.byteAt(word) == ' ' && endsPlainWord(text.byteAt(word - 1))) {
      // Between two plain words there is no need for the rules.
      return word + 1;
    }
    LineBreaks breaks = new LineBreaks(text, from);
    int fitting = from;
    int beyond = breaks.next();
    while (beyond <= full) {
      fitting = beyond;
      beyond = breaks.next();
    }
    if (fitting == from) {
      return text.byteAt(beyond - 1) == '\n' ? beyond - 1 : beyond;
    }
    for (int at = from; at < fitting; at++) {
      if (text.byteAt(at) != ' ') {
        return fitting;
      }
    }
    return full;
  }

  private static boolean isLetterOrDigit(int code) {
    return Ascii.isLetter(code) || Ascii.isDigit(code);
  }

  private static boolean endsPlainWord(int code) {
    return isLetterOrDigit(code) || code == ',' || code == '.';
  }

  private static int widthAfter(int previous, int code) {
    boolean skinTone = code >= FIRST_SKIN_TONE && code <= LAST_SKIN_TONE;
    if (previous == JOINER || (skinTone && previous != 0)) {
      return 0;
    }
    if (code <= DELETE) {
      return isPlain(code) ? 1 : 0;
    }
    return UnicodeTable.of(code).width();
  }

  /** The offset after any ANSI colour sequences at {@code from}. */
  private int skipColours(LpcString text, int from, int to) {
    int at = from;
    while (skipsColours && at + 2 < to && text.byteAt(at) == ESCAPE && text.byteAt(at + 1) == '[') {
      int end = at + 2;
      while (end < to && (text.byteAt(end) == ';' || Ascii.isDigit(text.byteAt(end)))) {
        end++;
      }
      if (end == to || text.byteAt(end) != 'm') {
        break;
      }
      at = end + 1;
    }
    return at;
  }
}
