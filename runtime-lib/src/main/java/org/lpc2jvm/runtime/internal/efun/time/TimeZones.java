package org.lpc2jvm.runtime.internal.efun.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneRulesProvider;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Time zones as the {@code TZ} variable names them. */
final class TimeZones {
  /** In POSIX's form the offset counts westwards: {@code EST5}, {@code IST-5:30}. */
  private static final Pattern POSIX =
      Pattern.compile("(?:[A-Za-z]{3,}|<[^>]*>)([-+]?)(\\d\\d?)(?::(\\d\\d?))?");

  /** In the time zone database, but not among Java's names. */
  private static final Map<String, String> FIXED =
      Map.of("EST", "EST5", "MST", "MST7", "HST", "HST10");

  private TimeZones() {}

  static ZoneId named(String name) {
    String id = name.startsWith(":") ? name.substring(1) : name;
    if (ZoneRulesProvider.getAvailableZoneIds().contains(id)) {
      return ZoneId.of(id);
    }
    Matcher posix = POSIX.matcher(FIXED.getOrDefault(id, id));
    if (!posix.lookingAt()) {
      return ZoneOffset.UTC;
    }
    int minutes =
        Integer.parseInt(posix.group(2)) * 60
            + (posix.group(3) == null ? 0 : Integer.parseInt(posix.group(3)));
    int seconds = Math.min(minutes * 60, ZoneOffset.MAX.getTotalSeconds());
    return ZoneOffset.ofTotalSeconds(posix.group(1).equals("-") ? seconds : -seconds);
  }

  static boolean isSummer(ZonedDateTime moment) {
    return moment.getZone().getRules().isDaylightSavings(moment.toInstant());
  }
}
