package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The last step in reviewing a rule with two objects: asks about each pair that is left. */
final class Pairing {
  private final Review review;
  private final Surroundings scope;
  private final Match direct;
  private final Match indirect;

  private final BitSet directs = new BitSet();
  private final BitSet indirects = new BitSet();
  private int foundDirect = Surroundings.NONE;
  private int foundIndirect = Surroundings.NONE;

  /** How many pairs have been meant, which is what the direct object's ordinal counts. */
  private int pairs;

  private @Nullable Objection ofMeant;
  private @Nullable Objection ofLast;

  Pairing(Review review, Surroundings scope, Match direct, Match indirect) {
    this.review = review;
    this.scope = scope;
    this.direct = direct;
    this.indirect = indirect;
  }

  void run() {
    if (indirect.ordinal != Match.NO_ORDINAL && !countOffIndirect()) {
      return;
    }
    BitSet ones = direct.candidates;
    BitSet others = indirect.candidates;
    for (int one = ones.nextSetBit(0); one >= 0; one = ones.nextSetBit(one + 1)) {
      for (int other = others.nextSetBit(0); other >= 0; other = others.nextSetBit(other + 1)) {
        if (!tryPair(one, other)) {
          review.fail(indirect, Objection.ambiguous(scope, direct.candidates));
          return;
        }
      }
      if (isSettled()) {
        break;
      }
    }
    direct.candidates = directs;
    direct.chosen = foundDirect;
    indirect.candidates = indirects;
    indirect.chosen = foundIndirect;
    Objection problem = ofMeant != null ? ofMeant : ofLast;
    if (foundDirect == Surroundings.NONE && problem != null) {
      review.fail(direct, problem);
    }
  }

  private boolean countOffIndirect() {
    BitSet willing = indirect.candidates;
    if (indirect.ordinal > willing.cardinality()) {
      review.fail(indirect, Objection.ordinal(willing.cardinality() + 1L));
      return false;
    }
    int wanted = Surroundings.NONE;
    for (int place = 0; place < indirect.ordinal; place++) {
      wanted = willing.nextSetBit(wanted + 1);
    }
    willing.clear();
    willing.set(wanted);
    return true;
  }

  /** As in FluffOS, the very first object in the scope never ends the search for a rival. */
  private boolean isSettled() {
    if (direct.plural || foundDirect == 0) {
      return false;
    }
    return (direct.ordinal != Match.NO_ORDINAL && pairs >= direct.ordinal)
        || (direct.token instanceof RuleToken.Things things && things.firstWillDo());
  }

  /** Asks both objects, the plural one first. False if this pair is a rival to an earlier one. */
  private boolean tryPair(int one, int other) {
    Review.Answer first = ask(!indirect.plural, one, other);
    if (!first.meant()) {
      ofLast = first.objection();
      return true;
    }
    Review.Answer second = ask(indirect.plural, one, other);
    ofLast = second.objection();
    if (!first.isYes()) {
      ofMeant = first.objection();
    } else if (second.meant() && !second.isYes()) {
      ofMeant = second.objection();
    }
    if (!second.meant()) {
      return true;
    }
    boolean counts = ++pairs >= direct.ordinal;
    if (counts && !direct.plural && foundDirect != Surroundings.NONE && foundDirect != one) {
      return false;
    }
    // Only an objection from the second alone keeps a pair out of a plural.
    if (second.isYes() || !first.isYes()) {
      directs.set(one, counts);
      indirects.set(other);
    }
    foundDirect = counts ? one : foundDirect;
    foundIndirect = other;
    return true;
  }

  private Review.Answer ask(boolean ofDirect, int one, int other) {
    Review.Role role = ofDirect ? Review.Role.PAIRED_DIRECT : Review.Role.PAIRED_INDIRECT;
    return review.ask(role, ofDirect ? one : other, scope.value(one), scope.value(other));
  }
}
