package org.lpc2jvm.runtime.internal.efun.text;

import org.lpc2jvm.runtime.internal.value.LpcString;

/** English plurals, as mudlibs have come to expect them. A few verbs are among the exceptions. */
final class Plurals {
  /** No plural is longer than its singular by more than this. */
  static final int MOST_ADDED = 3;

  private Plurals() {}

  /** Drops an article, and changes the last word before any "of". */
  static String ofPhrase(String phrase) {
    int of = phrase.indexOf(" of ");
    int end = of < 0 ? phrase.length() : of;
    int start = 0;
    if (phrase.startsWith("a ") || phrase.startsWith("A ")) {
      start = Math.min(2, end);
    } else if (end > 2 && (phrase.startsWith("an ") || phrase.startsWith("An "))) {
      start = 3;
    }
    return ofLastWord(phrase.substring(start, end)) + phrase.substring(end);
  }

  private static String ofLastWord(String words) {
    String last = words.substring(words.lastIndexOf(' ') + 1);
    return switch (StringEfuns.lowerCase(LpcString.of(last)).toString()) {
      case "deer", "fish", "glasses", "mackerel", "moose", "pants", "remains", "sheep" -> words;
      case "cliff",
          "dynamo",
          "fife",
          "giraffe",
          "human",
          "lotus",
          "mech",
          "roof",
          "safe",
          "shaman",
          "talisman" ->
          words + "s";
      case "bonus", "bus", "do", "go", "marquis", "penis", "virus" -> words + "es";
      case "ox", "vax" -> words + "en";
      case "child" -> words + "ren";
      case "datum", "forum" -> replaceEnd(words, "um", "a");
      case "louse", "mouse" -> replaceEnd(words, "ouse", "ice");
      case "are" -> replaceEnd(words, "are", "is");
      case "die" -> replaceEnd(words, "e", "ce");
      case "foot" -> replaceEnd(words, "oot", "eet");
      case "goose" -> replaceEnd(words, "oose", "eese");
      case "have" -> replaceEnd(words, "ve", "s");
      case "index" -> replaceEnd(words, "ex", "ices");
      case "matrix" -> replaceEnd(words, "x", "ces");
      case "sphinx" -> replaceEnd(words, "x", "ges");
      case "staff" -> replaceEnd(words, "ff", "ves");
      case "thief" -> replaceEnd(words, "f", "ves");
      case "tooth" -> replaceEnd(words, "ooth", "eeth");
      case "was" -> replaceEnd(words, "as", "ere");
      default -> byEnding(words);
    };
  }

  private static String byEnding(String words) {
    char before = fromEnd(words, 2);
    int folded = Ascii.toLower(before);
    boolean vowel = "aeiou".indexOf(before) >= 0;
    return switch (Ascii.toLower(fromEnd(words, 1))) {
      case 'e' -> folded == 'f' ? replaceEnd(words, "fe", "ves") : words + "s";
      case 'f' -> folded == 'e' || folded == 'f' ? words + "s" : replaceEnd(words, "f", "ves");
      case 'h' -> words + (before == 'c' || before == 's' ? "es" : "s");
      case 'n' ->
          before == 'a' && fromEnd(words, 3) == 'm' ? replaceEnd(words, "an", "en") : words + "s";
      case 'o' -> words + (before == 0 || before == 'o' ? "s" : "es");
      case 's' ->
          switch (before) {
            case 'i' -> replaceEnd(words, "is", "es");
            case 'u' -> replaceEnd(words, "us", "i");
            default -> words + (vowel ? "ses" : "es");
          };
      case 'x' -> words + "es";
      case 'y' -> before == 0 || vowel ? words + "s" : replaceEnd(words, "y", "ies");
      case 'z' -> words + (vowel ? "zes" : "es");
      default -> words + "s";
    };
  }

  private static char fromEnd(String words, int distance) {
    return words.length() < distance ? 0 : words.charAt(words.length() - distance);
  }

  private static String replaceEnd(String words, String ending, String replacement) {
    return words.substring(0, words.length() - ending.length()) + replacement;
  }
}
