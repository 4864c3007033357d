package org.lpc2jvm.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpc2jvm.runtime.Mudlib;
import org.lpc2jvm.runtime.ObjectRef;
import org.lpc2jvm.runtime.World;

/** How the event loop of an embedded world follows its clock. */
class EmbeddedTimeTest {
  @TempDir Path root;

  private final JumpingClock clock = new JumpingClock();

  @BeforeEach
  void writeCounter() throws IOException {
    Files.writeString(
        root.resolve("counter.c"),
        """
        int count;
        void heart_beat() { count++; }
        void beat() { set_heart_beat(1); }
        void later(int seconds) { call_out("heart_beat", seconds); }
        int query() { return count; }
        """);
  }

  @Test
  void clockThatJumpsStartsNoBurstOfHeartBeats() {
    try (World world = builder().clock(clock).build()) {
      ObjectRef counter = world.load("/counter");
      counter.call("beat");
      assertEquals(1L, counter.call("query"));
      clock.jump(Duration.ofHours(1));
      // The beat that was waited for, and one more in the second of lateness that is allowed.
      assertEquals(3L, counter.call("query"));
      clock.jump(Duration.ofSeconds(1));
      assertEquals(4L, counter.call("query"));
    }
  }

  @Test
  void whatTheClockMadeDueRunsBeforeTheNextCall() {
    try (World world = builder().clock(clock).build()) {
      ObjectRef counter = world.load("/counter");
      for (long round = 1; round <= 200; round++) {
        counter.call("later", 1);
        clock.jump(Duration.ofSeconds(1));
        assertEquals(round, counter.call("query"));
      }
    }
  }

  @Test
  void advanceRunsAllThatFallsDue() {
    try (World world = builder().manualClock(Instant.EPOCH).build()) {
      ObjectRef counter = world.load("/counter");
      counter.call("beat");
      world.advance(Duration.ofHours(1));
      assertEquals(3601L, counter.call("query"));
    }
  }

  @Test
  void nothingRunsUntilManualTimeIsAdvanced() {
    try (World world = builder().manualClock(Instant.EPOCH).build()) {
      ObjectRef counter = world.load("/counter");
      counter.call("later", 0);
      assertEquals(0L, counter.call("query"));
      world.advance(Duration.ZERO);
      assertEquals(1L, counter.call("query"));
    }
  }

  private World.Builder builder() {
    return World.builder(Mudlib.of(root));
  }

  private static final class JumpingClock extends Clock {
    private volatile Instant now = Instant.EPOCH;

    void jump(Duration time) {
      now = now.plus(time);
    }

    @Override
    public Instant instant() {
      return now;
    }

    @Override
    public ZoneId getZone() {
      return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
      throw new UnsupportedOperationException();
    }
  }
}
