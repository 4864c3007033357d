package org.lpc2jvm.compiler.internal.lex;

/** The classes of bytes in source text. */
public final class Characters {
  private Characters() {}

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isWordStart(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  public static boolean isWordPart(int c) {
    return isWordStart(c) || isDigit(c);
  }

  /** White space within a line. */
  public static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\f' || c == 0x0B;
  }

  /** The value of a digit, or -1 if it is none in this radix. */
  static int digit(int c, int radix) {
    return c >= 0 && c < 0x80 ? Character.digit(c, radix) : -1;
  }
}
