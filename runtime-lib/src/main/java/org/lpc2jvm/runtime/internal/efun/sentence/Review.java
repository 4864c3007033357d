package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;

/**
 * Asks the speaker and the objects whether a reading makes sense, settles which objects it means,
 * and enters it in the standings.
 */
final class Review {
  /** The questions to an object. The last two are about one pairing of direct and indirect. */
  enum Role {
    DIRECT(ApplyNames.Prefix.DIRECT, 1),
    INDIRECT(ApplyNames.Prefix.INDIRECT, 2),
    PAIRED_DIRECT(ApplyNames.Prefix.DIRECT, 4),
    PAIRED_INDIRECT(ApplyNames.Prefix.INDIRECT, 5);

    private final ApplyNames.Prefix prefix;

    /** For {@link Denial#of}. */
    private final int focus;

    Role(ApplyNames.Prefix prefix, int focus) {
      this.prefix = prefix;
      this.focus = focus;
    }
  }

  /**
   * An object's answer. One that is meant but has an objection is what the speaker is talking
   * about, and will not do it; one that is not meant is passed over.
   */
  record Answer(boolean meant, @Nullable Objection objection) {
    static final Answer YES = new Answer(true, null);
    static final Answer SILENCE = new Answer(false, null);

    boolean isYes() {
      return meant && objection == null;
    }
  }

  private final Parse parse;
  private final Reading reading;
  private final Applies applies;
  private final List<Command.Refusal> refusals = new ArrayList<>();
  private int faults;

  Review(Parse parse, Reading reading) {
    this.parse = parse;
    this.reading = reading;
    applies = new Applies(parse, reading);
    faults = reading.faults();
  }

  void run() {
    if (!askSpeaker()) {
      return;
    }
    List<Match> phrases = reading.phrases();
    for (int i = 0; i < phrases.size(); i++) {
      settle(phrases.get(i), i == 0 ? Role.DIRECT : Role.INDIRECT);
    }
    if (reading.objects() == 2 && faults == 0 && !phrases.get(0).failed && !phrases.get(1).failed) {
      new Pairing(this, parse.scope(), phrases.get(0), phrases.get(1)).run();
    }
    Rule rule = reading.rule();
    if (parse.traced()) {
      parse.trace(faults == 0 ? "  Accepted" : "  Faults: " + faults);
    }
    if (faults > 0) {
      parse.standings().reject(rule, faults);
    } else if (!rule.handler().isDestructed()) {
      parse.standings().accept(rule, new Command(parse, reading, refusals));
    }
  }

  /** Asks one of the objects, which is also {@code direct} or {@code indirect}. */
  Answer ask(Role role, int number, Object direct, Object indirect) {
    LpcObject object = parse.scope().object(number);
    Object answer = applies.ask(object, role.prefix, direct, indirect);
    if (answer instanceof LpcString text) {
      boolean passedOver = !text.isEmpty() && text.byteAt(0) == '#';
      return new Answer(
          !passedOver, Objection.message(passedOver ? text.substring(1, text.byteLength()) : text));
    }
    if (answer != null && !Values.isZero(answer)) {
      return Answer.YES;
    }
    if (faults > 0 || (answer == null && wasCutShort(object))) {
      return Answer.SILENCE;
    }
    return new Answer(false, Denial.of(parse, reading, answer == null ? 0 : role.focus));
  }

  /** Counts a fault against a phrase. The first fault of a reading is the one reported. */
  void fail(Match phrase, @Nullable Objection problem) {
    phrase.failed = true;
    fault(problem);
  }

  private void fault(@Nullable Objection problem) {
    if (faults++ == 0) {
      parse.standings().setPending(problem);
    }
  }

  private boolean wasCutShort(LpcObject asked) {
    return asked.isDestructed() || reading.rule().handler().isDestructed();
  }

  /** The {@code can_} apply. False if the reading is not worth going on with. */
  private boolean askSpeaker() {
    Object answer = applies.ask(parse.speaker(), ApplyNames.Prefix.CAN, Values.ZERO, Values.ZERO);
    if (answer instanceof Long number && number != 0) {
      return true;
    }
    if ((answer == null && wasCutShort(parse.speaker())) || parse.standings().isAtLimit(faults)) {
      return false;
    }
    if (faults > 0) {
      faults++;
    } else {
      fault(
          answer instanceof LpcString text
              ? Objection.message(text)
              : Denial.of(parse, reading, 0));
    }
    return true;
  }

  private void settle(Match phrase, Role role) {
    if (phrase.failed) {
      return;
    }
    if (phrase.plural || reading.objects() == 2) {
      keepWilling(phrase, role);
    } else {
      chooseOne(phrase, role);
    }
  }

  private Answer askAlone(Role role, int number) {
    Object object = parse.scope().value(number);
    return role == Role.DIRECT
        ? ask(role, number, object, Values.ZERO)
        : ask(role, number, Command.argument(parse.scope(), reading, 0, List.of()), object);
  }

  /**
   * Leaves only the objects that say yes. In a plural an objection does not stop the command: the
   * handler is given it along with the others.
   */
  private void keepWilling(Match phrase, Role role) {
    BitSet candidates = phrase.candidates;
    Objection ofMeant = null;
    Objection ofLast = null;
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      Answer answer = askAlone(role, i);
      Objection objection = answer.objection();
      candidates.set(i, answer.isYes());
      ofLast = answer.meant() ? null : objection;
      if (answer.meant() && objection != null) {
        if (phrase.plural) {
          refusals.add(0, new Command.Refusal(i, objection));
        } else {
          ofMeant = objection;
        }
      }
    }
    Objection problem = ofMeant != null ? ofMeant : ofLast;
    if (!candidates.isEmpty()) {
      phrase.chosen = candidates.nextSetBit(0);
    } else if (problem != null) {
      fail(phrase, problem);
    }
  }

  /** Counts off the objects that are meant, up to the phrase's ordinal. */
  private void chooseOne(Match phrase, Role role) {
    BitSet candidates = phrase.candidates;
    int wanted = Math.max(phrase.ordinal, 1);
    int asked = 0;
    int meant = 0;
    Objection ofWanted = null;
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      Answer answer = askAlone(role, i);
      asked++;
      if (!answer.meant()) {
        ofWanted = asked == wanted ? answer.objection() : ofWanted;
        candidates.clear(i);
      } else if (++meant == wanted) {
        if (answer.isYes()) {
          phrase.chosen = i;
        } else {
          fail(phrase, answer.objection());
        }
        return;
      }
    }
    fail(phrase, asked < wanted ? Objection.ordinal(meant) : ofWanted);
  }
}
