package org.lpc2jvm.cli.world;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpc2jvm.runtime.internal.config.Config;

/** The expected texts are FluffOS's, with {@code TZ} set to each zone. */
class LocalTimeTest {
  private static final String SOURCE =
      """
      string show(int t) {
        return strftime("%c %Z %z ", t) + localtime(t)[9] + " " + (strptime("%s", "" + t) - t);
      }
      """;

  @TempDir Path root;

  @Test
  void tellsApartTheHourThatComesTwice() {
    ScratchWorld world = new ScratchWorld(root, Config.builder()).save("clock.c", SOURCE);
    world.use(Clock.system(ZoneId.of("Europe/Oslo")));
    assertEquals("Sun Oct 29 02:30:00 2023 CEST +0200 CEST 0", show(world, 1698539400));
    assertEquals("Sun Oct 29 02:30:00 2023 CET +0100 CET 0", show(world, 1698543000));
    world.use(Clock.system(ZoneId.of("UTC")));
    assertEquals("Sun Oct 29 01:30:00 2023 UTC +0000 UTC 0", show(world, 1698543000));
  }

  private static String show(ScratchWorld world, long time) {
    return world.call("/clock", "show", time).toString();
  }
}
