package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Narrows one phrase by asking its candidates, each on its own. */
final class Screening {
  private final Inquiry inquiry;
  private final Match phrase;
  private final BitSet candidates;
  private final IntFunction<Answer> ask;

  /** {@code ask} gives the answer of the candidate with that number. */
  Screening(Inquiry inquiry, Match phrase, IntFunction<Answer> ask) {
    this.inquiry = inquiry;
    this.phrase = phrase;
    this.ask = ask;
    candidates = phrase.candidates;
  }

  /** Settles a singular that has no other phrase to be paired with. Passes are not counted. */
  void countOff() {
    int wanted = phrase.place();
    int asked = 0;
    int counted = 0;
    Objection reasonInPlace = null;
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      Answer answer = ask.apply(i);
      asked++;
      if (answer instanceof Answer.Pass) {
        candidates.clear(i);
        if (asked == wanted) {
          reasonInPlace = answer.reason();
        }
      } else if (++counted == wanted) {
        if (answer instanceof Answer.Yes) {
          phrase.chosen = i;
        } else {
          inquiry.fault(phrase, answer.reason());
        }
        return;
      }
    }
    inquiry.fault(phrase, asked < wanted ? Objection.ordinal(counted) : reasonInPlace);
  }

  /** Narrows a singular that is one of two phrases. Its ordinal waits for the pairs. */
  void shortlist() {
    Dissent dissent = keepWilling();
    List<Command.Dropout> refusers = dissent.refusers();
    failIfEmpty(
        refusers.isEmpty() ? dissent.finalPass() : refusers.get(refusers.size() - 1).reason());
  }

  /** Narrows a plural, and gives the candidates that refused, in search order. */
  List<Command.Dropout> gather() {
    Dissent dissent = keepWilling();
    failIfEmpty(dissent.finalPass());
    return dissent.refusers();
  }

  /** The candidates that refused, and the reason of the very last candidate if it passed. */
  private record Dissent(List<Command.Dropout> refusers, @Nullable Objection finalPass) {}

  private Dissent keepWilling() {
    List<Command.Dropout> refusers = new ArrayList<>();
    Answer answer = Answer.SILENT_PASS;
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      answer = ask.apply(i);
      candidates.set(i, answer instanceof Answer.Yes);
      if (answer instanceof Answer.Refusal refusal) {
        refusers.add(new Command.Dropout(i, refusal.reason()));
      }
    }
    // With no yes, the choice of an earlier reading that shares the phrase stands.
    if (!candidates.isEmpty()) {
      phrase.chosen = candidates.nextSetBit(0);
    }
    return new Dissent(refusers, answer instanceof Answer.Pass ? answer.reason() : null);
  }

  private void failIfEmpty(@Nullable Objection reason) {
    if (candidates.isEmpty() && reason != null) {
      inquiry.fault(phrase, reason);
    }
  }
}
