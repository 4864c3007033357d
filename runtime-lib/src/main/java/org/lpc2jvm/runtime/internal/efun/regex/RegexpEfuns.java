package org.lpc2jvm.runtime.internal.efun.regex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Searching with the driver's own regular expressions. */
public final class RegexpEfuns implements EfunPackage {
  private static final int WITH_POSITIONS = 1;
  private static final int INVERTED = 2;

  /** Finds the first match at or after an offset: its start and end, or null. */
  @FunctionalInterface
  interface Finder {
    int @Nullable [] find(LpcString text, int from);
  }

  @Efun(
      value = "mixed regexp(string|string* text, string pattern, int flags?)",
      doc =
          "Whether a string has a match, or the strings of an array that have one. Flag 1 puts each"
              + " string's position, from 1, after it; flag 2 gives those with no match.")
  public static Object regexp(
      Machine machine, Object text, LpcString pattern, @Nullable Long flags) {
    if (text instanceof LpcString one) {
      if (flags != null) {
        throw new LpcError("3rd argument illegal for regexp(string, string)\n");
      }
      return Values.of(Regex.of(machine, pattern).find(one, 0, machine) != null);
    }
    LpcArray lines = (LpcArray) text;
    return lines.size() == 0
        ? LpcArray.empty()
        : select(machine, lines, finder(machine, pattern), flags == null ? 0 : flags);
  }

  @Efun(
      value = "mixed* reg_assoc(string text, string* patterns, mixed* tokens, mixed other = 0)",
      doc =
          "Cuts text at the matches of the patterns. Gives the pieces, and for each the token of"
              + " the pattern that it matched, or `other` for the text between matches.")
  public static LpcArray regAssoc(
      Machine machine, LpcString text, LpcArray patterns, LpcArray tokens, Object other) {
    if (patterns.size() != tokens.size()) {
      throw new LpcError("Pattern and token array sizes must be identical.\n");
    }
    return associate(machine, text, patterns, tokens, other, pattern -> finder(machine, pattern));
  }

  private static Finder finder(Machine machine, LpcString pattern) {
    Regex regex = Regex.of(machine, pattern);
    return (text, from) -> regex.find(text, from, machine);
  }

  /** The strings of an array that match, under the flags of {@code regexp}. */
  static LpcArray select(Machine machine, LpcArray lines, Finder finder, long flags) {
    List<Object> chosen = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i) instanceof LpcString line
          && (finder.find(line, 0) == null) == ((flags & INVERTED) != 0)) {
        chosen.add(line);
        if ((flags & WITH_POSITIONS) != 0) {
          chosen.add(i + 1L);
        }
      }
    }
    machine.limits().arraySize(chosen.size());
    return LpcArray.from(chosen);
  }

  /** {@code reg_assoc} for any kind of pattern. */
  static LpcArray associate(
      Machine machine,
      LpcString text,
      LpcArray patterns,
      LpcArray tokens,
      Object other,
      Function<LpcString, Finder> compiler) {
    List<Finder> finders = compileAll(patterns, compiler);
    List<Object> pieces = new ArrayList<>();
    List<Object> kinds = new ArrayList<>();
    int taken = 0;
    int from = 0;
    while (from < text.byteLength()) {
      int[] first = null;
      int kind = 0;
      for (int i = 0; i < finders.size() && (first == null || first[0] > from); i++) {
        int[] match = finders.get(i).find(text, from);
        if (match != null && (first == null || match[0] < first[0])) {
          first = match;
          kind = i;
        }
      }
      if (first == null) {
        break;
      }
      machine.limits().arraySize(pieces.size() + 3L);
      Collections.addAll(
          pieces, text.substring(taken, first[0]), text.substring(first[0], first[1]));
      Collections.addAll(kinds, other, tokens.get(kind));
      taken = first[1];
      from = first[0] == taken ? taken + 1 : taken;
    }
    pieces.add(text.substring(taken, text.byteLength()));
    kinds.add(other);
    return LpcArray.of(LpcArray.from(pieces), LpcArray.from(kinds));
  }

  private static List<Finder> compileAll(LpcArray patterns, Function<LpcString, Finder> compiler) {
    List<Finder> finders = new ArrayList<>();
    for (Object pattern : patterns) {
      if (!(pattern instanceof LpcString source)) {
        throw new LpcError("Non-string found in pattern array.\n");
      }
      finders.add(compiler.apply(source));
    }
    return finders;
  }
}
