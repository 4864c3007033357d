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
  record Refusal(int object, Objection problem) {}

  private final Machine machine;
  private final LpcObject handler;
  private final List<Applies.Call> calls = new ArrayList<>();

  /** A command whose plural, if it has one, starts with the {@code refusals}. */
  Command(Parse parse, Reading reading, List<Refusal> refusals) {
    machine = parse.machine();
    handler = reading.rule().handler();
    List<Object> reasons = new ArrayList<>();
    for (Refusal refusal : refusals) {
      reasons.add(refusal.problem().explain(machine, parse.scope().value(refusal.object())));
    }
    Applies applies = new Applies(parse, reading);
    for (ApplyNames.Form form : ApplyNames.FORMS) {
      Object direct = argument(parse.scope(), reading, 0, reasons);
      Object indirect = argument(parse.scope(), reading, 1, reasons);
      calls.add(applies.call(ApplyNames.Prefix.DO, form, direct, indirect));
      // FluffOS gives the reasons to the exact form alone.
      Collections.fill(reasons, Standings.NO_SENSE);
    }
  }

  /**
   * The direct (0) or indirect (1) object as an apply gets it. A plural starts with {@code head}.
   */
  static Object argument(Surroundings scope, Reading reading, int index, List<Object> head) {
    List<Match> phrases = reading.phrases();
    if (index >= phrases.size() || phrases.get(index).failed) {
      return Values.ZERO;
    }
    Match phrase = phrases.get(index);
    if (!phrase.plural) {
      return scope.value(phrase.chosen);
    }
    List<Object> items = new ArrayList<>(head);
    items.addAll(scope.values(phrase.candidates));
    return LpcArray.from(items);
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
