package org.lpc2jvm.cli.world;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.world.Scheduler;

class GameTimeTest {
  private static final int SWEEP = 300;
  private static final String ROOM =
      """
      int again = 1;
      void reset() { write("reset "); }
      int clean_up(int users) { write("clean_up(" + users + ") "); return again; }
      void give_up() { again = 0; }
      void copy() { new(file_name())->give_up(); }
      void ask() { request_clean_up(); }
      void hurry() { set_reset(this_object(), 1); set_clean_up(this_object(), 1); }
      """;

  @TempDir Path root;

  private static Config.Builder timed(long reset, long cleanUp) {
    return Config.builder()
        .set(Setting.TIME_TO_RESET, reset)
        .set(Setting.TIME_TO_CLEAN_UP, cleanUp)
        .set(Setting.RANDOMIZED_RESETS, 0);
  }

  private ScratchWorld room(Config.Builder settings) {
    ScratchWorld world = new ScratchWorld(root, settings).save("room.c", ROOM);
    world.call("/room", "look");
    return world;
  }

  @Test
  void resetsOnlyWhatWasUsedSinceItsLastReset() {
    ScratchWorld world = room(timed(2 * SWEEP, 0));
    assertEquals("", world.outputAfter(SWEEP));
    assertEquals("reset ", world.outputAfter(SWEEP));
    assertEquals("", world.outputAfter(10 * SWEEP));
    world.call("/room", "look");
    assertEquals("reset ", world.outputAfter(SWEEP));
  }

  @Test
  void resetsLazilyAtTheNextCall() {
    ScratchWorld world = room(timed(10, 0).set(Setting.LAZY_RESETS, 1));
    assertEquals("", world.outputAfter(2 * SWEEP));
    world.call("/room", "look");
    assertEquals("reset ", world.outputAfter(0));
  }

  @Test
  void cleansUpIdleObjectsUntilTheyDecline() {
    ScratchWorld world = room(timed(1, SWEEP).set(Setting.NO_RESETS, 1));
    world.call("/room", "copy");
    assertEquals("", world.outputAfter(SWEEP));
    assertEquals("clean_up(0) clean_up(2) ", world.outputAfter(SWEEP));
    world.call("/room", "give_up");
    assertEquals("clean_up(2) ", world.outputAfter(10 * SWEEP));
    world.call("/room", "ask");
    assertEquals("clean_up(2) ", world.outputAfter(10 * SWEEP));
  }

  @Test
  void objectsCanBringTheirUpkeepForward() {
    ScratchWorld world = room(timed(100 * SWEEP, 100 * SWEEP));
    world.call("/room", "hurry");
    assertEquals("reset clean_up(1) ", world.outputAfter(3 * SWEEP));
  }

  @Test
  void anErrorStopsOneHeartAndNoOther() {
    ScratchWorld world =
        new ScratchWorld(root, Config.builder())
            .save("weak.c", "void go() { set_heart_beat(1); } void heart_beat() { error(\"ow\"); }")
            .save("slow.c", "void go() { set_heart_beat(2); } void heart_beat() { write(\"+\"); }");
    world.call("/weak", "go");
    world.call("/slow", "go");
    assertTrue(world.outputAfter(0).endsWith("Heart beat in /weak turned off.\n"));
    assertEquals("+++", world.outputAfter(6));
  }

  @Test
  void pointersIntoTheKeptProgramSurviveReplaceProgram() {
    ScratchWorld world =
        new ScratchWorld(root, Config.builder())
            .save("pad.c", "int padding = 1;")
            .save(
                "base.c",
                "int n = 7; void show() { write(n); } void arm() { call_out((: show :), 1); }")
            .save(
                "heir.c",
                "inherit \"/pad\"; inherit \"/base\"; void create() { arm();"
                    + " replace_program(\"/base\"); }");
    world.call("/heir", "look");
    assertEquals("7", world.outputAfter(1));
  }

  @Test
  void aLoopThatOnlyCompilesRunsOutOfTime() {
    ScratchWorld world =
        new ScratchWorld(root, Config.builder())
            .save("part.c", "int x;")
            .save(
                "loop.c",
                "void go() { while (1) { destruct(load_object(\"/part\")); write(\".\"); } }");
    AtomicLong minutes = new AtomicLong();
    InstantSource aMinutePerReading = () -> Instant.ofEpochSecond(60 * minutes.incrementAndGet());
    world.use(aMinutePerReading.withZone(ZoneOffset.UTC));
    LpcError error = assertThrows(LpcError.class, () -> world.call("/loop", "go"));
    assertEquals(LpcError.Kind.TOO_LONG, error.kind());
    assertTrue(world.outputAfter(0).matches("\\.{1,3}"));
  }

  @Test
  void runsTasksFromOtherThreadsInOrderAndThenItsHooks() throws InterruptedException {
    Scheduler scheduler = new ScratchWorld(root, Config.builder()).scheduler();
    List<Integer> seen = new ArrayList<>();
    scheduler.onShutdown(() -> seen.add(100));
    Thread poster =
        new Thread(
            () -> {
              IntStream.range(0, 100).forEach(number -> scheduler.post(() -> seen.add(number)));
              scheduler.post(() -> scheduler.stop(3));
            });
    poster.start();
    assertEquals(3, scheduler.run());
    poster.join();
    assertEquals(IntStream.rangeClosed(0, 100).boxed().toList(), seen);
  }

  @Test
  void shutdownEndsTheLoopThroughAnyCatch() {
    ScratchWorld world =
        new ScratchWorld(root, Config.builder())
            .save(
                "end.c",
                """
                void go() { call_out("end", 1); call_out((: write, "late" :), 2); }
                void end() { defer((: write, "deferred" :)); catch(shutdown(4)); write("after"); }
                """);
    world.call("/end", "go");
    world.scheduler().advance(Duration.ofMinutes(1));
    assertEquals(OptionalInt.of(4), world.scheduler().exitCode());
    assertEquals("", world.outputAfter(1));
  }
}
