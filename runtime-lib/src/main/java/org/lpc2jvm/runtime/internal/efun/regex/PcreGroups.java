package org.lpc2jvm.runtime.internal.efun.regex;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Ascii;

/** The numbers and names of a PCRE pattern's groups, and the references to them. */
final class PcreGroups {
  private static final String NO_SUCH_GROUP = "reference to non-existent subpattern";

  /** The name of each group that has one. */
  final Map<Integer, String> names = new TreeMap<>();

  /** The number of the last group opened. Each branch of {@code (?|} takes it back. */
  int latest;

  private final PcreSource source;

  /** The groups of the whole pattern, or null on the first reading, which finds them. */
  private final @Nullable PcreGroups all;

  private int count;
  private boolean referredTo;

  PcreGroups(PcreSource source, @Nullable PcreGroups all) {
    this.source = source;
    this.all = all;
  }

  int count() {
    return count;
  }

  boolean isReferredTo() {
    return referredTo;
  }

  int open() {
    count = Math.max(count, ++latest);
    return latest;
  }

  /** Opens a group whose name comes next. */
  int openNamed(String terminator) {
    String name = source.word();
    int end = source.at;
    if (name.isEmpty() || Ascii.isDigit(name.charAt(0))) {
      throw source.errorAt(end - name.length(), "group name must start with a non-digit");
    }
    source.expect(terminator, "syntax error in subpattern name (missing terminator)");
    int group = open();
    if (names.containsValue(name)
        && !name.equals(names.get(group))
        && !source.has(PcreSource.DUPLICATE_NAMES)) {
      throw source.errorAt(end, "two named subpatterns have the same name");
    }
    names.put(group, name);
    return group;
  }

  /** Reads a group's number, its distance from here with a sign, or its name. */
  int readReference(String terminator) {
    int sign = source.accept("-") ? -1 : 0;
    sign += source.accept("+") ? 1 : 0;
    int number = source.number(10, Integer.MAX_VALUE);
    long group = number < 0 ? named(source.word()) : number;
    if (sign != 0) {
      group = sign < 0 ? latest + 1L - number : (long) latest + number;
    }
    int checked = checked(group);
    source.expect(terminator, "syntax error in subpattern name (missing terminator)");
    return checked;
  }

  int checked(long group) {
    referredTo = true;
    if (group < 0 || (all != null && group > all.count)) {
      throw source.errorAtEnd(NO_SUCH_GROUP);
    }
    return (int) group;
  }

  private int named(String name) {
    if (all == null) {
      return 0;
    }
    for (Map.Entry<Integer, String> group : all.names.entrySet()) {
      if (group.getValue().equals(name)) {
        return group.getKey();
      }
    }
    throw source.error(NO_SUCH_GROUP);
  }
}
