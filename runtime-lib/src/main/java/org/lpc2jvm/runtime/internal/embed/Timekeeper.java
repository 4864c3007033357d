package org.lpc2jvm.runtime.internal.embed;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.lpc2jvm.runtime.internal.world.Scheduler;

/** Where an embedded world's time comes from: a clock that it follows, or its embedder's hand. */
public record Timekeeper(Clock source, boolean isManual) {
  public static Timekeeper following(Clock clock) {
    return new Timekeeper(clock, false);
  }

  public static Timekeeper manual(Instant start) {
    return new Timekeeper(Clock.fixed(start, ZoneOffset.UTC), true);
  }

  /** What LPC reads the time from. Moved by hand, it shows each call_out the time it was due. */
  Clock clockFor(Scheduler scheduler) {
    return isManual ? new GameClock(source, scheduler) : source;
  }

  private static final class GameClock extends Clock {
    private final Clock start;
    private final Scheduler scheduler;

    GameClock(Clock start, Scheduler scheduler) {
      this.start = start;
      this.scheduler = scheduler;
    }

    @Override
    public ZoneId getZone() {
      return start.getZone();
    }

    @Override
    public Clock withZone(ZoneId zone) {
      return new GameClock(start.withZone(zone), scheduler);
    }

    @Override
    public Instant instant() {
      return start.instant().plusMillis(scheduler.now());
    }
  }
}
