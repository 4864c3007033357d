package org.lpc2jvm.runtime.internal.efun.format;

import java.util.Locale;
import org.lpc2jvm.runtime.internal.value.Floats;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;

/** The numeric conversions of {@code sprintf}, before any padding. */
final class PrintedNumbers {
  /** Enough for every decimal of the smallest float; FluffOS cuts a number here. */
  private static final int LONGEST = 1077;

  private PrintedNumbers() {}

  /**
   * The text of a value under the conversion letter {@code type}.
   *
   * @param sign what comes before a decimal number that is not negative, or 0
   * @param wanted the precision, or 0 for none
   */
  static LpcString of(Object value, int type, int sign, int wanted) {
    boolean decimal = type == 'd' || type == 'f' || type == 'g';
    if (!Values.isInt(value) && !(decimal && value instanceof Double)) {
      throw new LpcError("ERROR: (s)printf(): Incorrect argument type to %" + (char) type + ".\n");
    }
    int precision = Math.min(wanted, LONGEST);
    String text =
        type == 'f' || type == 'g'
            ? ofFloat(Values.asDouble(value), type, precision)
            : ofInt(value, type, precision);
    if (decimal && sign != 0 && text.charAt(0) != '-') {
      text = (char) sign + text;
    }
    return LpcString.of(text.length() > LONGEST ? text.substring(0, LONGEST) : text);
  }

  private static String ofFloat(double number, int type, int precision) {
    if (precision == 0) {
      return type == 'f' ? Floats.fixed(number) : Floats.general(number);
    }
    return type == 'f' ? Floats.fixed(number, precision) : Floats.general(number, precision);
  }

  private static String ofInt(Object value, int type, int precision) {
    long number =
        value instanceof Double real ? Floats.truncate(Math.floor(real)) : Values.asLong(value);
    String text =
        switch (type) {
          case 'o' -> Long.toOctalString(number);
          case 'x' -> Long.toHexString(number);
          case 'X' -> Long.toHexString(number).toUpperCase(Locale.ROOT);
          default -> Long.toString(number);
        };
    int firstDigit = text.charAt(0) == '-' ? 1 : 0;
    int zeros = precision - (text.length() - firstDigit);
    return zeros <= 0
        ? text
        : text.substring(0, firstDigit) + "0".repeat(zeros) + text.substring(firstDigit);
  }
}
