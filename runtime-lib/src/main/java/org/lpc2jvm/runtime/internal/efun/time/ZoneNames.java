package org.lpc2jvm.runtime.internal.efun.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** The abbreviations of a world's time zone, kept because looking one up is slow. */
final class ZoneNames {
  private static final WorldLocal<ZoneNames> ZONE_NAMES =
      new WorldLocal<>(unused -> new ZoneNames());

  private @Nullable ZoneId zone;
  private String winter = "";
  private String summer = "";

  private ZoneNames() {}

  static String abbreviation(Machine machine, ZoneId zone, boolean isSummer) {
    ZoneNames names = ZONE_NAMES.get(machine);
    if (!zone.equals(names.zone)) {
      names.zone = zone;
      names.winter = lookUp(zone, false);
      names.summer = lookUp(zone, true);
    }
    return isSummer ? names.summer : names.winter;
  }

  private static String lookUp(ZoneId zone, boolean isSummer) {
    // Most servers run on UTC, and need not pay for loading the names of all zones.
    return zone.normalized().equals(ZoneOffset.UTC) && !zone.getId().contains("GMT")
        ? "UTC"
        : TimeZone.getTimeZone(zone).getDisplayName(isSummer, TimeZone.SHORT, Locale.US);
  }
}
