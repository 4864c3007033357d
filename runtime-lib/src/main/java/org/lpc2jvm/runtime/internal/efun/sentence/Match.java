package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.BitSet;

/**
 * The words that fill one token of a rule. Readings that begin alike share their first matches, so
 * an object that has refused in one of them is not asked again in the next.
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

  /** The one that was settled on. */
  int chosen = Surroundings.NONE;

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
}
