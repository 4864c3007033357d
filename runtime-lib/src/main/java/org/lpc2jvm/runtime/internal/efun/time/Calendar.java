package org.lpc2jvm.runtime.internal.efun.time;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names and shorthand formats that writing and reading times have in common. */
final class Calendar {
  static final int HALF_DAY = 12;
  static final int DAYS_PER_WEEK = 7;
  static final int CENTURY = 100;

  /** The letters in the short form of a name. */
  static final int SHORT_NAME = 3;

  static final List<String> DAYS =
      List.of("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday");
  static final List<String> MONTHS =
      List.of(
          "January",
          "February",
          "March",
          "April",
          "May",
          "June",
          "July",
          "August",
          "September",
          "October",
          "November",
          "December");
  static final List<String> SHORT_DAYS = shortened(DAYS);
  static final List<String> SHORT_MONTHS = shortened(MONTHS);
  static final List<String> HALVES = List.of("AM", "PM");

  private Calendar() {}

  /** From 0 for Sunday. */
  static int weekday(ZonedDateTime moment) {
    return moment.getDayOfWeek().getValue() % DAYS_PER_WEEK;
  }

  /** The format that a conversion is short for, or null. */
  static @Nullable String expansion(int conversion) {
    return switch (conversion) {
      case 'c' -> "%a %b %e %H:%M:%S %Y";
      case 'D', 'x' -> "%m/%d/%y";
      case 'F' -> "%Y-%m-%d";
      case 'r' -> "%I:%M:%S %p";
      case 'R' -> "%H:%M";
      case 'T', 'X' -> "%H:%M:%S";
      default -> null;
    };
  }

  private static List<String> shortened(List<String> names) {
    List<String> shortNames = new ArrayList<>();
    for (String name : names) {
      shortNames.add(name.substring(0, SHORT_NAME));
    }
    return List.copyOf(shortNames);
  }
}
