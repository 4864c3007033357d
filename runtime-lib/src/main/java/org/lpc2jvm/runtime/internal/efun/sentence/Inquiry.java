package org.lpc2jvm.runtime.internal.efun.sentence;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.sentence.ApplyNames.Prefix;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;

/** Puts questions about one reading, interprets the answers, and counts the faults they show. */
final class Inquiry {
  private final Parse parse;
  private final LpcObject handler;
  private final Applies applies;
  private final DefaultReason defaultReason;
  private int faults;

  Inquiry(Parse parse, Reading reading) {
    this.parse = parse;
    handler = reading.rule().handler();
    applies = new Applies(parse, reading);
    defaultReason = new DefaultReason(parse, reading);
    faults = reading.faults();
  }

  /** The speaker's answer to {@code can_}. It is a pass only if there is nobody left to ask. */
  Answer askSpeaker() {
    Object result = applies.ask(parse.speaker(), Prefix.CAN, Values.ZERO, Values.ZERO);
    if (result == null && isCutShort(parse.speaker())) {
      return Answer.SILENT_PASS;
    }
    if (result instanceof LpcString text) {
      return new Answer.Refusal(Objection.message(text));
    }
    return result == null || Values.isZero(result)
        ? new Answer.Refusal(defaultReason.plain())
        : Answer.YES;
  }

  Answer ask(int candidate, Question question, Object direct, Object indirect) {
    parse.machine().poll();
    LpcObject object = parse.scope().object(candidate);
    Object result = applies.ask(object, question.prefix, direct, indirect);
    if (result instanceof LpcString text) {
      return Answer.of(text);
    }
    if (result != null && !Values.isZero(result)) {
      return Answer.YES;
    }
    if (faults > 0 || (result == null && isCutShort(object))) {
      return Answer.SILENT_PASS;
    }
    return new Answer.Pass(
        result == null ? defaultReason.plain() : defaultReason.afterZero(question));
  }

  /** Counts a fault. Only a reading's first gives the reason. */
  void fault(@Nullable Objection reason) {
    if (faults++ == 0) {
      parse.contest().blame(reason);
    }
  }

  /** Counts a fault that also rules a phrase out for the readings that share it. */
  void fault(Match phrase, @Nullable Objection reason) {
    phrase.failed = true;
    fault(reason);
  }

  /** Those of the wording, and those found since. */
  int faults() {
    return faults;
  }

  private boolean isCutShort(LpcObject asked) {
    return asked.isDestructed() || handler.isDestructed();
  }
}
