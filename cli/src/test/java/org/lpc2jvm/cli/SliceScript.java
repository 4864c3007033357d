package org.lpc2jvm.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.lpc2jvm.cli.SliceModel.Bound;
import org.lpc2jvm.cli.SliceModel.Refused;
import org.lpc2jvm.cli.SliceModel.Stepped;

/**
 * A random LPC program of slicing, aliasing and writing, with what {@link SliceModel} says it
 * prints.
 */
final class SliceScript {
  /** What the program's variables hold. Each item is a number, from which its LPC value is made. */
  enum Kind {
    INTS,
    FLOATS,
    MIXED,
    BUFFER,
    ASCII,
    UNICODE
  }

  private static final List<String> PLACES = List.of("a", "b", "g", "h", "m[\"k\"]", "m[2]");

  /** On both sides of the sizes at which ranges share and storage grows or is given up. */
  private static final int[] SIZES = {0, 1, 7, 8, 9, 31, 32, 33, 63, 64, 65, 127, 128, 129, 300};

  private static final int LARGEST = 2000;
  private static final int MODULUS = 1_000_003;

  private final Random random;
  private final Kind kind;
  private final Map<String, List<Integer>> values = new HashMap<>();
  private final StringBuilder body = new StringBuilder();
  private final StringBuilder output = new StringBuilder();
  private String previous = PLACES.get(0);

  SliceScript(long seed, Kind kind, int steps) {
    this.random = new Random(seed);
    this.kind = kind;
    PLACES.forEach(this::renew);
    for (int i = 0; i < steps; i++) {
      step();
    }
    PLACES.forEach(this::show);
  }

  String source() {
    String item =
        switch (kind) {
          case FLOATS -> "n + 0.5";
          case MIXED -> "n % 3 ? n : \"\" + n";
          case UNICODE -> "n % 2 ? n : n + 0x4E00";
          default -> "n";
        };
    String one =
        isString()
            ? "sprintf(\"%c\", item(n))"
            : kind == Kind.BUFFER ? "to_buffer(({ n }))" : "({ item(n) })";
    return """
    mixed g, h;
    mixed item(int n) { return %s; }
    mixed one(int n) { return %s; }
    mixed fresh(int size, int first) {
      mixed made = one(40)[1..];
      for (int i = 0; i < size; i++) made += one(40 + (first + i) %% 80);
      return size %% 2 ? made : compact(made);
    }
    void show(mixed value) {
      int sum = 0;
      for (int i = 0; i < sizeof(value); i++) sum = (sum * 31 + (to_int(value[i]) & 255)) %% %d;
      write(sizeof(value) + " " + sum + "\\n");
    }
    void main() {
      mixed a, b;
      mapping m = ([]);
    %s}
    """
        .formatted(item, one, MODULUS, body);
  }

  String expected() {
    return output.toString();
  }

  private void step() {
    // Runs of steps on one variable are what let it change its array in place.
    String target = random.nextInt(3) > 0 ? previous : place();
    String source = random.nextBoolean() ? target : place();
    previous = target;
    List<Integer> from = values.get(source);
    int item = 40 + random.nextInt(80);
    switch (values.get(target).size() + from.size() > LARGEST ? 0 : random.nextInt(20)) {
      case 0 -> renew(target);
      case 1 -> assign(target, source, from);
      case 2, 3, 4 -> range(target, source, bound(from, true), bound(from, false));
      case 5 ->
          range(
              target,
              source,
              new Bound(random.nextInt(2), false),
              new Bound(1 + random.nextInt(2), true));
      case 6 -> stepped(target, source, stepped(from));
      case 7 -> shared(target, source, random.nextInt(40) - 3, random.nextInt(140) - 10);
      case 8, 9, 10 ->
          grow(
              target,
              isSequenceOfItems() ? "({ item(" + item + ") })" : "one(" + item + ")",
              List.of(item));
      case 11 -> grow(target, source, from);
      case 12, 13, 14 -> write(target, bound(values.get(target), random.nextBoolean()), item);
      case 15, 16 -> splice(target, source);
      case 17 -> stride(target, stepped(values.get(target)));
      case 18 -> measure(target, bound(values.get(target), true), bound(values.get(target), false));
      default -> show(source);
    }
  }

  private void renew(String target) {
    int size = SIZES[random.nextInt(SIZES.length)];
    int first = random.nextInt(80);
    assign(target, "fresh(" + size + ", " + first + ")", fresh(size, first));
  }

  private void range(String target, String source, Bound start, Bound end) {
    List<Integer> from = values.get(source);
    assign(
        target,
        source + "[" + start + ".." + end + "]",
        SliceModel.range(from, start.in(from), end.in(from)));
  }

  private void stepped(String target, String source, Stepped slice) {
    assign(target, source + "[" + slice + "]", SliceModel.stepped(values.get(source), slice));
  }

