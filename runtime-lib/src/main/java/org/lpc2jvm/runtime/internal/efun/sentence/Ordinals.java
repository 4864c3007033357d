package org.lpc2jvm.runtime.internal.efun.sentence;

import org.lpc2jvm.runtime.internal.value.Ascii;

/** Words such as "second" and "21st". */
final class Ordinals {
  static final int NONE = -1;

  private Ordinals() {}

  /** The place that a word stands for, or {@link #NONE}. */
  static int valueOf(String word) {
    return switch (word) {
      case "a", "an", "any", "first" -> 1;
      case "second", "other" -> 2;
      case "third" -> 3;
      case "fourth" -> 4;
      case "fifth" -> 5;
      case "sixth" -> 6;
      case "seventh" -> 7;
      case "eighth" -> 8;
      case "ninth" -> 9;
      default -> inFigures(word);
    };
  }

  private static int inFigures(String word) {
    int digits = 0;
    long value = 0;
    for (; digits < word.length() && Ascii.isDigit(word.charAt(digits)); digits++) {
      value = Math.min(value * 10 + word.charAt(digits) - '0', Integer.MAX_VALUE);
    }
    return digits > 0 && word.substring(digits).equals(suffix(word, digits)) ? (int) value : NONE;
  }

  private static String suffix(String word, int digits) {
    if (digits > 1 && word.charAt(digits - 2) == '1') {
      return "th";
    }
    return switch (word.charAt(digits - 1)) {
      case '1' -> "st";
      case '2' -> "nd";
      case '3' -> "rd";
      default -> "th";
    };
  }
}
