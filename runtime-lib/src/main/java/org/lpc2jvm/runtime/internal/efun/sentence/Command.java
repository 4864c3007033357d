package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** An accepted reading, ready to be carried out by the {@code do_} function of its handler. */
final class Command {
  /** An object that dropped out of a plural, and the reason that it gave. */
  record Dropout(int object, Objection reason) {}

  private final Machine machine;
  private final LpcObject handler;
  private final List<Applies.Call> calls = new ArrayList<>();

  /** A command whose plural, if it has one, starts with the reasons of the dropouts, last first. */
  Command(Parse parse, Reading reading, List<Dropout> dropouts) {
    machine = parse.machine();
    handler = reading.rule().handler();
    List<Object> reasons = new ArrayList<>();
    for (int i = dropouts.size() - 1; i >= 0; i--) {
      machine.poll();
      Dropout dropout = dropouts.get(i);
      reasons.add(dropout.reason().explain(machine, parse.scope().value(dropout.object())));
    }
    List<Match> phrases = reading.phrases();
    Applies applies = new Applies(parse, reading);
    for (ApplyNames.Form form : ApplyNames.FORMS) {
      Object direct =
          phrases.isEmpty() ? Values.ZERO : phrases.get(0).value(parse.scope(), reasons);
      Object indirect =
          phrases.size() < 2 ? Values.ZERO : phrases.get(1).value(parse.scope(), reasons);
      calls.add(applies.call(ApplyNames.Prefix.DO, form, direct, indirect));
      // FluffOS gives the reasons to the exact form alone.
      Collections.fill(reasons, Contest.Progress.NO_REASON.result);
    }
  }

  /** The arguments that {@code do_verb_rule} would get. */
  LpcArray describe() {
    return LpcArray.of(calls.get(calls.size() - 1).liveArguments());
  }

  void perform() {
    for (Applies.Call call : calls) {
      if (handler.isDestructed() || call.on(machine, handler) != null) {
        return;
      }
    }
    throw new LpcError(
            "Parse accepted, but no do_* function found in object " + handler.name() + "!\n")
        .explained(calls.get(0).function() + "() is missing or raised an error");
  }
}
