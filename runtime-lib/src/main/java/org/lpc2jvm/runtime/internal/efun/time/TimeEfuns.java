package org.lpc2jvm.runtime.internal.efun.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.WorldClock;

/** The time and the calendar. */
public final class TimeEfuns implements EfunPackage {
  /** C's {@code ctime} has room for four characters of year. */
  private static final int FIRST_CTIME_YEAR = -999;

  private static final int LAST_CTIME_YEAR = 9999;

  @Efun(value = "int time()", doc = "Seconds since 1970 began.")
  public static long time(Machine machine) {
    return Driver.of(machine).clock().seconds();
  }

  @Efun(value = "int real_time()", in = "contrib", doc = "The same as `time`.")
  public static long realTime(Machine machine) {
    return time(machine);
  }

  @Efun(value = "int time_ns()", doc = "Nanoseconds since 1970 began.")
  public static long timeNanos(Driver driver) {
    return driver.clock().nanos();
  }

  @Efun(
      value = "int perf_counter_ns()",
      doc = "A count of nanoseconds that never goes back, for timing code.")
  public static long performanceCounter() {
    return System.nanoTime();
  }

  @Efun(value = "int uptime()", doc = "Seconds since the world started.")
  public static long uptime(Driver driver) {
    return driver.clock().uptimeSeconds();
  }

  @Efun(
      value = "string ctime(int time?)",
      doc = "A time, or the present, as `Thu Jan  1 00:00:00 1970`.")
  public static LpcString ctime(Driver driver, @Nullable Long time) {
    WorldClock clock = driver.clock();
    LpcString text =
        standardText(driver.machine(), time == null ? clock.seconds() : time, clock.zone());
    return text == null ? LpcString.of("ctime failed!") : text;
  }

  @Efun(
      value = "mixed* localtime(int time)",
      doc =
          "The second, minute, hour, day, month from 0, year, weekday from Sunday and day of the"
              + " year from 0; then the zone's seconds west of Greenwich in winter, its name, and"
              + " whether it is summer time.")
  public static Object localTime(Driver driver, long time) {
    ZonedDateTime moment = at(time, driver.clock().zone());
    if (moment == null) {
      return Values.UNDEFINED;
    }
    ZoneOffset winter = moment.getZone().getRules().getStandardOffset(moment.toInstant());
    boolean isSummer = !winter.equals(moment.getOffset());
    return LpcArray.of(
        (long) moment.getSecond(),
        (long) moment.getMinute(),
        (long) moment.getHour(),
        (long) moment.getDayOfMonth(),
        moment.getMonthValue() - 1L,
        (long) moment.getYear(),
        (long) Calendar.weekday(moment),
        moment.getDayOfYear() - 1L,
        (long) -winter.getTotalSeconds(),
        LpcString.of(ZoneNames.abbreviation(driver.machine(), moment.getZone(), isSummer)),
        Values.of(isSummer));
  }

  @Efun(
      value = "string strftime(string format, int time)",
      doc = "A time, or the present if it is not positive, in a format of C's `strftime`.")
  public static LpcString strftime(Driver driver, LpcString format, long time) {
    WorldClock clock = driver.clock();
    ZonedDateTime moment = at(time <= 0 ? clock.seconds() : time, clock.zone());
    if (moment == null) {
      throw new LpcError("Invalid time passed to strftime");
    }
    return TimeWriter.write(driver.machine(), format, moment);
  }

  @Efun(
      value = "int strptime(string format, string text)",
      doc = "Reads a local time in a format of C's `strptime`.")
  public static long strptime(Driver driver, String format, String text) {
    return new TimeReader(text, driver.clock().zone()).read(format);
  }

  @Efun(
      value = "string zonetime(string zone, int time)",
      in = "contrib",
      doc = "Like `ctime`, in a zone such as `Europe/Oslo` or `EST5`. An unknown zone is UTC.")
  public static LpcString zoneTime(Machine machine, String zone, long time) {
    LpcString text = standardText(machine, time, TimeZones.named(zone));
    if (text == null) {
      throw new LpcError("bad argument to zonetime.");
    }
    return text;
  }

  @Efun(
      value = "int is_daylight_savings_time(string zone, int time)",
      in = "contrib",
      doc = "Whether a zone is on summer time at that moment; -1 if it is beyond the calendar.")
  public static long isDaylightSavingsTime(String zone, long time) {
    ZonedDateTime moment = at(Math.max(time, 0), TimeZones.named(zone));
    return moment == null ? -1 : Values.of(TimeZones.isSummer(moment));
  }

  private static @Nullable LpcString standardText(Machine machine, long time, ZoneId zone) {
    ZonedDateTime moment = at(time, zone);
    return moment == null
            || moment.getYear() < FIRST_CTIME_YEAR
            || moment.getYear() > LAST_CTIME_YEAR
        ? null
        : TimeWriter.standard(machine, moment);
  }

  private static @Nullable ZonedDateTime at(long time, ZoneId zone) {
    try {
      return Instant.ofEpochSecond(time).atZone(zone);
    } catch (DateTimeException beyondTheCalendar) {
      return null;
    }
  }
}
