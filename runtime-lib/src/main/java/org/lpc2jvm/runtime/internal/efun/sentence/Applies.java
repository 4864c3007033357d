package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.EfunArguments;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ValuePrinter;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;

/** Spells the functions that the parser calls about a reading, with their arguments. */
final class Applies {
  /** The ways to spell one apply, in the order they are tried. */
  enum Form {
    /** {@code can_put_obj_in_obj}. */
    EXACT,
    /** {@code can_put_obj_word_obj}, which is given the literals. */
    ANY_WORD,
    /** {@code can_verb_obj_word_obj}, which is given the verb too. */
    ANY_VERB,
    /** {@code can_verb_rule}, which is given the verb and the rule. */
    ANY_RULE
  }

  /** A function's name and its arguments. */
  record Call(String function, List<Object> arguments) {
    /** The arguments, with 0 for any object that has been destructed since. */
    Object[] liveArguments() {
      return EfunArguments.rest(arguments.toArray(), 0);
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
  @Nullable Object ask(LpcObject object, String prefix, Object direct, Object indirect) {
    for (LpcObject asked : List.of(object, reading.rule().handler())) {
      for (Form form : Form.values()) {
        Call call = spell(prefix, form, direct, indirect);
        Object answer = safely(parse.machine(), asked, call.function(), call.liveArguments());
        parse.trace(
            () ->
                "  "
                    + asked
                    + "->"
                    + call.function()
                    + "(): "
                    + (answer == null ? "missing" : ValuePrinter.print(answer)));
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

  /** An array as {@code direct} or {@code indirect} makes its token plural in the name. */
  Call spell(String prefix, Form form, Object direct, Object indirect) {
    boolean anyVerb = form == Form.ANY_VERB || form == Form.ANY_RULE;
    List<Object> arguments = new ArrayList<>();
    if (anyVerb) {
      arguments.add(reading.verb().name());
    }
    if (form == Form.ANY_RULE) {
      arguments.add(LpcString.of(reading.rule().label()));
    }
    String tokens = spellTokens(form, List.of(direct, indirect).iterator(), arguments);
    if (anyVerb) {
      Word verb = reading.words().get(0);
      arguments.add(parse.sentence().typed(verb, verb));
    }
    for (Match match : reading.matches()) {
      arguments.add(parse.typed(match));
    }
    String name = anyVerb ? "verb" : reading.verb().name().toString();
    return new Call(prefix + name + (form == Form.ANY_RULE ? "_rule" : tokens), arguments);
  }

  private String spellTokens(Form form, Iterator<Object> objects, List<Object> arguments) {
    StringBuilder name = new StringBuilder();
    Iterator<Match> matches = reading.matches().iterator();
    for (Token token : reading.rule().tokens()) {
      name.append('_');
      if (token instanceof Token.Literal literal) {
        name.append(form == Form.EXACT ? literal.label() : "word");
        if (form == Form.ANY_WORD || form == Form.ANY_VERB) {
          arguments.add(literal.word());
        }
        continue;
      }
      Match match = matches.next();
      Object value = token instanceof Token.Things ? objects.next() : parse.typed(match);
      String label =
          token instanceof Token.Things things
              ? things.label(value instanceof LpcArray)
              : token.label();
      name.append(label.toLowerCase(Locale.ROOT));
      arguments.add(value);
    }
    return name.toString();
  }
}
