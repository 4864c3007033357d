package org.lpc2jvm.runtime.internal.world;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The time as one world sees it: the system's, unless an embedder supplies a {@link Clock}. */
public final class WorldClock {
  private static final long MILLIS_PER_SECOND = 1000;
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  /** Null stands for the system's clock, whose time zone is slow to load and rarely needed. */
  private @Nullable Clock supplied;

  private long bootMillis = millis();

  WorldClock() {}

  /** Takes the time and the time zone from {@code clock}, and starts the uptime afresh. */
  public void use(Clock clock) {
    supplied = clock;
    bootMillis = millis();
  }

  boolean isSupplied() {
    return supplied != null;
  }

  /** Milliseconds since 1970. */
  public long millis() {
    return supplied == null ? System.currentTimeMillis() : supplied.millis();
  }

  /** Seconds since 1970, as {@code time} gives. */
  public long seconds() {
    return Math.floorDiv(millis(), MILLIS_PER_SECOND);
  }

  /** Nanoseconds since 1970. */
  public long nanos() {
    Instant now = supplied == null ? Instant.now() : supplied.instant();
    return now.getEpochSecond() * NANOS_PER_SECOND + now.getNano();
  }

  public long uptimeSeconds() {
    return seconds() - Math.floorDiv(bootMillis, MILLIS_PER_SECOND);
  }

  public ZoneId zone() {
    return supplied == null ? ZoneId.systemDefault() : supplied.getZone();
  }
}
