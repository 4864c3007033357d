package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.sentence.Objection.Kind;
import org.lpc2jvm.runtime.internal.efun.sentence.Surroundings.Meaning;

/** Reads a noun phrase from left to right, and passes on a reading wherever it can end. */
final class PhraseReader {
  private final Parse parse;
  private final Surroundings scope;
  private final Reading before;
  private final RuleToken.Things token;
  private final Consumer<Reading> onward;
  private final List<Word> words;
  private final int start;
  private final int ordinal;

  /** The objects in the rule's range that have every adjective so far. */
  private final BitSet described;

  private boolean ordinalAllowed;
  private boolean singularAllowed = true;
  private boolean pluralAllowed;
  private boolean couldHaveEnded;

  private PhraseReader(
      Parse parse,
      Reading before,
      RuleToken.Things token,
      Consumer<Reading> onward,
      int start,
      int typedOrdinal) {
    this.parse = parse;
    this.before = before;
    this.token = token;
    this.onward = onward;
    this.start = start;
    scope = parse.scope();
    words = before.words();
    Profile handler = Profile.of(before.rule().handler());
    described = scope.all(handler != null && handler.seesRemoteUsers());
    boolean counted = typedOrdinal != Match.NO_ORDINAL;
    ordinal = counted ? typedOrdinal : 1;
    ordinalAllowed = !counted;
    pluralAllowed = !counted;
  }

  /** Gives {@code onward} each way to extend {@code before} by a phrase, the shortest first. */
  static void read(Parse parse, Reading before, RuleToken.Things token, Consumer<Reading> onward) {
    new PhraseReader(parse, before, token, onward, before.word(), Match.NO_ORDINAL).read();
  }

  private void read() {
    for (int at = start; at < words.size(); at++) {
      parse.machine().poll();
      String word = spelling(at);
      if (word.equals("all") && at + 1 < words.size() && spelling(at + 1).equals("of")) {
        singularAllowed = false;
        at++;
      } else if (!word.equals("the")) {
        takeAsKeyword(word, at);
        if (!takeAsDescription(at)) {
          return;
        }
      }
    }
  }

  private String spelling(int at) {
    return words.get(at).text().toString();
  }

  private void takeAsKeyword(String word, int at) {
    switch (word) {
      case "all" -> endWithAll(at);
      case "me", "myself" -> endWithSpeaker(at);
      default -> {
        int place = ordinalAllowed ? Ordinals.valueOf(word) : Ordinals.NONE;
        if (place != Ordinals.NONE) {
          // What came before an ordinal has no effect, so the phrase starts again.
          new PhraseReader(parse, before, token, onward, at + 1, place).read();
          pluralAllowed = false;
        }
      }
    }
  }

  /** Tries a word as a name, a plural name and an adjective. True if the phrase can go on. */
  private boolean takeAsDescription(int at) {
    Meaning meaning = scope.meaning(words.get(at).text());
    if (meaning == null) {
      return false;
    }
    if (singularAllowed && !meaning.noun().isEmpty()) {
      endWithName(at, meaning, false);
    }
    if (meaning.plural().isEmpty()) {
      pluralAllowed &= !couldHaveEnded;
    } else if (pluralAllowed) {
      endWithName(at, meaning, true);
    }
    boolean possessive = words.get(at).text().equals(Surroundings.MY);
    ordinalAllowed &= possessive;
    described.and(meaning.adjective());
    return possessive || !meaning.adjective().isEmpty();
  }

  private void endWithAll(int at) {
    singularAllowed = false;
    if (token.plural()) {
      end(at, (BitSet) described.clone(), true, Match.NO_ORDINAL);
    } else {
      endAtFault(at, Objection.BAD_MULTIPLE);
    }
  }

  private void endWithSpeaker(int at) {
    if (scope.self() != Surroundings.NONE) {
      end(at, Match.only(scope.self()), token.plural(), Match.NO_ORDINAL);
    }
  }

  private void endWithName(int at, Meaning meaning, boolean plural) {
    BitSet candidates = (BitSet) (plural ? meaning.plural() : meaning.noun()).clone();
    Kind fault = plural && !token.plural() ? Kind.BAD_MULTIPLE : keepSuitable(candidates);
    if (fault == null) {
      end(at, candidates, plural, plural ? Match.NO_ORDINAL : ordinal);
    } else if (parse.contest().admitsFaultyName(before)) {
      endAtFault(
          at,
          fault == Kind.BAD_MULTIPLE
              ? Objection.BAD_MULTIPLE
              : Objection.withNoun(fault, words.get(at).text(), meaning));
    }
  }

  /** Drops the objects that do not suit the phrase. Gives the test that left none, if any did. */
  private @Nullable Kind keepSuitable(BitSet named) {
    if (!keepAny(named, described)) {
      return Kind.IS_NOT;
    }
    if (token.living() && !keepAny(named, scope.living())) {
      return Kind.NOT_LIVING;
    }
    if (!token.distant() && !keepAny(named, scope.reachable())) {
      return Kind.NOT_ACCESSIBLE;
    }
    return null;
  }

  private static boolean keepAny(BitSet objects, BitSet wanted) {
    objects.and(wanted);
    return !objects.isEmpty();
  }

  private void end(int at, BitSet candidates, boolean plural, int place) {
    passOn(new Match(token, words.get(start), words.get(at), candidates, plural, place), at);
  }

  private void endAtFault(int at, Objection fault) {
    parse.contest().blame(fault);
    passOn(Match.failure(token, words.get(start), words.get(at)), at);
  }

  private void passOn(Match phrase, int at) {
    couldHaveEnded = true;
    onward.accept(before.with(phrase, at + 1));
  }
}
