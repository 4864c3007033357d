package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;

/**
 * Reads a phrase such as "the second red sword" a word at a time. Wherever it could end, the search
 * goes on from there with the objects that it names.
 */
final class NounPhrase {
  private static final LpcString OF = LpcString.of("of");

  private final Search search;
  private final Parse parse;
  private final Reading reading;
  private final RuleToken.Things token;
  private final int start;

  /** The objects that fit the adjectives so far. */
  private final BitSet described;

  private int next;
  private int ordinal;
  private boolean ordinalMayFollow;
  private boolean saidAll;
  private boolean couldHaveEnded;

  NounPhrase(
      Search search, Parse parse, Reading reading, RuleToken.Things token, int start, int ordinal) {
    this.search = search;
    this.parse = parse;
    this.reading = reading;
    this.token = token;
    this.start = start;
    this.ordinal = ordinal;
    next = start;
    ordinalMayFollow = ordinal == Match.NO_ORDINAL;
    Profile handler = Profile.of(reading.rule().handler());
    described = parse.scope().all(handler != null && handler.seesRemoteUsers());
  }

  void read() {
    List<Word> words = reading.words();
    while (next < words.size()) {
      LpcString word = words.get(next++).text();
      String spelling = word.toString();
      if (spelling.equals("the")) {
        continue;
      }
      saidAll |= spelling.equals("all");
      if (spelling.equals("all") && next < words.size() && words.get(next).text().equals(OF)) {
        next++;
        continue;
      }
      readAsGrammar(spelling);
      if (!readAsName(word)) {
        return;
      }
    }
  }

  private void readAsGrammar(String word) {
    switch (word) {
      case "all" -> {
        if (token.plural()) {
          end((BitSet) described.clone(), true, Match.NO_ORDINAL);
        } else {
          fail(Objection.BAD_MULTIPLE);
        }
      }
      case "me", "myself" -> {
        if (parse.scope().self() != Surroundings.NONE) {
          BitSet self = new BitSet();
          self.set(parse.scope().self());
          end(self, token.plural(), Match.NO_ORDINAL);
        }
      }
      default -> {
        int place = Ordinals.valueOf(word);
        if (place != Ordinals.NONE && ordinalMayFollow) {
          ordinal = Math.max(ordinal, 1);
          new NounPhrase(search, parse, reading, token, next, place).read();
        }
      }
    }
  }

  /** Tries a word as a noun and as a plural. The phrase goes on only if it is an adjective too. */
  private boolean readAsName(LpcString word) {
    boolean possessive = word.equals(Surroundings.MY);
    ordinalMayFollow &= possessive;
    Surroundings.Meaning meaning = parse.scope().meaning(word);
    if (meaning == null) {
      return false;
    }
    if (!saidAll && !meaning.noun().isEmpty()) {
      endWithNoun(word, meaning, false);
    }
    if (ordinal == Match.NO_ORDINAL && !meaning.plural().isEmpty()) {
      endWithNoun(word, meaning, true);
    } else if (couldHaveEnded) {
      // What has been read as a singular does not go on to become a plural.
      ordinal = Math.max(ordinal, 1);
    }
    described.and(meaning.adjective());
    return possessive || !meaning.adjective().isEmpty();
  }

  private void endWithNoun(LpcString noun, Surroundings.Meaning meaning, boolean plural) {
    BitSet named = (BitSet) (plural ? meaning.plural() : meaning.noun()).clone();
    Objection problem =
        plural && !token.plural() ? Objection.BAD_MULTIPLE : narrow(named, noun, meaning);
    if (problem == null) {
      end(named, plural, plural ? Match.NO_ORDINAL : Math.max(ordinal, 1));
    } else if (parse.standings().wantsExcuse(reading.faults())) {
      fail(problem);
    }
  }

  /** Keeps the objects that suit the adjectives and the token, or says why none does. */
  private @Nullable Objection narrow(BitSet named, LpcString noun, Surroundings.Meaning meaning) {
    if (!keep(named, described)) {
      return Objection.withNoun(Objection.Kind.IS_NOT, noun, meaning);
    }
    if (token.living() && !keep(named, parse.scope().living())) {
      return Objection.withNoun(Objection.Kind.NOT_LIVING, noun, meaning);
    }
    if (!token.distant() && !keep(named, parse.scope().reachable())) {
      return Objection.withNoun(Objection.Kind.NOT_ACCESSIBLE, noun, meaning);
    }
    return null;
  }

  private static boolean keep(BitSet objects, BitSet wanted) {
    objects.and(wanted);
    return !objects.isEmpty();
  }

  private void end(BitSet named, boolean plural, int place) {
    goOn(new Match(token, word(start), word(next - 1), named, plural, place));
  }

  private void fail(Objection problem) {
    parse.standings().setPending(problem);
    goOn(Match.failure(token, word(start), word(next - 1)));
  }

  private void goOn(Match match) {
    couldHaveEnded = true;
    search.advance(reading.with(match, next));
  }

  private Word word(int index) {
    return reading.words().get(index);
  }
}
