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
  @Nullable Object ask(LpcObject object, String prefix, Object direct, Object indirect) {
    for (LpcObject asked : List.of(object, reading.rule().handler())) {
      for (Form form : Form.values()) {
        String function = function(prefix, form, direct, indirect);
        Object answer =
            mayDefine(asked, function)
                ? new Call(function, arguments(form, direct, indirect)).on(parse.machine(), asked)
                : null;
        parse.trace(() -> "  " + asked + "->" + function + "(): " + describe(answer));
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

  Call spell(String prefix, Form form, Object direct, Object indirect) {
    return new Call(function(prefix, form, direct, indirect), arguments(form, direct, indirect));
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

  /** An array as {@code direct} or {@code indirect} makes its token plural in the name. */
  private String function(String prefix, Form form, Object direct, Object indirect) {
    if (form == Form.ANY_RULE) {
      return prefix + "verb_rule";
    }
    StringBuilder name = new StringBuilder(prefix);
    name.append(form == Form.ANY_VERB ? "verb" : reading.verb().name().toString());
    Object next = direct;
    for (Token token : reading.rule().tokens()) {
      name.append('_');
      if (token instanceof Token.Literal) {
        name.append(form == Form.EXACT ? token.label() : "word");
      } else if (token instanceof Token.Things things) {
        name.append(things.label(next instanceof LpcArray).toLowerCase(Locale.ROOT));
        next = indirect;
      } else {
        name.append(token == Token.FreeText.STR ? "str" : "wrd");
      }
    }
    return name.toString();
  }

  private List<Object> arguments(Form form, Object direct, Object indirect) {
    List<Object> values = new ArrayList<>();
    List<Object> typed = new ArrayList<>();
    if (form == Form.ANY_VERB || form == Form.ANY_RULE) {
      values.add(reading.verb().name());
      typed.add(parse.sentence().typed(reading.words().get(0), reading.words().get(0)));
    }
    if (form == Form.ANY_RULE) {
      values.add(LpcString.of(reading.rule().label()));
    }
    Iterator<Match> matches = reading.matches().iterator();
    Iterator<Object> objects = List.of(direct, indirect).iterator();
    for (Token token : reading.rule().tokens()) {
      if (!(token instanceof Token.Literal literal)) {
        LpcString words = parse.typed(matches.next());
        values.add(token instanceof Token.Things ? objects.next() : words);
        typed.add(words);
      } else if (form == Form.ANY_WORD || form == Form.ANY_VERB) {
        values.add(literal.word());
      }
    }
    values.addAll(typed);
    return values;
  }
}
