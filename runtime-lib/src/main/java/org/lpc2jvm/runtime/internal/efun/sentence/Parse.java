package org.lpc2jvm.runtime.internal.efun.sentence;

import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** What the parts of the parser share while they work on one sentence. */
record Parse(
    Machine machine, LpcObject speaker, Sentence sentence, Scope scope, Standings standings) {
  static Parse of(Machine machine, LpcObject speaker, LpcString typed) {
    return new Parse(
        machine, speaker, new Sentence(typed), new Scope(machine, speaker), new Standings());
  }

  LpcString typed(Match match) {
    return sentence.typed(match.first, match.last);
  }
}
