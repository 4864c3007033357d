package org.lpc2jvm.runtime.internal.efun.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcError;

/**
 * C's {@code strptime} and then {@code mktime}: what a format leaves out is as on day 0 of 1900.
 */
final class TimeReader {

  /** Years of two digits run from 1969 to 2068. */
  private static final int FIRST_SHORT_YEAR = 69;

  private static final int UNSET = -1;
  private static final int MAX_EPOCH_DIGITS = 18;
  private static final Pattern OFFSET = Pattern.compile("Z|[-+]\\d\\d(:?[0-5]\\d)?");

  private final String text;
  private final ZoneId zone;
  private int at;

  private int year = 1900;
  private int century = UNSET;
  private boolean shortYear;
  private int month = UNSET;
  private int day = UNSET;
  private int dayOfYear = UNSET;
  private int hour;
  private boolean clockHour;
  private boolean afternoon;
  private int minute;
  private int second;

  /** Tells apart the two times that read alike when clocks go back; only {@code %s} knows it. */
  private @Nullable ZoneOffset knownOffset;

  TimeReader(String text, ZoneId zone) {
    this.text = text;
    this.zone = zone;
  }

  long read(String format) {
    try {
      match(format);
      return ZonedDateTime.ofLocal(localTime(), zone, knownOffset).toEpochSecond();
    } catch (DateTimeException beyondTheCalendar) {
      throw mismatch();
    }
  }

  private LocalDateTime localTime() {
    int fullYear =
        century == UNSET
            ? year
            : century * Calendar.CENTURY + (shortYear ? year % Calendar.CENTURY : 0);
    if (dayOfYear != UNSET) {
      LocalDate date = LocalDate.of(fullYear, 1, 1).plusDays(dayOfYear - 1L);
      month = month == UNSET ? date.getMonthValue() : month;
      day = day == UNSET ? date.getDayOfMonth() : day;
    }
    return LocalDate.of(fullYear, Math.max(month, 1), 1)
        .atStartOfDay()
        .plusDays(Math.max(day, 0) - 1L)
        .plusHours(clockHour && afternoon ? hour + Calendar.HALF_DAY : hour)
        .plusMinutes(minute)
        .plusSeconds(second);
  }

  private void match(String format) {
    int next = 0;
    while (next < format.length()) {
      char wanted = format.charAt(next++);
      if (wanted != '%') {
        literal(wanted);
        continue;
      }
      while (next < format.length() && "_-^#0123456789EO".indexOf(format.charAt(next)) >= 0) {
        next++;
      }
      require(next < format.length());
      convert(format.charAt(next++));
    }
  }

  private void convert(char conversion) {
    switch (conversion) {
      case 'b', 'B', 'h' -> month = name(Calendar.MONTHS) + 1;
      case 'C' -> century = number(0, 99);
      case 'd', 'e' -> day = number(1, 31);
      case 'H', 'k', 'I', 'l' -> {
        clockHour = conversion == 'I' || conversion == 'l';
        hour = clockHour ? number(1, Calendar.HALF_DAY) % Calendar.HALF_DAY : number(0, 23);
      }
      case 'j' -> dayOfYear = number(1, 366);
      case 'm' -> month = number(1, 12);
      case 'M' -> minute = number(0, 59);
      case 'p' -> afternoon = name(Calendar.HALVES) == 1;
      case 's' -> epochSeconds();
      case 'S' -> second = number(0, 61);
      case 'y' -> {
        int digits = number(0, 99);
        year = digits + (digits >= FIRST_SHORT_YEAR ? 1900 : 2000);
        shortYear = true;
      }
      case 'Y' -> {
        year = number(0, 9999);
        shortYear = false;
      }
      default -> convertOther(conversion);
    }
  }

  /** Shorthands, and the conversions that are read but do not change the result. */
  private void convertOther(char conversion) {
    switch (conversion) {
      case 'a', 'A' -> name(Calendar.DAYS);
      case 'g' -> number(0, 99);
      case 'G' -> number(0, 9999);
      case 'u' -> number(1, 7);
      case 'w' -> number(0, 6);
      case 'U', 'V', 'W' -> number(0, 53);
      case 'n', 't' -> skipSpace();
      case '%' -> literal('%');
      case 'z' -> {
        skipSpace();
        Matcher offset = OFFSET.matcher(text).region(at, text.length());
        require(offset.lookingAt());
        at = offset.end();
      }
      case 'Z' -> {
        skipSpace();
        while (at < text.length() && !Ascii.isSpace(text.charAt(at))) {
          at++;
        }
      }
      default -> {
        String expansion = Calendar.expansion(conversion);
        if (expansion == null) {
          throw mismatch();
        }
        match(expansion);
      }
    }
  }

  private void literal(char wanted) {
    if (Ascii.isSpace(wanted)) {
      skipSpace();
    } else {
      require(at < text.length() && text.charAt(at++) == wanted);
    }
  }

  private int name(List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      for (int length : new int[] {name.length(), Math.min(name.length(), Calendar.SHORT_NAME)}) {
        if (text.regionMatches(true, at, name, 0, length)) {
          at += length;
          return i;
        }
      }
    }
    throw mismatch();
  }

  /** Takes digits for as long as another could keep the number within its range. */
  private int number(int least, int most) {
    skipSpace();
    require(atDigit());
    int value = 0;
    for (int room = most; room > 0 && atDigit() && value * 10 <= most; room /= 10) {
      value = value * 10 + text.charAt(at++) - '0';
    }
    require(value >= least && value <= most);
    return value;
  }

  private void epochSeconds() {
    int start = at;
    while (atDigit()) {
      at++;
    }
    require(at > start && at - start <= MAX_EPOCH_DIGITS);
    ZonedDateTime moment = Instant.ofEpochSecond(Long.parseLong(text, start, at, 10)).atZone(zone);
    knownOffset = moment.getOffset();
    year = moment.getYear();
    month = moment.getMonthValue();
    day = moment.getDayOfMonth();
    hour = moment.getHour();
    minute = moment.getMinute();
    second = moment.getSecond();
  }

  private boolean atDigit() {
    return at < text.length() && Ascii.isDigit(text.charAt(at));
  }

  private void skipSpace() {
    while (at < text.length() && Ascii.isSpace(text.charAt(at))) {
      at++;
    }
  }

  private void require(boolean condition) {
    if (!condition) {
      throw mismatch();
    }
  }

  private LpcError mismatch() {
    return new LpcError("strptime() parse failed.").explained("near offset " + at + " of the text");
  }
}
