package org.lpc2jvm.runtime.internal.value;

/** The character classes of C's default locale. */
public final class Ascii {
  /** What to add to a capital to make it small. */
  public static final int CASE_DISTANCE = 'a' - 'A';

  private Ascii() {}

  /** The byte at an offset, or 0 past the end. */
  public static int peek(LpcString text, int at) {
    return at < text.byteLength() ? text.byteAt(at) : 0;
  }

  public static boolean isDigit(int code) {
    return code >= '0' && code <= '9';
  }

  public static boolean isLower(int code) {
    return code >= 'a' && code <= 'z';
  }

  public static boolean isUpper(int code) {
    return code >= 'A' && code <= 'Z';
  }

  public static boolean isLetter(int code) {
    return isLower(code) || isUpper(code);
  }

  public static boolean isWordPart(int code) {
    return isLetter(code) || isDigit(code) || code == '_';
  }

  public static boolean isSpace(int code) {
    return code == ' ' || (code >= '\t' && code <= '\r');
  }

  /** Whether a byte can only be the second or later of a code point in UTF-8. */
  public static boolean isContinuation(int code) {
    return (code & 0xC0) == 0x80;
  }

  public static int toLower(int code) {
    return isUpper(code) ? code + CASE_DISTANCE : code;
  }

  /** The value of a digit in base 10 or 16, or -1. */
  public static int digit(int code, int base) {
    if (isDigit(code)) {
      return code - '0';
    }
    int small = toLower(code);
    return base == 16 && small >= 'a' && small <= 'f' ? small - 'a' + 10 : -1;
  }
}
