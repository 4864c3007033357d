package org.lpc2jvm.samples;

import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import org.lpc2jvm.runtime.Mudlib;
import org.lpc2jvm.runtime.ObjectRef;
import org.lpc2jvm.runtime.World;

/** Runs a duel in the compiled mudlib. It needs only the runtime: no sources and no compiler. */
public final class Duel {
  private Duel() {}

  public static void main(String[] arguments) {
    fight(System.out::print);
  }

  static void fight(Consumer<String> output) {
    Mudlib mudlib = Mudlib.builder().precompiled(Duel.class.getClassLoader()).build();
    try (World world = World.builder(mudlib).manualClock(Instant.EPOCH).output(output).build()) {
      ObjectRef hero = world.cloneObject("/std/fighter", "Ada", 20);
      ObjectRef arena = world.load("/arena");
      arena.call("begin", hero, world.cloneObject("/npc/troll"));

      // A minute of call_outs, without the wait.
      world.advance(Duration.ofMinutes(1));

      if (arena.call("query_winner") instanceof ObjectRef winner) {
        output.accept("The winner is " + winner.call("query_name") + ".\n");
      }
    }
  }
}
