package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.Set;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** One word of a rule. */
sealed interface RuleToken {
  /** The token as {@code parse_dump} and the {@code verb_rule} applies show it. */
  String label();

  /** A preposition, which must be typed as it is. */
  record Literal(LpcString word) implements RuleToken {
    @Override
    public String label() {
      return word.toString();
    }
  }

  /** Any words, or any one word. */
  enum FreeText implements RuleToken {
    STR,
    WRD;

    @Override
    public String label() {
      return name();
    }
  }

  /**
   * A noun phrase.
   *
   * @param distant whether an object that can be seen but not reached will do
   * @param firstWillDo whether only the first of several objects is paired
   */
  record Things(boolean living, boolean plural, boolean distant, boolean firstWillDo)
      implements RuleToken {
    @Override
    public String label() {
      return label(plural);
    }

    String label(boolean many) {
      if (living) {
        return many ? "LVS" : "LIV";
      }
      return many ? "OBS" : "OBJ";
    }
  }

  /** Reads one word of a rule. {@code literals} are the master's prepositions. */
  static RuleToken parse(String word, Set<LpcString> literals) {
    boolean modified = word.length() > 4 && word.charAt(3) == ':';
    String kind = modified ? word.substring(0, 3) : word;
    switch (kind) {
      case "STR", "WRD" -> {
        if (modified) {
          throw new LpcError("Illegal to have modifiers to '" + kind + "'\n");
        }
        return FreeText.valueOf(kind);
      }
      case "OBJ", "OBS", "LIV", "LVS" -> {
        return things(kind, modified ? word.substring(4) : "");
      }
      default -> {
        return literal(word, literals);
      }
    }
  }

  private static RuleToken things(String kind, String modifiers) {
    for (char modifier : modifiers.toCharArray()) {
      if ("lpvc".indexOf(modifier) < 0) {
        throw new LpcError("Unknown modifier '" + modifier + "'\n");
      }
    }
    return new Things(
        kind.startsWith("L") || modifiers.contains("l"),
        kind.endsWith("S") || modifiers.contains("p"),
        modifiers.contains("v"),
        modifiers.contains("c"));
  }

  private static RuleToken literal(String word, Set<LpcString> literals) {
    LpcString literal = LpcString.of(word);
    if (!literals.contains(literal)) {
      int longestShown = 50;
      String shown = word.length() > longestShown ? word.substring(0, longestShown) + "..." : word;
      throw new LpcError("Unknown token '" + shown + "'\n")
          .explained("a literal must be in the master's parse_command_prepos_list()");
    }
    return new Literal(literal);
  }
}
