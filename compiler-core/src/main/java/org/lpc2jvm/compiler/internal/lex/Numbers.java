package org.lpc2jvm.compiler.internal.lex;

/** Reads decimal, hexadecimal, binary and floating literals, whose digits {@code _} may group. */
final class Numbers {
  private Numbers() {}

  static void read(Scanner in) {
    int radix = radixOfPrefix(in);
    if (radix != 10) {
      in.at += 2;
      in.emit(Kind.INT, grouped(in, radix));
      return;
    }
    long whole = grouped(in, 10);
    int wholeEnd = in.at;
    if (in.peek() == '.' && in.peek(1) != '.') {
      in.at++;
      int fraction = in.at;
      grouped(in, 10);
      if (in.at > fraction) {
        exponent(in);
      }
    } else {
      exponent(in);
    }
    if (in.at == wholeEnd) {
      in.emit(Kind.INT, whole);
    } else {
      in.emit(Kind.FLOAT, Double.parseDouble(in.ascii(in.start, in.at).replace("_", "")));
    }
  }

  /** The value of the digits ahead, which stops growing at the largest int. */
  static long digits(Scanner in, int radix) {
    return accumulate(in, radix, 0);
  }

  private static int radixOfPrefix(Scanner in) {
    int radix =
        switch (in.peek(1)) {
          case 'x', 'X' -> 16;
          case 'b', 'B' -> 2;
          default -> 10;
        };
    return in.peek() == '0' && Characters.digit(in.peek(2), radix) >= 0 ? radix : 10;
  }

  private static long grouped(Scanner in, int radix) {
    long value = digits(in, radix);
    while (Characters.digit(in.peek(1), radix) >= 0 && in.accept('_')) {
      value = accumulate(in, radix, value);
    }
    return value;
  }

  private static long accumulate(Scanner in, int radix, long before) {
    long value = before;
    while (Characters.digit(in.peek(), radix) >= 0) {
      int digit = Characters.digit(in.next(), radix);
      value = value > (Long.MAX_VALUE - digit) / radix ? Long.MAX_VALUE : value * radix + digit;
    }
    return value;
  }

  private static void exponent(Scanner in) {
    int sign = in.peek(1) == '+' || in.peek(1) == '-' ? 1 : 0;
    if ((in.peek() == 'e' || in.peek() == 'E') && Characters.isDigit(in.peek(1 + sign))) {
      in.at += 1 + sign;
      grouped(in, 10);
    }
  }
}
