package org.lpc2jvm.compiler;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpc2jvm.runtime.EfunLibrary;
import org.lpc2jvm.runtime.FunctionRef;
import org.lpc2jvm.runtime.JavaEfun;
import org.lpc2jvm.runtime.LpcException;
import org.lpc2jvm.runtime.Mudlib;
import org.lpc2jvm.runtime.ObjectRef;
import org.lpc2jvm.runtime.World;

/** The embedding API, tested here because it needs LPC to be compiled. */
public class EmbeddingTest {
  @TempDir Path root;

  /** Efuns with state of their own. */
  public static final class Journal implements EfunLibrary {
    final List<String> lines = new ArrayList<>();

    @JavaEfun
    public int writeLines(String first, String... more) {
      lines.add(first);
      lines.addAll(List.of(more));
      return lines.size();
    }

    @JavaEfun("apply_twice")
    public static Object twice(FunctionRef function, double start) {
      return function.call(function.call(start));
    }

    @JavaEfun
    public void refuse() {
      throw new UnsupportedOperationException("not today");
    }
  }

  /** An efun that LPC has no type for. */
  public static final class Unfit implements EfunLibrary {
    @JavaEfun
    public Thread thread() {
      return Thread.currentThread();
    }
  }

  @Test
  void valuesCrossBothWays() throws IOException {
    try (World world =
        world("mixed same(mixed x) { return x; } function adder() { return (: $1 + 1 :); }")
            .build()) {
      ObjectRef a = world.load("/a");
      assertEquals(
          List.of(1L, 2.5, "né", 1L, 0L, Map.of("k", List.of(3L)), a),
          a.call("same", Arrays.asList(1, 2.5f, "né", true, null, Map.of("k", new int[] {3}), a)));
      assertArrayEquals(new byte[] {-1}, a.call(byte[].class, "same", new byte[] {-1}));
      assertEquals(7, a.call(int.class, "same", 7));
      assertNull(a.call(String.class, "same", 0));
      assertEquals(3L, a.call(FunctionRef.class, "adder").call(2));
      assertThrows(ClassCastException.class, () -> a.call(int.class, "same", Long.MAX_VALUE));
      assertThrows(IllegalArgumentException.class, () -> a.call("same", new Object()));
    }
  }

  @Test
  void errorsCarryTheirTraceAndTheWorldGoesOn() throws IOException {
    Files.writeString(root.resolve("bad.c"), "int f() { return nope; }");
    try (World world =
        world(
                "void fail() {\n"
                    + " error(\"boom\\n"
                    + "\"); }\n"
                    + "mixed ring() { mixed *r = ({ 0 }); return r[0] = r; }")
            .build()) {
      ObjectRef clone = world.cloneObject("/a");
      LpcException error = assertThrows(LpcException.class, () -> clone.call("fail"));
      assertEquals("boom", error.getMessage());
      assertEquals(List.of(new LpcException.Call("fail", clone.name(), "/a.c", 2)), error.trace());
      assertFails("contains itself", () -> clone.call("ring"));
      assertFails("no function absent()", () -> clone.call("absent"));
      assertFails("bad.c:1:18: error", () -> world.load("/bad"));
      assertFails("no object '/none'", () -> world.load("none"));
      clone.destruct();
      assertEquals(Optional.empty(), world.find(clone.name()));
      assertFails("is destructed", () -> clone.call("fail"));
    }
  }

  @Test
  void limitsHold() throws IOException {
    World.Builder builder = world("void spin() { while (1); } void grow() { allocate(11); }");
    try (World world = builder.maxEvaluationTime(Duration.ofMillis(300)).maxArraySize(10).build()) {
      assertFails("Too long evaluation", () -> world.load("/a").call("spin"));
      assertFails("Illegal array size", () -> world.load("/a").call("grow"));
    }
  }

  @Test
  void timeMovesByHand() throws IOException {
    StringBuilder output = new StringBuilder();
    World.Builder builder = world("void create() { call_out((: write(time()) :), 5); }");
    try (World world =
        builder.manualClock(Instant.ofEpochSecond(100)).output(output::append).build()) {
      world.load("/a");
      world.advance(Duration.ofSeconds(4));
      assertEquals("", output.toString());
      world.advance(Duration.ofHours(1));
      assertEquals("105", output.toString());
    }
  }

  @Test
  void timeComesFromASuppliedClock() throws IOException {
    Clock clock = Clock.fixed(Instant.ofEpochSecond(42), ZoneOffset.UTC);
    try (World world = world("int now() { return time(); }").clock(clock).build()) {
      assertEquals(42L, world.load("/a").call("now"));
      assertThrows(IllegalStateException.class, () -> world.advance(Duration.ZERO));
    }
  }

  @Test
  void callsFromManyThreadsTakeTurnsAndWorldsShareNothing() throws IOException {
    World.Builder builder = world("int count; int next() { return ++count; }");
    ObjectRef counter;
    try (World first = builder.build();
        World second = builder.build()) {
      counter = first.load("/a");
      assertEquals(
          2000,
          IntStream.range(0, 2000)
              .parallel()
              .mapToObj(i -> counter.call("next"))
              .distinct()
              .count());
      assertEquals(1L, second.load("/a").call("next"));
      assertThrows(IllegalArgumentException.class, () -> second.load("/a").call("next", counter));
    }
    assertThrows(IllegalStateException.class, () -> counter.call("next"));
  }

  @Test
  void javaMethodsAreEfuns() throws IOException {
    Files.writeString(
        root.resolve("a.c"),
        """
        int note() { write_lines("a"); return evaluate((: write_lines, "b" :), ({ "c" })...); }
        float halve() { return apply_twice((: $1 / 2 :), 10); }
        string refusal() { return catch(refuse()); }
        void pass(mixed x) { write_lines(x); }
        """);
    Journal journal = new Journal();
    Mudlib mudlib = Mudlib.builder().root(root).efuns(Journal.class).build();
    try (World world = World.builder(mudlib).efuns(journal).build()) {
      ObjectRef a = world.load("/a");
      assertEquals(3L, a.call("note"));
      assertEquals(List.of("a", "b", "c"), journal.lines);
      assertEquals(2.5, a.call("halve"));
      assertEquals("*not today\n", a.call("refusal"));
      assertFails("Bad argument 1 to write_lines()", () -> a.call("pass", 0));
    }
  }

  @Test
  void anUnfitMethodIsNamed() {
    Mudlib mudlib = Mudlib.builder().root(root).efuns(Unfit.class).build();
    String message =
        assertThrows(IllegalArgumentException.class, () -> World.builder(mudlib).build())
            .getMessage();
    assertTrue(
        message.endsWith("Unfit.thread cannot be an efun: LPC has no type for java.lang.Thread"),
        message);
  }

  private World.Builder world(String source) throws IOException {
    Files.writeString(root.resolve("a.c"), source);
    return World.builder(Mudlib.of(root));
  }

  private static void assertFails(String text, Runnable call) {
    String message = assertThrows(LpcException.class, call::run).getMessage();
    assertTrue(message.contains(text), message);
  }
}
