package org.lpc2jvm.runtime.internal.efun.parsecommand;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Ascii;

/** The numbers that {@code parse_command} reads: "3", "twentyone", and as a negative "third". */
final class Numerals {
  private static final List<String> SMALL =
      List.of(
          ("one two three four five six seven eight nine ten eleven twelve thirteen fourteen"
                  + " fifteen sixteen seventeen eighteen nineteen")
              .split(" "));
  private static final List<String> SMALL_ORDINALS =
      List.of(
          ("first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"
                  + " thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth")
              .split(" "));

  /** Twenty to ninety, without the "y" or "ieth". */
  private static final List<String> TENS =
      List.of("twent", "thirt", "fort", "fift", "sixt", "sevent", "eight", "ninet");

  private Numerals() {}

  /** The number that a word stands for, or null. A word need only begin with its figures. */
  static @Nullable Long valueOf(String word) {
    Long figures = inFigures(word);
    if (figures != null) {
      return figures;
    }
    long small = small(word);
    if (small != 0 || word.isEmpty()) {
      return small;
    }
    for (int i = 0; i < TENS.size(); i++) {
      String stem = TENS.get(i);
      long tens = 10L * (i + 2);
      if (word.equals(stem + "y")) {
        return tens;
      }
      if (word.equals(stem + "ieth")) {
        return -tens;
      }
      long units = word.startsWith(stem + "y") ? small(word.substring(stem.length() + 1)) : 0;
      if (units != 0 && Math.abs(units) < 10) {
        return Long.signum(units) * tens + units;
      }
    }
    return null;
  }

  /** From 1 to 19, negative for an ordinal; 0 for any other word. */
  private static long small(String word) {
    return (long) SMALL.indexOf(word) - SMALL_ORDINALS.indexOf(word);
  }

  private static @Nullable Long inFigures(String word) {
    int start = word.startsWith("+") ? 1 : 0;
    int end = start;
    long value = 0;
    for (; end < word.length() && Ascii.isDigit(word.charAt(end)); end++) {
      value = value * 10 + word.charAt(end) - '0';
      if (value > Integer.MAX_VALUE) {
        return null;
      }
    }
    return end == start ? null : value;
  }
}
