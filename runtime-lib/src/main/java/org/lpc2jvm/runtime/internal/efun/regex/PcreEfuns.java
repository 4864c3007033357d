package org.lpc2jvm.runtime.internal.efun.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.efun.data.EfunCallbacks;
import org.lpc2jvm.runtime.internal.efun.regex.Regex.Anchoring;
import org.lpc2jvm.runtime.internal.efun.regex.RegexpEfuns.Finder;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Callback;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The pcre package: Perl's regular expressions. */
public final class PcreEfuns implements EfunPackage {
  private static final String PCRE = "pcre";

  @Efun(
      value = "string pcre_version()",
      doc = "The release of PCRE whose syntax is followed.",
      in = PCRE)
  public static String version() {
    return "8.39 (lpc2jvm)";
  }

  @Efun(
      value = "mapping pcre_cache()",
      doc = "The compiled patterns in memory: `\"pattern|0xflags\"` to the number of instructions.",
      in = PCRE)
  public static LpcMapping cache(Machine machine) {
    return PcreCache.of(machine).describe();
  }

  @Efun(
      value = "mixed pcre_match(string|string* text, string pattern, int flags?, int options = 0)",
      doc =
          "Like `regexp`. For a string, the third argument is the options, which are the bits of"
              + " `<pcre_flags.h>`: 1 << 16 any case, and then multiline, dot-all, ungreedy,"
              + " extended, anchored.",
      in = PCRE)
  public static Object match(
      Machine machine, Object text, LpcString pattern, @Nullable Long flags, long options) {
    if (text instanceof LpcString one) {
      return Values.of(
          finder(machine, pattern, flags == null ? options : flags).find(one, 0) != null);
    }
    LpcArray lines = (LpcArray) text;
    return lines.size() == 0
        ? LpcArray.empty()
        : RegexpEfuns.select(
            machine, lines, finder(machine, pattern, options), flags == null ? 0 : flags);
  }

  @Efun(
      value = "mixed pcre_match_all(string text, string pattern, int options = 0)",
      doc = "An array for each match: its text, and then that of its groups.",
      in = PCRE)
  public static LpcArray matchAll(
      Machine machine, LpcString text, LpcString pattern, long options) {
    Regex regex = PcreCache.of(machine).compile(pattern, options).regex();
    List<Object> matches = new ArrayList<>();
    boolean afterEmpty = false;
    int from = 0;
    while (from < text.byteLength()) {
      int[] match =
          regex.search(
              text, 0, from, afterEmpty ? Anchoring.AT_START_NOT_EMPTY : place(options), machine);
      if (match != null) {
        machine.limits().arraySize(matches.size() + 1L);
        matches.add(LpcArray.from(groups(machine, text, match, 0)));
        afterEmpty = match[0] == match[1];
        from = match[1];
      } else if (afterEmpty) {
        afterEmpty = false;
        do {
          from++;
        } while (regex.splitsCharacter(text, from));
      } else {
        break;
      }
    }
    return LpcArray.from(matches);
  }

  @Efun(
      value =
          "mixed* pcre_assoc(string text, string* patterns, mixed* tokens, mixed other = 0, int"
              + " options = 0)",
      doc = "Like `reg_assoc`.",
      in = PCRE)
  public static LpcArray assoc(
      Machine machine,
      LpcString text,
      LpcArray patterns,
      LpcArray tokens,
      Object other,
      long options) {
    if (patterns.size() != tokens.size()) {
      throw new LpcError("Pattern and token array size must be identical.\n");
    }
    return RegexpEfuns.associate(
        machine, text, patterns, tokens, other, pattern -> finder(machine, pattern, options));
  }

  @Efun(
      value =
          "string* pcre_extract(string text, string pattern, int with_names = 0, int options = 0)",
      doc =
          "The groups of the first match. `with_names` adds a last item, a mapping of the named"
              + " ones.",
      in = PCRE)
  public static LpcArray extract(
      Machine machine, LpcString text, LpcString pattern, long withNames, long options) {
    PcreParser.Compiled compiled = PcreCache.of(machine).compile(pattern, options);
    int[] match = compiled.regex().search(text, 0, 0, place(options), machine);
    if (match == null) {
      return LpcArray.empty();
    }
    List<Object> groups = groups(machine, text, match, 1);
    if (withNames != 0) {
      LpcMapping named = new LpcMapping();
      compiled
          .names()
          .forEach(
              (group, name) -> {
                if (match[2 * group + 1] >= 0) {
                  named.with(name, groups.get(group - 1));
                }
              });
      groups.add(named);
    }
    return LpcArray.from(groups);
  }

