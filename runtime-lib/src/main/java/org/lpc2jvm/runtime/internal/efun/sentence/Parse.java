package org.lpc2jvm.runtime.internal.efun.sentence;

import org.lpc2jvm.runtime.internal.user.Messages;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** What the parts of the parser share while they work on one sentence. */
record Parse(
    Machine machine,
    LpcObject speaker,
    Sentence sentence,
    Surroundings scope,
    Contest contest,
    boolean traced) {
  static Parse of(Machine machine, LpcObject speaker, LpcString typed, boolean traced) {
    Sentence sentence = new Sentence(typed);
    return new Parse(
        machine,
        speaker,
        sentence,
        new Surroundings(machine, speaker, sentence),
        new Contest(),
        traced);
  }

  LpcString typed(Match match) {
    return sentence.typed(match.first, match.last);
  }

  /** Tells {@code this_player} of a step, for a parse that is {@link #traced}. */
  void trace(String step) {
    Messages.write(machine, LpcString.of(step + "\n"));
  }
}