  private void shared(String target, String source, int start, int end) {
    List<Integer> from = values.get(source);
    assign(
        target,
        "slice(" + source + ", " + start + ", " + end + ")",
        SliceModel.range(from, start, end < 0 ? from.size() : end - 1));
  }

  private void grow(String target, String piece, List<Integer> items) {
    body.append(target)
        .append(random.nextInt(4) > 0 ? " += " : " = " + target + " + ")
        .append(piece)
        .append(";\n");
    values.put(target, SliceModel.concat(values.get(target), items));
  }

  private void write(String target, Bound index, int item) {
    List<Integer> items = values.get(target);
    change(
        target,
        "[" + index + "] = item(" + item + ")",
        () -> SliceModel.withItem(items, index.in(items), item));
  }

  private void splice(String target, String source) {
    List<Integer> items = values.get(target);
    Bound start = bound(items, random.nextBoolean());
    Bound end =
        random.nextBoolean()
            ? new Bound(start.in(items) + random.nextInt(4) - 1L, false)
            : bound(items, false);
    int size = random.nextInt(4);
    boolean whole = random.nextInt(4) == 0;
    List<Integer> piece = whole ? values.get(source) : fresh(size, 3);
    change(
        target,
        "[" + start + ".." + end + "] = " + (whole ? source : "fresh(" + size + ", 3)"),
        () -> SliceModel.withRange(items, start.in(items), end.in(items), piece));
  }

  private void stride(String target, Stepped slice) {
    List<Integer> items = values.get(target);
    int size = slice.positions(items.size()).size() + (random.nextInt(4) == 0 ? 1 : 0);
    change(
        target,
        "[" + slice + "] = fresh(" + size + ", 9)",
        () -> SliceModel.withStepped(items, slice, fresh(size, 9)));
  }

  /** The uses of a slice for which the compiler does not make it. */
  private void measure(String target, Bound start, Bound end) {
    List<Integer> items = values.get(target);
    List<Integer> part = SliceModel.range(items, start.in(items), end.in(items));
    String slice = target + "[" + start + ".." + end + "]";
    print("sizeof(" + slice + ")", part.size());
    if (!part.isEmpty()) {
      print("(to_int(" + slice + "[<1]) & 255)", part.get(part.size() - 1));
    }
    if (isString()) {
      print("(" + slice + " == " + target + ")", part.equals(items) ? 1 : 0);
    }
  }

  private interface Change {
    List<Integer> result() throws Refused;
  }

  /** Aliases see a change exactly when the size stays, and never one to a string. */
  private void change(String target, String assignment, Change change) {
    try {
      List<Integer> result = change.result();
      List<Integer> before = values.get(target);
      if (isString() || result.size() != before.size()) {
        values.put(target, result);
      } else {
        Collections.copy(before, result);
      }
      body.append(target).append(assignment).append(";\n");
    } catch (Refused refused) {
      print("stringp(catch(" + target + assignment + "))", 1);
    }
  }

  private void assign(String target, String expression, List<Integer> items) {
    body.append(target).append(" = ").append(expression).append(";\n");
    values.put(target, items);
  }

  private void print(String expression, int value) {
    body.append("write(").append(expression).append(" + \"\\n\");\n");
    output.append(value).append('\n');
  }

  private void show(String place) {
    long sum = 0;
    for (int item : values.get(place)) {
      sum = (sum * 31 + item) % MODULUS;
    }
    body.append("show(").append(place).append(");\n");
    output.append(values.get(place).size()).append(' ').append(sum).append('\n');
  }

  private Bound bound(List<Integer> items, boolean nearStart) {
    boolean fromEnd = random.nextBoolean();
    long position =
        switch (random.nextInt(12)) {
          case 0 -> random.nextBoolean() ? Long.MIN_VALUE : Long.MAX_VALUE;
          case 1, 2, 3 -> random.nextInt(items.size() + 3) - 1;
          default -> nearStart == fromEnd ? items.size() - random.nextInt(4) : random.nextInt(4);
        };
    return new Bound(position, fromEnd);
  }

  private Stepped stepped(List<Integer> items) {
    long[] steps = {1, 1, 1, -1, -1, 2, -2, 3, Long.MAX_VALUE, Long.MIN_VALUE};
    return new Stepped(part(items), part(items), steps[random.nextInt(steps.length)]);
  }

  private Long part(List<Integer> items) {
    Bound bound = bound(items, random.nextBoolean());
    return random.nextInt(3) == 0
        ? null
        : Long.valueOf(bound.fromEnd() ? -bound.value() : bound.value());
  }

  private static List<Integer> fresh(int size, int first) {
    return new ArrayList<>(IntStream.range(0, size).mapToObj(i -> 40 + (first + i) % 80).toList());
  }

  private String place() {
    return PLACES.get(random.nextInt(PLACES.size()));
  }

  private boolean isString() {
    return kind == Kind.ASCII || kind == Kind.UNICODE;
  }

  private boolean isSequenceOfItems() {
    return !isString() && kind != Kind.BUFFER;
  }
}
