package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.Values;

/**
 * The words that fill one token of a rule. Readings that begin alike share their first matches, so
 * an object that has passed in one of them is not asked again in the next.
 */
final class Match {
  /** For a phrase that does not say which one it means: a plural, or "me". */
  static final int NO_ORDINAL = 0;

  final RuleToken token;
  final Word first;
  final Word last;
  final boolean plural;
  final int ordinal;

  /** The objects that the words may still mean, by their numbers in the {@link Surroundings}. */
  BitSet candidates;

  /** The one that was settled on, or before two phrases are paired the first that said yes. */
  int chosen = Surroundings.NONE;

  /** Whether the words are at fault, or the candidates have failed them. */
  boolean failed;

  Match(RuleToken token, Word first, Word last, BitSet candidates, boolean plural, int ordinal) {
    this.token = token;
    this.first = first;
    this.last = last;
    this.candidates = candidates;
    this.plural = plural;
    this.ordinal = ordinal;
  }

  static Match text(RuleToken token, Word first, Word last) {
    return new Match(token, first, last, new BitSet(0), false, NO_ORDINAL);
  }

  static Match failure(RuleToken token, Word first, Word last) {
    Match match = text(token, first, last);
    match.failed = true;
    return match;
  }

  /** A set of one candidate; empty for {@link Surroundings#NONE}. */
  static BitSet only(int candidate) {
    BitSet set = new BitSet();
    if (candidate != Surroundings.NONE) {
      set.set(candidate);
    }
    return set;
  }

  /** Which of its candidates a singular means, counting from 1. */
  int place() {
    return ordinal == NO_ORDINAL ? 1 : ordinal;
  }

  /** The phrase as an apply gets it. A plural starts with {@code head}. */
  Object value(Surroundings scope, List<Object> head) {
    if (failed) {
      return Values.ZERO;
    }
    if (!plural) {
      return scope.value(chosen);
    }
    List<Object> items = new ArrayList<>(head);
    items.addAll(scope.values(candidates));
    return LpcArray.from(items);
  }
}
