package org.lpc2jvm.fuzz.programs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Expands the rules of {@code programs.grammar}, whose header describes the notation. A rule that
 * is deep in the expansion takes only its simple alternatives, so that expansion ends.
 */
final class Grammar {
  private static final Pattern REFERENCE = Pattern.compile("<([a-z][a-z-]+)>");
  private static final Pattern ALTERNATIVE = Pattern.compile(" +(\\d+)([.x]*) +(.*)");

  /** Each alternative is listed as often as its weight says. */
  private final Map<String, List<String>> all = new HashMap<>();

  private final Map<String, List<String>> simple = new HashMap<>();
  private final boolean portable;

  /** With {@code portable}, leaves out what FluffOS lacks or is known to do otherwise. */
  Grammar(boolean portable) {
    this.portable = portable;
    String rule = "";
    for (String line : resource("programs.grammar").lines().toList()) {
      Matcher alternative = ALTERNATIVE.matcher(line);
      if (line.matches("[a-z-]+:")) {
        rule = line.substring(0, line.length() - 1);
      } else if (alternative.matches() && !(portable && alternative.group(2).contains("x"))) {
        List<String> copies =
            Collections.nCopies(Integer.parseInt(alternative.group(1)), alternative.group(3));
        all.computeIfAbsent(rule, unused -> new ArrayList<>()).addAll(copies);
        if (alternative.group(2).contains(".")) {
          simple.computeIfAbsent(rule, unused -> new ArrayList<>()).addAll(copies);
        }
      }
    }
  }

  /** The source of the program that random ones inherit. */
  String base() {
    return "#define PORTABLE " + (portable ? 1 : 0) + "\n" + resource("base.c");
  }

  private static String resource(String name) {
    try (InputStream text = Grammar.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(text, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  String expand(String rule, int depth, Dice dice) {
    List<String> choices =
        Objects.requireNonNull(
            (depth <= 0 && simple.containsKey(rule) ? simple : all).get(rule), rule);
    int left = simple.containsKey(rule) ? depth - 1 : depth;
    return REFERENCE
        .matcher(dice.pick(choices))
        .replaceAll(part -> Matcher.quoteReplacement(expand(part.group(1), left, dice)));
  }
}
