package org.lpc2jvm.runtime.internal.efun.format;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;

/** One {@code %} directive of a {@code sprintf} format. It does not change once it is parsed. */
final class PrintField {
  /** For {@link #widthStar} and {@link #precisionStar}: the number is in the format itself. */
  static final int NO_STAR = -1;

  private static final int AWAITED = -1;
  private static final int AS_WIDTH = -2;
  private static final String TYPES = "sdOcfgoxXi";

  /** The plain text before the directive. */
  final LpcString lead;

  /** The conversion letter; 0 if the directive has no valid one. */
  int type;

  int width;

  /** 0 for none, and negative if one was announced but not given. */
  int precision;

  /** How many arguments come before the value, for its width and precision. */
  int stars;

  int widthStar = NO_STAR;
  int precisionStar = NO_STAR;
  boolean left;
  boolean centred;
  boolean eachItem;
  boolean column;
  boolean table;

  /** Whether the line of the format ends with this directive. */
  boolean endsLine;

  boolean endsFormat;

  /** What to pad with, or null for spaces. */
  @Nullable LpcString pad;

  /** How many characters of the padding text were written with a backslash. */
  int padEscapes;

  /** What is wrong with the padding text. */
  @Nullable String fault;

  private boolean space;
  private boolean plus;

  PrintField(LpcString lead) {
    this.lead = lead;
  }

  /** What comes before a number that is not negative, or 0. */
  int sign() {
    if (plus == space) {
      return 0;
    }
    return plus ? '+' : ' ';
  }

  /** Reads the directive whose {@code %} is before {@code from}, and gives the offset after it. */
  int parse(LpcString source, int from) {
    int at = from;
    while (at < source.byteLength() && fault == null) {
      int code = source.byteAt(at);
      if (TYPES.indexOf(code) >= 0) {
        type = code == 'i' ? 'd' : code;
        endsFormat = at + 1 == source.byteLength();
        endsLine = endsFormat || source.byteAt(at + 1) == '\n';
        return at + 1;
      }
      if (Ascii.isDigit(code)) {
        at = parseNumber(source, at);
      } else if (code == '\'') {
        at = parsePad(source, at + 1);
      } else if (parseFlag(code)) {
        at++;
      } else {
        return at + 1;
      }
    }
    return source.byteLength();
  }

  private boolean parseFlag(int code) {
    switch (code) {
      case ' ' -> space = true;
      case '+' -> plus = true;
      case '-' -> left = true;
      case '|' -> centred = true;
      case '@' -> eachItem = true;
      case '=' -> column = true;
      case '#' -> table = true;
      case '.', ':' -> {
        precision = code == '.' ? AWAITED : AS_WIDTH;
        precisionStar = NO_STAR;
      }
      case '*' -> setSize(0, stars++);
      default -> {
        return false;
      }
    }
    return true;
  }

  private int parseNumber(LpcString source, int from) {
    int next = Ascii.peek(source, from + 1);
    boolean zeroPads = next == '*' || (next != '0' && Ascii.isDigit(next));
    if (precision != AWAITED && source.byteAt(from) == '0' && zeroPads) {
      pad = source.substring(from, from + 1);
    }
    long number = 0;
    int at = from;
    for (; Ascii.isDigit(Ascii.peek(source, at)); at++) {
      number = Math.min(Integer.MAX_VALUE, number * 10 + source.byteAt(at) - '0');
    }
    setSize((int) number, NO_STAR);
    return at;
  }

  private void setSize(int number, int star) {
    if (precision != AWAITED) {
      width = number;
      widthStar = star;
    }
    if (precision < 0) {
      precision = number;
      precisionStar = star;
    }
  }

  private int parsePad(LpcString source, int from) {
    StringMaker text = new StringMaker(source.byteLength());
    for (int at = from; at < source.byteLength(); at++) {
      int code = source.byteAt(at);
      if (code == '\'') {
        pad = text.build();
        if (pad.isEmpty()) {
          fault = Page.EMPTY_PAD;
        }
        return at + 1;
      }
      if (code == '\\' && at + 1 < source.byteLength()) {
        code = source.byteAt(++at);
        padEscapes++;
        if (code != '\'' && code != '\\') {
          fault = "padding string '\\' must be followed by another '\\' or single quote";
          return at;
        }
      }
      text.addByte(code);
    }
    fault = "Unexpected end of format string.";
    return source.byteLength();
  }
}
