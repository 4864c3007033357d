package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.ArrayList;
import java.util.List;

/**
 * One way to fit the start of a sentence to the start of a rule.
 *
 * @param words the sentence, from the verb on
 * @param token the next token to fill
 * @param word the next word to use
 * @param matches one for each token so far that is not a literal
 * @param objects how many of those named something
 * @param faults how many did not
 */
record Reading(
    Verb verb,
    Rule rule,
    List<Word> words,
    int token,
    int word,
    List<Match> matches,
    int objects,
    int faults) {
  static Reading start(Verb verb, Rule rule, List<Word> words) {
    return new Reading(verb, rule, words, 0, 1, List.of(), 0, 0);
  }

  /** Goes on to the next token, with the word at {@code next}. */
  Reading with(Match match, int next) {
    List<Match> longer = new ArrayList<>(matches);
    longer.add(match);
    boolean named = match.token instanceof RuleToken.Things && !match.failed;
    return new Reading(
        verb,
        rule,
        words,
        token + 1,
        next,
        longer,
        objects + (named ? 1 : 0),
        faults + (match.failed ? 1 : 0));
  }

  Reading pastLiteral() {
    return new Reading(verb, rule, words, token + 1, word + 1, matches, objects, faults);
  }

  /** Goes past a literal that came late, at {@code at}, which spoils the phrase before it. */
  Reading pastLateLiteral(int at) {
    List<Match> spoiled = new ArrayList<>(matches);
    Match phrase = spoiled.remove(spoiled.size() - 1);
    spoiled.add(Match.failure(phrase.token, phrase.first, words.get(at)));
    return new Reading(verb, rule, words, token + 1, at + 1, spoiled, objects, faults + 1);
  }

  /** The matches of the direct and the indirect object, as far as the rule has them. */
  List<Match> phrases() {
    List<Match> phrases = new ArrayList<>(2);
    for (Match match : matches) {
      if (match.token instanceof RuleToken.Things) {
        phrases.add(match);
      }
    }
    return phrases;
  }
}
