package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.function.Supplier;
import org.lpc2jvm.runtime.internal.user.Messages;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** What the parts of the parser share while they work on one sentence. */
record Parse(
    Machine machine,
    LpcObject speaker,
    Sentence sentence,
    Scope scope,
    Standings standings,
    boolean traced) {
  static Parse of(Machine machine, LpcObject speaker, LpcString typed, boolean traced) {
    return new Parse(
        machine,
        speaker,
        new Sentence(typed),
        new Scope(machine, speaker),
        new Standings(),
        traced);
  }

  LpcString typed(Match match) {
    return sentence.typed(match.first, match.last);
  }

  /** Tells {@code this_player} of a step, if debugging was asked for. */
  void trace(Supplier<String> step) {
    if (traced) {
      Messages.write(machine, LpcString.of(step.get() + "\n"));
    }
  }
}
