package org.lpc2jvm.runtime.internal.efun.time;

import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;

/** C's {@code strftime}, with GNU's flags and widths. */
final class TimeWriter {
  private static final int HALF_DAY = 12;
  private static final int CENTURY = 100;

  private final LpcString format;
  private final ZonedDateTime moment;
  private final int limit;
  private final StringMaker out;
  private int at;

  /** The flags of the present conversion. */
  private int padding;

  private int width;
  private boolean upperCase;
  private boolean otherCase;

  private TimeWriter(LpcString format, ZonedDateTime moment, int limit) {
    this.format = format;
    this.moment = moment;
    this.limit = limit;
    out = new StringMaker(limit);
  }

  static LpcString write(LpcString format, ZonedDateTime moment, int limit) {
    return new TimeWriter(format, moment, limit).run();
  }

  private LpcString run() {
    while (at < format.byteLength()) {
      int start = at;
      if (format.byteAt(at++) != '%') {
        out.addByte(format.byteAt(start));
        continue;
      }
      readFlags();
      int conversion = peek();
      at = Math.min(at + 1, format.byteLength());
      if (!writeText(conversion) && !writeNumber(conversion)) {
        out.repeat(' ', width - (at - start)).add(format, start, at);
      }
    }
    return out.build();
  }

  private void readFlags() {
    padding = 0;
    width = 0;
    upperCase = false;
    otherCase = false;
    for (; "_-0^#".indexOf(peek()) >= 0; at++) {
      switch (peek()) {
        case '^' -> upperCase = true;
        case '#' -> otherCase = true;
        default -> padding = peek();
      }
    }
    for (; peek() >= '0' && peek() <= '9'; at++) {
      width = (int) Math.min(width * 10L + peek() - '0', limit + 1L);
    }
    if (peek() == 'E' || peek() == 'O') {
      at++;
    }
  }

  private int peek() {
    return at < format.byteLength() ? format.byteAt(at) : 0;
  }

  private boolean writeText(int conversion) {
    String text = text(conversion);
    if (text == null) {
      return false;
    }
    if (conversion == 'P' || (otherCase && (conversion == 'p' || conversion == 'Z'))) {
      text = text.toLowerCase(Locale.ROOT);
    } else if (upperCase || (otherCase && Calendar.expansion(conversion) == null)) {
      text = text.toUpperCase(Locale.ROOT);
    }
    out.repeat(padding == '0' ? '0' : ' ', width - text.length()).add(text);
    return true;
  }

  private @Nullable String text(int conversion) {
    String day = Calendar.DAYS.get(Calendar.weekday(moment));
    String month = Calendar.MONTHS.get(moment.getMonthValue() - 1);
    String expansion = Calendar.expansion(conversion);
    return switch (conversion) {
      case 'a' -> day.substring(0, Calendar.SHORT_NAME);
      case 'A' -> day;
      case 'b', 'h' -> month.substring(0, Calendar.SHORT_NAME);
      case 'B' -> month;
      case 'p', 'P' -> Calendar.HALVES.get(moment.getHour() / HALF_DAY);
      case 'Z' -> TimeZones.abbreviation(moment);
      case 'n' -> "\n";
      case 't' -> "\t";
      case '%' -> "%";
      default ->
          expansion == null ? null : write(LpcString.of(expansion), moment, limit).toString();
    };
  }

  private boolean writeNumber(int conversion) {
    int clockHour = (moment.getHour() + HALF_DAY - 1) % HALF_DAY + 1;
    switch (conversion) {
      case 'C' -> number(Math.floorDiv(moment.getYear(), CENTURY), 2, '0');
      case 'd' -> number(moment.getDayOfMonth(), 2, '0');
      case 'e' -> number(moment.getDayOfMonth(), 2, '_');
      case 'g' -> number(Math.floorMod(moment.get(IsoFields.WEEK_BASED_YEAR), CENTURY), 2, '0');
      case 'G' -> number(moment.get(IsoFields.WEEK_BASED_YEAR), 1, '0');
      case 'H' -> number(moment.getHour(), 2, '0');
      case 'I' -> number(clockHour, 2, '0');
      case 'j' -> number(moment.getDayOfYear(), 3, '0');
      case 'k' -> number(moment.getHour(), 2, '_');
      case 'l' -> number(clockHour, 2, '_');
      case 'm' -> number(moment.getMonthValue(), 2, '0');
      case 'M' -> number(moment.getMinute(), 2, '0');
      case 's' -> number(moment.toEpochSecond(), 1, '_');
      case 'S' -> number(moment.getSecond(), 2, '0');
      case 'u' -> number(moment.getDayOfWeek().getValue(), 1, '0');
      case 'U' -> number(week(Calendar.weekday(moment)), 2, '0');
      case 'V' -> number(moment.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2, '0');
      case 'w' -> number(Calendar.weekday(moment), 1, '0');
      case 'W' -> number(week(moment.getDayOfWeek().getValue() - 1), 2, '0');
      case 'y' -> number(Math.floorMod(moment.getYear(), CENTURY), 2, '0');
      case 'Y' -> number(moment.getYear(), 1, '0');
      case 'z' -> offset(moment.getOffset().getTotalSeconds() / 60);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** The days before the year's first whole week are in week 0. */
  private int week(int daysIntoWeek) {
    return (moment.getDayOfYear() - 1 - daysIntoWeek + Calendar.DAYS_PER_WEEK)
        / Calendar.DAYS_PER_WEEK;
  }

  private void offset(int minutes) {
    out.addByte(minutes < 0 ? '-' : '+');
    number(Math.abs(minutes) / 60 * 100L + Math.abs(minutes) % 60, 4, '0');
  }

  private void number(long value, int digits, int usualPadding) {
    int style = padding == 0 ? usualPadding : padding;
    LpcString text = LpcString.of(value);
    int wanted = style == '-' ? width : Math.max(width, digits);
    out.repeat(style == '0' ? '0' : ' ', wanted - text.byteLength()).add(text);
  }
}
