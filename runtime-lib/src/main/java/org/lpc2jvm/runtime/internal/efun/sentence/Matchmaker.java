package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Settles two phrases together, by asking both objects of each pair about each other. */
final class Matchmaker {
  /** As in FluffOS, choosing the very first object in search order does not end the pairing. */
  private static final int PROVISIONAL = 0;

  private final Surroundings scope;
  private final Inquiry inquiry;
  private final Match direct;
  private final Match indirect;

  private final BitSet joinedDirect = new BitSet();
  private final BitSet joinedIndirect = new BitSet();
  private int pairsStanding;
  private int chosen = Surroundings.NONE;
  private @Nullable Objection lastRefusal;
  private @Nullable Objection passOfLastPair;

  Matchmaker(Surroundings scope, Inquiry inquiry, Match direct, Match indirect) {
    this.scope = scope;
    this.inquiry = inquiry;
    this.direct = direct;
    this.indirect = indirect;
  }

  void run() {
    if (!countOffIndirect()) {
      return;
    }
    BitSet directs = direct.candidates;
    for (int i = directs.nextSetBit(0); i >= 0; i = directs.nextSetBit(i + 1)) {
      if (!tryPartnersOf(i)) {
        inquiry.fault(indirect, Objection.ambiguous(scope, directs));
        return;
      }
      if (hasSeenEnough()) {
        break;
      }
    }
    settle();
  }

  /** Leaves only the indirect object that an ordinal means. False if there are too few. */
  private boolean countOffIndirect() {
    if (indirect.ordinal == Match.NO_ORDINAL) {
      return true;
    }
    BitSet kept = indirect.candidates;
    if (kept.cardinality() < indirect.ordinal) {
      inquiry.fault(indirect, Objection.ordinal(kept.cardinality() + 1L));
      return false;
    }
    int meant = kept.nextSetBit(0);
    for (int place = 1; place < indirect.ordinal; place++) {
      meant = kept.nextSetBit(meant + 1);
    }
    indirect.candidates = Match.only(meant);
    return true;
  }

  /** Pairs a direct object with each indirect one. False if it rivals one already chosen. */
  private boolean tryPartnersOf(int object) {
    BitSet partners = indirect.candidates;
    for (int i = partners.nextSetBit(0); i >= 0; i = partners.nextSetBit(i + 1)) {
      if (!stands(object, i)) {
        continue;
      }
      if (chosen != Surroundings.NONE && chosen != object) {
        return false;
      }
      if (++pairsStanding == direct.place() && !direct.plural) {
        chosen = object;
      }
    }
    return true;
  }

  private boolean hasSeenEnough() {
    if (direct.plural || chosen == PROVISIONAL) {
      return false;
    }
    return chosen != Surroundings.NONE
        || (direct.token instanceof RuleToken.Things things && things.firstWillDo());
  }

  /** Asks a pair, and notes what it says. It stands if neither object passes. */
  private boolean stands(int object, int partner) {
    passOfLastPair = null;
    Answer first = ask(!indirect.plural, object, partner);
    if (first instanceof Answer.Pass) {
      passOfLastPair = first.reason();
      return false;
    }
    Answer second = ask(indirect.plural, object, partner);
    if (first instanceof Answer.Refusal) {
      lastRefusal = first.reason();
    } else if (second instanceof Answer.Refusal) {
      lastRefusal = second.reason();
      // Only a refusal that follows a yes keeps the objects out of a plural.
      return true;
    }
    if (second instanceof Answer.Pass) {
      passOfLastPair = second.reason();
      return false;
    }
    joinedDirect.set(object);
    joinedIndirect.set(partner);
    return true;
  }

  private Answer ask(boolean ofDirect, int object, int partner) {
    return inquiry.ask(
        ofDirect ? object : partner,
        ofDirect ? Question.DIRECT_IN_PAIR : Question.INDIRECT_IN_PAIR,
        scope.value(object),
        scope.value(partner));
  }

  private void settle() {
    indirect.chosen = pairsStanding > 0 ? indirect.candidates.nextSetBit(0) : Surroundings.NONE;
    indirect.candidates = joinedIndirect;
    direct.chosen = chosen;
    direct.candidates = direct.plural ? joinedDirect : Match.only(chosen);
    boolean matched = direct.plural ? pairsStanding > 0 : chosen != Surroundings.NONE;
    Objection reason = lastRefusal != null ? lastRefusal : passOfLastPair;
    if (!matched && reason != null) {
      inquiry.fault(direct, reason);
    }
  }
}