  @Efun(
      value =
          "string pcre_replace(string text, string pattern, string* replacements, int options = 0)",
      doc = "The text with each group of the first match replaced by a string of the array.",
      in = PCRE)
  public static LpcString replace(
      Machine machine, LpcString text, LpcString pattern, LpcArray replacements, long options) {
    int[] match = finder(machine, pattern, options).find(text, 0);
    if (match == null) {
      return text;
    }
    if (lastGroup(match) != replacements.size()) {
      throw new LpcError(
          "Number of captured substrings and replacements do not match, "
              + lastGroup(match)
              + " vs "
              + replacements.size()
              + ".\n");
    }
    return substitute(machine, text, match, replacements);
  }

  @Efun(
      value =
          "string pcre_replace_callback(string text, string pattern, string|function replacer,"
              + " mixed extra...)",
      doc =
          "Like `pcre_replace`, asking a function with each group's text and index. A function's"
              + " name may be followed by its object; an int at the very end is the options.",
      in = PCRE)
  public static LpcString replaceCallback(
      Machine machine, LpcString text, LpcString pattern, Object replacer, Object[] extra) {
    boolean hasOptions = extra.length > 0 && Values.isInt(extra[extra.length - 1]);
    int[] match =
        finder(machine, pattern, hasOptions ? Values.asLong(extra[extra.length - 1]) : 0)
            .find(text, 0);
    if (match == null) {
      return text;
    }
    Callback callback =
        EfunCallbacks.of(
            machine,
            replacer,
            Arrays.copyOf(extra, extra.length - (hasOptions ? 1 : 0)),
            "pcre_replace_callback");
    List<Object> pieces = groups(machine, text, match, 1);
    for (int i = 0; i < pieces.size(); i++) {
      if (callback.call(pieces.get(i), (long) i) instanceof LpcString replacement) {
        pieces.set(i, replacement);
      }
    }
    return substitute(machine, text, match, LpcArray.from(pieces));
  }

  private static Finder finder(Machine machine, LpcString pattern, long options) {
    Regex regex = PcreCache.of(machine).compile(pattern, options).regex();
    return (text, from) -> regex.search(text, from, from, place(options), machine);
  }

  private static Anchoring place(long options) {
    return (options & PcreSource.ANCHORED) != 0 ? Anchoring.AT_START : Anchoring.ANYWHERE;
  }

  /** PCRE reports groups only as far as the last that took part. */
  private static int lastGroup(int[] match) {
    int group = match.length / 2 - 1;
    while (match[2 * group + 1] < 0) {
      group--;
    }
    return group;
  }

  private static List<Object> groups(Machine machine, LpcString text, int[] match, int first) {
    int last = lastGroup(match);
    List<Object> groups = new ArrayList<>(machine.limits().arraySize(last - first + 1L));
    for (int group = first; group <= last; group++) {
      int end = match[2 * group + 1];
      groups.add(end <= match[2 * group] ? LpcString.EMPTY : text.substring(match[2 * group], end));
    }
    return groups;
  }

  /** A group that took no part, or lies in one that is already replaced, is passed over. */
  private static LpcString substitute(
      Machine machine, LpcString text, int[] match, LpcArray replacements) {
    StringMaker out = machine.newString();
    int copied = 0;
    for (int group = 1; group <= replacements.size(); group++) {
      if (!(replacements.get(group - 1) instanceof LpcString replacement)) {
        throw new LpcError(
            "Bad argument 3 to pcre_replace(): replacement array must contain only strings.\n");
      }
      if (match[2 * group] >= copied && match[2 * group + 1] >= match[2 * group]) {
        out.add(text, copied, match[2 * group]).add(replacement);
        copied = match[2 * group + 1];
      }
    }
    return out.add(text, copied, text.byteLength()).build();
  }
}
