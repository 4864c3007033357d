package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.lpc2jvm.runtime.internal.value.Values;

/** Takes a whole reading through its applies, and enters the outcome in the {@link Contest}. */
final class Hearing {
  private final Parse parse;
  private final Surroundings scope;
  private final Reading reading;
  private final Inquiry inquiry;
  private final List<Command.Dropout> dropouts = new ArrayList<>();

  Hearing(Parse parse, Reading reading) {
    this.parse = parse;
    this.reading = reading;
    scope = parse.scope();
    inquiry = new Inquiry(parse, reading);
  }

  void run() {
    if (hearSpeaker()) {
      hearObjects();
      conclude();
    }
  }

  /** False if the reading is dropped, so that it does not even fail. */
  private boolean hearSpeaker() {
    Answer answer = inquiry.askSpeaker();
    if (answer instanceof Answer.Refusal && parse.contest().hasFaultToSpare(reading)) {
      inquiry.fault(answer.reason());
      return true;
    }
    return answer instanceof Answer.Yes;
  }

  private void hearObjects() {
    List<Match> phrases = reading.phrases();
    if (phrases.isEmpty()) {
      return;
    }
    Match direct = phrases.get(0);
    screen(direct, i -> inquiry.ask(i, Question.DIRECT_ALONE, scope.value(i), Values.ZERO));
    if (phrases.size() == 1) {
      return;
    }
    Match indirect = phrases.get(1);
    screen(indirect, i -> inquiry.ask(i, Question.INDIRECT_ALONE, soFar(direct), scope.value(i)));
    if (inquiry.faults() == 0 && !direct.failed && !indirect.failed) {
      new Matchmaker(scope, inquiry, direct, indirect).run();
    }
  }

  /** Made afresh for each apply, which may change an array that it is given. */
  private Object soFar(Match direct) {
    return direct.value(scope, List.of());
  }

  private void screen(Match phrase, IntFunction<Answer> ask) {
    if (phrase.failed) {
      return;
    }
    Screening screening = new Screening(inquiry, phrase, ask);
    if (phrase.plural) {
      dropouts.addAll(screening.gather());
    } else if (reading.objects() == 1) {
      screening.countOff();
    } else {
      screening.shortlist();
    }
  }

  private void conclude() {
    Rule rule = reading.rule();
    int faults = inquiry.faults();
    if (parse.traced()) {
      parse.trace(faults > 0 ? "  Faults: " + faults : "  Accepted");
    }
    if (faults > 0) {
      parse.contest().fail(rule, faults);
    } else if (!rule.handler().isDestructed()) {
      parse.contest().accept(rule, new Command(parse, reading, dropouts));
    }
  }
}
