package org.lpc2jvm.runtime.internal.efun.sentence;

import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.LpcObject;

/** The "You can't ..." that stands in for a reason when an apply just returns 0. */
final class Denial {
  private Denial() {}

  /**
   * Words a denial.
   *
   * @param focus counted from 1. The match in that place, and the objects from that place on, are
   *     just "that"; the objects before it are named.
   */
  static Objection of(Parse parse, Reading reading, int focus) {
    StringMaker text = parse.machine().newString();
    text.add("You can't ").add(reading.words().get(0).text());
    int place = 0;
    int objects = 0;
    for (RuleToken token : reading.rule().tokens()) {
      text.add(" ");
      if (token instanceof RuleToken.Literal literal) {
        text.add(literal.word());
        continue;
      }
      Match match = reading.matches().get(place++);
      if (token == RuleToken.FreeText.WRD || (token == RuleToken.FreeText.STR && place != focus)) {
        text.add(parse.typed(match));
      } else if (place == focus || ++objects >= focus || match.plural) {
        text.add("that");
      } else {
        text.add(shortName(parse, match));
      }
    }
    return Objection.message(text.add(".\n").build());
  }

  private static LpcString shortName(Parse parse, Match match) {
    return parse.scope().value(match.chosen) instanceof LpcObject object
            && Applies.safely(parse.machine(), object, "the_short") instanceof LpcString name
        ? name
        : LpcString.of("the thing");
  }
}
