package org.lpc2jvm.cli;

import java.util.ArrayList;
import java.util.List;

/**
 * The rules of slicing in their plainest form: every result is a fresh copy, and nothing is shared
 * but the identity of an array or buffer. An operation that is an error throws {@link Refused}.
 */
final class SliceModel {
  private SliceModel() {}

  /** An operation that LPC must refuse, changing nothing. */
  static final class Refused extends Exception {
    private static final long serialVersionUID = 1;
  }

  /** An index or bound as written. */
  record Bound(long value, boolean fromEnd) {
    /** The position, limited to a little beyond each end, which changes no outcome. */
    int in(List<Integer> items) {
      long near = Math.max(-100_000, Math.min(100_000, value));
      return (int) (fromEnd ? items.size() - near : near);
    }

    @Override
    public String toString() {
      return (fromEnd ? "<" : "") + literal(value);
    }
  }

  /** A stepped slice as written; null is a part that was left out. */
  record Stepped(Long start, Long end, long step) {
    List<Integer> positions(int size) {
      List<Integer> positions = new ArrayList<>();
      long stop = end == null ? (step > 0 ? size : -1) : clamp(end, size);
      long stride = Math.max(-100_000, Math.min(100_000, step));
      for (long at = first(size); step > 0 ? at < stop : at > stop; at += stride) {
        positions.add((int) at);
      }
      return positions;
    }

    int first(int size) {
      return start == null ? (step > 0 ? 0 : size - 1) : clamp(start, size);
    }

    private int clamp(long bound, int size) {
      return (int)
          Math.max(
              step > 0 ? 0 : -1,
              Math.min(step > 0 ? size : size - 1, bound < 0 ? bound + size : bound));
    }

    @Override
    public String toString() {
      return (start == null ? " " : literal(start))
          + ": "
          + (end == null ? "" : literal(end))
          + ":"
          + literal(step);
    }
  }

  static String literal(long number) {
    return number == Long.MIN_VALUE
        ? "MIN_INT"
        : number == Long.MAX_VALUE ? "MAX_INT" : "(" + number + ")";
  }

  static List<Integer> range(List<Integer> items, int first, int last) {
    List<Integer> part = new ArrayList<>();
    for (int at = Math.max(first, 0); at <= last && at < items.size(); at++) {
      part.add(items.get(at));
    }
    return part;
  }

  static List<Integer> stepped(List<Integer> items, Stepped slice) {
    return new ArrayList<>(slice.positions(items.size()).stream().map(items::get).toList());
  }

  static List<Integer> concat(List<Integer> first, List<Integer> second) {
    List<Integer> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  static List<Integer> withItem(List<Integer> items, int at, int item) throws Refused {
    if (at < 0 || at >= items.size()) {
      throw new Refused();
    }
    return withRange(items, at, at, List.of(item));
  }

  static List<Integer> withRange(List<Integer> items, int first, int last, List<Integer> piece)
      throws Refused {
    if (first < 0 || first > items.size() || last < -1 || last >= items.size()) {
      throw new Refused();
    }
    return concat(concat(range(items, 0, first - 1), piece), range(items, last + 1, items.size()));
  }

  static List<Integer> withStepped(List<Integer> items, Stepped slice, List<Integer> piece)
      throws Refused {
    List<Integer> positions = slice.positions(items.size());
    if (slice.step() == 1) {
      return withRange(
          items,
          slice.first(items.size()),
          slice.first(items.size()) + positions.size() - 1,
          piece);
    }
    if (positions.size() != piece.size()) {
      throw new Refused();
    }
    List<Integer> changed = new ArrayList<>(items);
    for (int i = 0; i < piece.size(); i++) {
      changed.set(positions.get(i), piece.get(i));
    }
    return changed;
  }
}
