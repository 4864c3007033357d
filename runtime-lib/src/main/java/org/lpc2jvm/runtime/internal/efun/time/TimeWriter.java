package org.lpc2jvm.runtime.internal.efun.time;

import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** C's {@code strftime}, with GNU's flags and widths. */
final class TimeWriter {
  private final Machine machine;
  private final ZonedDateTime moment;
  private final StringMaker out;

  /** The flags of the present conversion. */
  private int padding;

  private int width;
  private boolean upperCase;
  private boolean otherCase;

  private TimeWriter(Machine machine, ZonedDateTime moment) {
    this.machine = machine;
    this.moment = moment;
    out = machine.newString();
  }

  static LpcString write(Machine machine, LpcString format, ZonedDateTime moment) {
    TimeWriter writer = new TimeWriter(machine, moment);
    writer.writeAll(format);
    return writer.out.build();
  }

  /** What {@code %c} gives, with no format to read, as mudlibs ask for it at each line they log. */
  static LpcString standard(Machine machine, ZonedDateTime moment) {
    TimeWriter writer = new TimeWriter(machine, moment);
    writer.writeStandard();
    return writer.out.build();
  }

  private void writeStandard() {
    out.add(Calendar.SHORT_DAYS.get(Calendar.weekday(moment))).addByte(' ');
    out.add(Calendar.SHORT_MONTHS.get(moment.getMonthValue() - 1));
    int day = moment.getDayOfMonth();
    out.addByte(' ').addByte(day < 10 ? ' ' : '0' + day / 10).addByte('0' + day % 10);
    twoDigitsAfter(' ', moment.getHour());
    twoDigitsAfter(':', moment.getMinute());
    twoDigitsAfter(':', moment.getSecond());
    out.addByte(' ').add(moment.getYear());
  }

  private void twoDigitsAfter(char separator, int value) {
    out.addByte(separator).addByte('0' + value / 10).addByte('0' + value % 10);
  }

  private void writeAll(LpcString format) {
    int at = 0;
    while (at < format.byteLength()) {
      int start = at;
      if (format.byteAt(at++) != '%') {
        out.addByte(format.byteAt(start));
        continue;
      }
      at = readFlags(format, at);
      int conversion = Ascii.peek(format, at);
      at = Math.min(at + 1, format.byteLength());
      if (!convert(conversion)) {
        out.repeat(' ', width - (at - start)).add(format, start, at);
      }
    }
  }

  /** Gives the offset of the conversion that follows the flags. */
  private int readFlags(LpcString format, int from) {
    padding = 0;
    width = 0;
    upperCase = false;
    otherCase = false;
    int at = from;
    while (readFlag(Ascii.peek(format, at))) {
      at++;
    }
    for (; Ascii.isDigit(Ascii.peek(format, at)); at++) {
      width = (int) Math.min(width * 10L + format.byteAt(at) - '0', machine.limits().string() + 1L);
    }
    int modifier = Ascii.peek(format, at);
    return modifier == 'E' || modifier == 'O' ? at + 1 : at;
  }

  private boolean readFlag(int flag) {
    switch (flag) {
      case '^' -> upperCase = true;
      case '#' -> otherCase = true;
      case '_', '-', '0' -> padding = flag;
      default -> {
        return false;
      }
    }
    return true;
  }

  /** False if there is no such conversion. */
  private boolean convert(int conversion) {
    return writeNumber(conversion) || writeName(conversion) || writeShorthand(conversion);
  }

  private boolean writeShorthand(int conversion) {
    String expansion = Calendar.expansion(conversion);
    if (expansion == null) {
      return false;
    }
    if (width == 0 && !upperCase) {
      writeAll(LpcString.of(expansion));
    } else {
      text(write(machine, LpcString.of(expansion), moment).toString(), upperCase);
    }
    return true;
  }

  private boolean writeName(int conversion) {
    String name = name(conversion);
    if (name == null) {
      return false;
    }
    if (conversion == 'P' || (otherCase && (conversion == 'p' || conversion == 'Z'))) {
      text(name.toLowerCase(Locale.ROOT), false);
    } else {
      text(name, upperCase || otherCase);
    }
    return true;
  }

  private @Nullable String name(int conversion) {
    return switch (conversion) {
      case 'a' -> Calendar.SHORT_DAYS.get(Calendar.weekday(moment));
      case 'A' -> Calendar.DAYS.get(Calendar.weekday(moment));
      case 'b', 'h' -> Calendar.SHORT_MONTHS.get(moment.getMonthValue() - 1);
      case 'B' -> Calendar.MONTHS.get(moment.getMonthValue() - 1);
      case 'p', 'P' -> Calendar.HALVES.get(moment.getHour() / Calendar.HALF_DAY);
      case 'Z' -> ZoneNames.abbreviation(machine, moment.getZone(), TimeZones.isSummer(moment));
      case 'n' -> "\n";
      case 't' -> "\t";
      case '%' -> "%";
      default -> null;
    };
  }

  private void text(String text, boolean inCapitals) {
    out.repeat(padding == '0' ? '0' : ' ', width - text.length())
        .add(inCapitals ? text.toUpperCase(Locale.ROOT) : text);
  }

  private boolean writeNumber(int conversion) {

    switch (conversion) {
      case 'C' -> number(Math.floorDiv(moment.getYear(), Calendar.CENTURY), 2, '0');
      case 'd' -> number(moment.getDayOfMonth(), 2, '0');
      case 'e' -> number(moment.getDayOfMonth(), 2, '_');
      case 'g' ->
          number(Math.floorMod(moment.get(IsoFields.WEEK_BASED_YEAR), Calendar.CENTURY), 2, '0');
      case 'G' -> number(moment.get(IsoFields.WEEK_BASED_YEAR), 1, '0');
      case 'H' -> number(moment.getHour(), 2, '0');
      case 'I' -> number(clockHour(), 2, '0');
      case 'j' -> number(moment.getDayOfYear(), 3, '0');
      case 'k' -> number(moment.getHour(), 2, '_');
      case 'l' -> number(clockHour(), 2, '_');
      case 'm' -> number(moment.getMonthValue(), 2, '0');
      case 'M' -> number(moment.getMinute(), 2, '0');
      case 's' -> number(moment.toEpochSecond(), 1, '_');
      case 'S' -> number(moment.getSecond(), 2, '0');
      case 'u' -> number(moment.getDayOfWeek().getValue(), 1, '0');
      case 'U' -> number(week(Calendar.weekday(moment)), 2, '0');
      case 'V' -> number(moment.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2, '0');
      case 'w' -> number(Calendar.weekday(moment), 1, '0');
      case 'W' -> number(week(moment.getDayOfWeek().getValue() - 1), 2, '0');
      case 'y' -> number(Math.floorMod(moment.getYear(), Calendar.CENTURY), 2, '0');
      case 'Y' -> number(moment.getYear(), 1, '0');
      case 'z' -> offset(moment.getOffset().getTotalSeconds() / 60);
      default -> {
        return false;
      }
    }
    return true;
  }

  private int clockHour() {
    return (moment.getHour() + Calendar.HALF_DAY - 1) % Calendar.HALF_DAY + 1;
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
    int length = value < 0 ? 2 : 1;
    for (long rest = value / 10; rest != 0; rest /= 10) {
      length++;
    }
    int wanted = style == '-' ? width : Math.max(width, digits);
    out.repeat(style == '0' ? '0' : ' ', wanted - length).add(value);
  }
}
