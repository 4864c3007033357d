package org.lpc2jvm.runtime.internal.efun.text;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** Reads one number from text, in the forms that C's {@code strtoll} and {@code strtod} take. */
final class NumberReader {
  private final LpcString text;
  private final boolean negative;
  private int at;

  NumberReader(LpcString text, int from) {
    this.text = text;
    at = from;
    while (Ascii.isSpace(peek(0))) {
      at++;
    }
    negative = peek(0) == '-';
    if (negative || peek(0) == '+') {
      at++;
    }
  }

  /** Whether {@code 0x} and a hexadecimal digit stand at an offset. */
  static boolean hasHexPrefix(LpcString text, int at) {
    return Ascii.peek(text, at) == '0'
        && Ascii.toLower(Ascii.peek(text, at + 1)) == 'x'
        && Ascii.digit(Ascii.peek(text, at + 2), 16) >= 0;
  }

  /** The offset after the number that was read. */
  int end() {
    return at;
  }

  /** The int, the nearest one if it is too large, or null if there are no digits. */
  @Nullable Object readInt(int base) {
    if (base == 16 && hasHexPrefix(text, at)) {
      at += 2;
    }
    int first = at;
    long number = 0;
    for (int digit = Ascii.digit(peek(0), base); digit >= 0; digit = Ascii.digit(peek(0), base)) {
      if (number > Integer.MAX_VALUE && number > (Long.MAX_VALUE - digit) / base) {
        skipDigits(base);
        return negative ? Long.MIN_VALUE : Long.MAX_VALUE;
      }
      number = number * base + digit;
      at++;
    }
    if (at == first) {
      return null;
    }
    return negative ? -number : number;
  }

  /** The float, or null if there is none. */
  @Nullable Object readFloat() {
    if (skipWord("infinity") || skipWord("inf")) {
      return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (skipWord("nan")) {
      return Double.NaN;
    }
    int start = at;
    boolean hexadecimal = hasHexPrefix(text, at);
    int base = hexadecimal ? 16 : 10;
    at += hexadecimal ? 2 : 0;
    int digits = skipDigits(base);
    if (peek(0) == '.') {
      at++;
      digits += skipDigits(base);
    }
    if (digits == 0) {
      return null;
    }
    boolean hasExponent = skipExponent(hexadecimal ? 'p' : 'e');
    String number = text.substring(start, at).toString();
    double magnitude = Double.parseDouble(hexadecimal && !hasExponent ? number + "p0" : number);
    return negative ? -magnitude : magnitude;
  }

  private boolean skipExponent(int letter) {
    int firstDigit = peek(1) == '-' || peek(1) == '+' ? 2 : 1;
    if (Ascii.toLower(peek(0)) != letter || !Ascii.isDigit(peek(firstDigit))) {
      return false;
    }
    at += firstDigit;
    skipDigits(10);
    return true;
  }

  private int skipDigits(int base) {
    int start = at;
    while (Ascii.digit(peek(0), base) >= 0) {
      at++;
    }
    return at - start;
  }

  private boolean skipWord(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (Ascii.toLower(peek(i)) != word.charAt(i)) {
        return false;
      }
    }
    at += word.length();
    return true;
  }

  private int peek(int ahead) {
    return Ascii.peek(text, at + ahead);
  }
}
