package org.lpc2jvm.runtime.internal.efun.sentence;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The best reading of a sentence so far, and the best excuse in case none is accepted. */
final class Standings {
  /** What {@code parse_sentence} returns when it has no {@link Objection} to report. */
  static final long NO_VERB = 0;

  static final long NO_RULE = -1;
  static final long NO_SENSE = -2;

  private long progress = NO_VERB;

  private @Nullable Command winner;
  private int winnerWeight;

  private @Nullable Objection excuse;
  private int excuseFaults = Integer.MAX_VALUE;
  private int excuseWeight;

  /** What is wrong with the reading in hand. */
  private @Nullable Objection pending;

  void reached(long stage) {
    progress = Math.min(progress, stage);
  }

  @Nullable Command winner() {
    return winner;
  }

  void setPending(@Nullable Objection problem) {
    pending = problem;
  }

  /** Whether a rule could still beat the winner. */
  boolean isOpenTo(Rule rule) {
    return rule.weight() > winnerWeight;
  }

  boolean isEmpty() {
    return winnerWeight == 0 && excuseWeight == 0;
  }

  /** Whether a reading with these faults is worth following past one more. */
  boolean wantsExcuse(int faults) {
    return winnerWeight == 0 && faults < excuseFaults;
  }

  /** Whether one more fault would make a reading worse than the best excuse. */
  boolean isAtLimit(int faults) {
    return faults == excuseFaults;
  }

  boolean isWorthReview(Reading reading) {
    int faults = reading.faults();
    return faults < excuseFaults
        || (faults == excuseFaults && reading.rule().weight() >= excuseWeight);
  }

  void accept(Rule rule, Command command) {
    winner = command;
    winnerWeight = rule.weight();
  }

  /** Offers the pending problem as the excuse. Not knowing a name is the weakest of them. */
  void reject(Rule rule, int faults) {
    boolean unknownName = pending != null && pending.kind() == Objection.Kind.THERE_IS_NO;
    int weight = unknownName ? 1 : rule.weight();
    if (faults != excuseFaults || weight > excuseWeight) {
      excuse = pending;
      excuseFaults = faults;
      excuseWeight = weight;
      pending = null;
    }
  }

  /** The result of a sentence that has no winner. */
  Object failure(Machine machine) {
    return excuse == null ? (Object) progress : excuse.explain(machine, Values.UNDEFINED);
  }
}
