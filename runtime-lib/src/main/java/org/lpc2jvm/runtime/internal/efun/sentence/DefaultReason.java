package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;

/** Words the "You can't ..." that stands in for a reason that an apply did not give. */
final class DefaultReason {
  private static final LpcString THAT = LpcString.of("that");
  private static final LpcString THE_THING = LpcString.of("the thing");

  /** Positions count the tokens that are not literals. */
  private static final int FIRST = 0;

  private static final int SECOND = 1;
  private static final int FOURTH = 3;
  private static final int FIFTH = 4;
  private static final int NOWHERE = -1;

  private final Parse parse;
  private final Reading reading;

  /** The two wordings that name no object, and so are the same for every candidate. */
  private @Nullable Objection plain;

  private @Nullable Objection directAlone;

  DefaultReason(Parse parse, Reading reading) {
    this.parse = parse;
    this.reading = reading;
  }

  /** For a missing answer, or a 0 from {@code can_}. */
  Objection plain() {
    if (plain == null) {
      plain = word(NOWHERE, List.of());
    }
    return plain;
  }

  /** For a candidate that answered 0. This calls {@code the_short} in the objects that it names. */
  Objection afterZero(Question question) {
    return switch (question) {
      case DIRECT_ALONE -> {
        if (directAlone == null) {
          directAlone = word(FIRST, List.of());
        }
        yield directAlone;
      }
      case INDIRECT_ALONE -> {
        // The direct object is named, unless its position is the masked one.
        List<Match> phrases = reading.phrases();
        boolean masked = reading.matches().indexOf(phrases.get(0)) == SECOND;
        yield word(SECOND, List.of(phrases.get(masked ? 1 : 0)));
      }
      case DIRECT_IN_PAIR -> word(FOURTH, reading.phrases());
      case INDIRECT_IN_PAIR -> word(FIFTH, reading.phrases());
    };
  }

  /** The rule in words, with "that" at the {@code masked} position and for objects not named. */
  private Objection word(int masked, List<Match> named) {
    StringMaker text = parse.machine().newString();
    text.add("You can't ").add(reading.words().get(0).text());
    int position = FIRST;
    for (RuleToken token : reading.rule().tokens()) {
      text.addByte(' ');
      if (token instanceof RuleToken.Literal literal) {
        text.add(literal.word());
        continue;
      }
      Match match = reading.matches().get(position);
      if (position == masked && token != RuleToken.FreeText.WRD) {
        text.add(THAT);
      } else if (token instanceof RuleToken.Things) {
        text.add(named.contains(match) && !match.plural ? nameOf(match) : THAT);
      } else {
        text.add(parse.typed(match));
      }
      position++;
    }
    return Objection.message(text.add(".\n").build());
  }

  private LpcString nameOf(Match phrase) {
    if (phrase.chosen == Surroundings.NONE) {
      return THE_THING;
    }
    Object name = Applies.safely(parse.machine(), parse.scope().object(phrase.chosen), "the_short");
    return name instanceof LpcString text ? text : THE_THING;
  }
}
