package org.lpc2jvm.runtime.internal.value;

/** The decimal form of an int, written straight into the bytes of a string. */
public final class Decimal {
  private static final int MOST_DIGITS = 19;

  private Decimal() {}

  /** How many bytes the number takes, its sign included. */
  public static int length(long number) {
    // Negated, so that the lowest long needs no case of its own.
    long rest = number < 0 ? number : -number;
    int digits = 1;
    for (long bound = -10; digits < MOST_DIGITS && rest <= bound; bound *= 10) {
      digits++;
    }
    return number < 0 ? digits + 1 : digits;
  }

  /** Writes the number so that it ends just before {@code end}. */
  static void write(long number, byte[] bytes, int end) {
    int at = end;
    long rest = number < 0 ? number : -number;
    do {
      bytes[--at] = (byte) ('0' - rest % 10);
      rest /= 10;
    } while (rest != 0);
    if (number < 0) {
      bytes[at - 1] = '-';
    }
  }
}
