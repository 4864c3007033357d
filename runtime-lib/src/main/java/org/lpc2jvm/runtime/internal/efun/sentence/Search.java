package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.vm.LpcObject;

/**
 * Tries each verb, each grouping of the words and each rule, and gives every full fit a hearing.
 */
final class Search {
  /** The readings of a sentence can be exponential in number, so the search gives up here. */
  private static final int MAX_STEPS = 100_000;

  private final Parse parse;
  private final Contest contest;
  private final Grammar grammar;
  private final @Nullable LpcObject onlyHandler;
  private int steps;

  /** A search of the rules of {@code onlyHandler}, or with null of all. */
  Search(Parse parse, @Nullable LpcObject onlyHandler) {
    this.parse = parse;
    this.onlyHandler = onlyHandler;
    contest = parse.contest();
    grammar = Grammar.of(parse.machine());
  }

  /**
   * The best command, if any was accepted. The arguments are those of {@link Surroundings#fill}.
   */
  @Nullable Command run(@Nullable LpcArray listed, @Nullable LpcMapping nicknames) {
    List<Word> words = parse.sentence().words();
    boolean scoped = false;
    Word typedVerb = null;
    for (int i = 0; i < words.size(); i++) {
      typedVerb = typedVerb == null ? words.get(i) : typedVerb.followedBy(words.get(i));
      if (typedVerb.text().byteLength() > grammar.longestVerb()) {
        break;
      }
      for (Verb verb : grammar.meanings(typedVerb.text())) {
        contest.reach(Contest.Progress.NO_READING);
        if (!scoped && verb.takesObjects()) {
          parse.scope().fill(listed, nicknames);
          scoped = true;
        }
        group(verb, choices(), new ArrayList<>(List.of(typedVerb)), i + 1);
      }
    }
    return contest.winner();
  }

  /** Fits the rest of the rule to the rest of the words. */
  private void advance(Reading reading) {
    Rule rule = reading.rule();
    if (!step() || !contest.admits(rule)) {
      return;
    }
    boolean ruleDone = reading.token() == rule.tokens().size();
    boolean wordsDone = reading.word() == reading.words().size();
    if (ruleDone || wordsDone) {
      if (ruleDone && wordsDone) {
        finish(reading);
      }
      return;
    }
    RuleToken token = rule.tokens().get(reading.token());
    if (token instanceof RuleToken.Literal literal) {
      fitLiteral(reading, literal);
    } else if (token instanceof RuleToken.Things things) {
      fitThings(reading, things);
    } else {
      fitText(reading, token);
    }
  }

  /** A word or a known phrase, and the place of the word after it. */
  private record Choice(Word word, int next) {}

  /** For each place in the sentence, the word there and then each name that it begins. */
  private List<List<Choice>> choices() {
    List<Word> words = parse.sentence().words();
    int longestName = parse.scope().longestName();
    List<List<Choice>> all = new ArrayList<>();
    for (int start = 0; start < words.size(); start++) {
      Word phrase = words.get(start);
      List<Choice> here = new ArrayList<>(List.of(new Choice(phrase, start + 1)));
      for (int last = start + 1;
          last < words.size() && phrase.text().byteLength() < longestName;
          last++) {
        phrase = phrase.followedBy(words.get(last));
        if (parse.scope().meaning(phrase.text()) != null) {
          here.add(new Choice(phrase, last + 1));
        }
      }
      all.add(here);
    }
    return all;
  }

  private void group(Verb verb, List<List<Choice>> choices, List<Word> grouped, int next) {
    if (!step()) {
      return;
    }
    if (next < choices.size()) {
      for (Choice choice : choices.get(next)) {
        grouped.add(choice.word());
        group(verb, choices, grouped, choice.next());
        grouped.remove(grouped.size() - 1);
      }
      return;
    }
    for (Rule rule : verb.rules()) {
      boolean wanted = onlyHandler == null || rule.handler() == onlyHandler;
      if (wanted && !rule.handler().isDestructed() && hasLiterals(rule, grouped)) {
        if (parse.traced()) {
          parse.trace("Rule " + verb.name() + " " + rule.label() + " of " + rule.handler());
        }
        advance(Reading.start(verb, rule, grouped));
      }
    }
  }

  /** A quick test that spares most rules the search. */
  private static boolean hasLiterals(Rule rule, List<Word> words) {
    int at = 0;
    for (RuleToken token : rule.tokens()) {
      if (token instanceof RuleToken.Literal literal) {
        at = find(literal, words, at + 1);
        if (at < 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static int find(RuleToken.Literal literal, List<Word> words, int from) {
    for (int at = from; at < words.size(); at++) {
      if (words.get(at).text().equals(literal.word())) {
        return at;
      }
    }
    return -1;
  }

  private void fitLiteral(Reading reading, RuleToken.Literal literal) {
    int at = find(literal, reading.words(), reading.word());
    if (at == reading.word()) {
      advance(reading.pastLiteral());
    } else if (at >= 0
        && reading.token() > 0
        && reading.rule().tokens().get(reading.token() - 1) instanceof RuleToken.Things things
        && !things.firstWillDo()) {
      Reading spoiled = reading.pastLateLiteral(at);
      if (reading.faults() == 0) {
        Match phrase = spoiled.matches().get(spoiled.matches().size() - 1);
        contest.blame(Objection.thereIsNo(parse.typed(phrase)));
      }
      advance(spoiled);
    }
  }

  private void fitThings(Reading reading, RuleToken.Things things) {
    PhraseReader.read(parse, reading, things, this::advance);
    if (!contest.admitsUnknownWords()) {
      return;
    }
    List<Word> words = reading.words();
    for (int last = reading.word(); last < words.size(); last++) {
      Match unknown = Match.failure(things, words.get(reading.word()), words.get(last));
      contest.blame(Objection.thereIsNo(parse.typed(unknown)));
      advance(reading.with(unknown, last + 1));
    }
  }

  private void fitText(Reading reading, RuleToken token) {
    List<Word> words = reading.words();
    int first = reading.word();
    int longest = token == RuleToken.FreeText.WRD ? first : words.size() - 1;
    boolean endsRule = reading.token() == reading.rule().tokens().size() - 1;
    for (int last = endsRule ? longest : first; last <= longest; last++) {
      advance(reading.with(Match.text(token, words.get(first), words.get(last)), last + 1));
    }
  }

  private void finish(Reading reading) {
    contest.reach(Contest.Progress.NO_REASON);
    if (contest.deservesHearing(reading)) {
      new Hearing(parse, reading).run();
    }
  }

  private boolean step() {
    parse.machine().poll();
    if (steps == MAX_STEPS) {
      return false;
    }
    steps++;
    return true;
  }
}
