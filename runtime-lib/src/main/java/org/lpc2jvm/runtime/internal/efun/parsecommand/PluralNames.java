package org.lpc2jvm.runtime.internal.efun.parsecommand;

import java.util.ArrayList;
import java.util.List;

/**
 * Guesses plural names for an object that gives none. The rules are not those of {@code pluralize}.
 */
final class PluralNames {
  private PluralNames() {}

  /** In a name of several words, the word before an "of" and the one before the last change. */
  static List<String> of(List<String> name) {
    List<String> plural = new ArrayList<>(name);
    for (int i = 0; i < name.size(); i++) {
      boolean beforeOf = i + 1 < name.size() && name.get(i + 1).equals("of");
      if (beforeOf || i == Math.max(0, name.size() - 2)) {
        plural.set(i, ofWord(name.get(i)));
      }
    }
    return plural;
  }

  private static String ofWord(String word) {
    if (word.length() < 3) {
      return word;
    }
    return switch (word) {
      case "deer", "moose", "sheep" -> word;
      case "child" -> "children";
      case "foot" -> "feet";
      case "goose" -> "geese";
      case "man" -> "men";
      case "mouse" -> "mice";
      case "tooth" -> "teeth";
      case "woman" -> "women";
      default -> regular(word);
    };
  }

  private static String regular(String word) {
    if (word.endsWith("f") || word.endsWith("fe")) {
      return word.substring(0, word.lastIndexOf('f')) + "ves";
    }
    if (word.endsWith("s") || word.endsWith("x") || word.endsWith("sh") || word.endsWith("ch")) {
      return word + "es";
    }
    int last = word.length() - 1;
    if (word.endsWith("quy")
        || (word.endsWith("y") && "aeiou".indexOf(word.charAt(last - 1)) < 0)) {
      return word.substring(0, last) + "ies";
    }
    return word + "s";
  }
}
