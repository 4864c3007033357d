package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.EfunArguments;
import org.lpc2jvm.runtime.internal.efun.sentence.ApplyNames.Form;
import org.lpc2jvm.runtime.internal.efun.sentence.ApplyNames.Prefix;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ValuePrinter;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;

/** Calls the functions that ask about a reading, and makes their arguments. */
final class Applies {
  /** A function's name and its arguments. */
  record Call(String function, List<Object> arguments) {
    /** The arguments, with 0 for any object that has been destructed since. */
    Object[] liveArguments() {
      return EfunArguments.rest(arguments.toArray(), 0);
    }

    @Nullable Object on(Machine machine, LpcObject object) {
      return safely(machine, object, function, liveArguments());
    }
  }

  private final Parse parse;
  private final Reading reading;

  Applies(Parse parse, Reading reading) {
    this.parse = parse;
    this.reading = reading;
  }

  /** Calls a function. Null if there is none, or if it failed, which the master is told. */
  static @Nullable Object safely(
      Machine machine, LpcObject object, String function, Object... arguments) {
    return machine.safely(() -> Calls.apply(machine, object, function, Origin.DRIVER, arguments));
  }

  /**
   * The first number or string that {@code object}, or else the rule's handler, answers in any
   * form. Null if neither has an answer, or if the one being asked is destructed.
   */
  @Nullable Object ask(LpcObject object, Prefix prefix, Object direct, Object indirect) {
    for (LpcObject asked : List.of(object, reading.rule().handler())) {
      for (Form form : ApplyNames.FORMS) {
        String function = reading.rule().names().get(prefix, form, direct, indirect);
        Object answer =
            mayDefine(asked, function)
                ? new Call(function, arguments(form, direct, indirect)).on(parse.machine(), asked)
                : null;
        if (parse.traced()) {
          parse.trace("  " + asked + "->" + function + "(): " + describe(answer));
        }
        if (asked.isDestructed()) {
          return null;
        }
        if (answer != null && (answer instanceof LpcString || Values.isInt(answer))) {
          return answer;
        }
      }
    }
    return null;
  }

  Call call(Prefix prefix, Form form, Object direct, Object indirect) {
    return new Call(
        reading.rule().names().get(prefix, form, direct, indirect),
        arguments(form, direct, indirect));
  }

  /** Most forms are missing, and need no arguments made for them. */
  private static boolean mayDefine(LpcObject object, String function) {
    return object.program().find(function) != null
        || object.shadowedBy() != null
        || object.shadowing() != null;
  }

  private static String describe(@Nullable Object answer) {
    return answer == null ? "missing" : ValuePrinter.print(answer);
  }

  private List<Object> arguments(Form form, Object direct, Object indirect) {
    List<Object> values = new ArrayList<>();
    List<Object> typed = new ArrayList<>();
    if (form == Form.ANY_VERB || form == Form.ANY_RULE) {
      values.add(reading.verb().name());
      typed.add(parse.sentence().typed(reading.words().get(0), reading.words().get(0)));
    }
    if (form == Form.ANY_RULE) {
      values.add(reading.rule().label());
    }
    Iterator<Match> matches = reading.matches().iterator();
    Object next = direct;
    for (RuleToken token : reading.rule().tokens()) {
      if (!(token instanceof RuleToken.Literal literal)) {
        LpcString words = parse.typed(matches.next());
        values.add(token instanceof RuleToken.Things ? next : words);
        next = token instanceof RuleToken.Things ? indirect : next;
        typed.add(words);
      } else if (form == Form.ANY_WORD || form == Form.ANY_VERB) {
        values.add(literal.word());
      }
    }
    values.addAll(typed);
    return values;
  }
}
