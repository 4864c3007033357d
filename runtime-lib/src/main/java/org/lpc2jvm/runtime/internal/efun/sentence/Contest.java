package org.lpc2jvm.runtime.internal.efun.sentence;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * The readings of one sentence in competition: which is carried out, which is reported if none is,
 * and which are no longer worth trying.
 */
final class Contest {
  /** How far a sentence got, which is the result when a failure has no reason. */
  enum Progress {
    UNKNOWN_VERB(0),
    NO_READING(-1),
    NO_REASON(-2);

    final Long result;

    Progress(long result) {
      this.result = result;
    }
  }

  private record Leader(Command command, Specificity specificity) {}

  private record StandingFailure(int faults, Specificity specificity, @Nullable Objection reason) {}

  private Progress progress = Progress.UNKNOWN_VERB;
  private @Nullable Leader leader;
  private @Nullable StandingFailure standing;

  /** Held here and not in a reading, since a failure can get its reason from another reading. */
  private @Nullable Objection latestReason;

  void reach(Progress stage) {
    if (stage.compareTo(progress) > 0) {
      progress = stage;
    }
  }

  /** Whether a reading of this rule could still win. */
  boolean admits(Rule rule) {
    return leader == null || rule.specificity().exceeds(leader.specificity());
  }

  /** Words that name nothing are a last resort, for when there is nothing else to report. */
  boolean admitsUnknownWords() {
    return leader == null && standing == null;
  }

  /** Whether the start of a reading may go on with a name that is at fault. */
  boolean admitsFaultyName(Reading start) {
    return leader == null && hasFaultToSpare(start);
  }

  /** Whether the wording has fewer faults than the standing failure. */
  boolean hasFaultToSpare(Reading reading) {
    return standing == null || reading.faults() < standing.faults();
  }

  /** Whether the wording of a whole reading is good enough for its applies to be called. */
  boolean deservesHearing(Reading reading) {
    if (standing == null || reading.faults() < standing.faults()) {
      return true;
    }
    return reading.faults() == standing.faults()
        && !standing.specificity().exceeds(reading.rule().specificity());
  }

  /** Gives the reason for the next failure to be reported, unless another comes first. */
  void blame(@Nullable Objection reason) {
    latestReason = reason;
  }

  void accept(Rule rule, Command command) {
    leader = new Leader(command, rule.specificity());
  }

  void fail(Rule rule, int faults) {
    boolean namesNothing =
        latestReason != null && latestReason.kind() == Objection.Kind.THERE_IS_NO;
    Specificity specificity = namesNothing ? Specificity.EMPTY_RULE : rule.specificity();
    // As in FluffOS, even a failure with more faults takes over.
    if (standing == null
        || faults != standing.faults()
        || specificity.exceeds(standing.specificity())) {
      standing = new StandingFailure(faults, specificity, latestReason);
      latestReason = null;
    }
  }

  @Nullable Command winner() {
    return leader == null ? null : leader.command();
  }

  /** The result of a sentence that has no {@link #winner}. */
  Object explainFailure(Machine machine) {
    Objection reason = standing == null ? null : standing.reason();
    return reason == null ? progress.result : reason.explain(machine, Values.UNDEFINED);
  }
}
