package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.BitSet;
import java.util.List;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Why a reading fails, in the terms of the master's {@code parser_error_message}. */
record Objection(Kind kind, List<Object> details) {
  static final Objection BAD_MULTIPLE = new Objection(Kind.BAD_MULTIPLE, List.of());

  /** The {@code ERR_} numbers of a mudlib's {@code parser_error.h}. */
  enum Kind {
    IS_NOT(1),
    NOT_LIVING(2),
    NOT_ACCESSIBLE(3),
    AMBIGUOUS(4),
    ORDINAL(5),
    MESSAGE(6),
    THERE_IS_NO(7),
    BAD_MULTIPLE(8);

    private final long code;

    Kind(long code) {
      this.code = code;
    }
  }

  static Objection withNoun(Kind kind, LpcString noun, Surroundings.Meaning meaning) {
    return new Objection(kind, List.of(noun, Values.of(meaning.noun().cardinality() != 1)));
  }

  static Objection ambiguous(Surroundings scope, BitSet candidates) {
    return new Objection(Kind.AMBIGUOUS, List.of(LpcArray.from(scope.values(candidates))));
  }

  static Objection ordinal(long count) {
    return new Objection(Kind.ORDINAL, List.of(count));
  }

  static Objection message(LpcString text) {
    return new Objection(Kind.MESSAGE, List.of(text));
  }

  static Objection thereIsNo(LpcString words) {
    return new Objection(Kind.THERE_IS_NO, List.of(words));
  }

  /** The master's words for this. {@code subject} is the object that objected, or undefined. */
  Object explain(Machine machine, Object subject) {
    Object[] arguments = Calls.join(new Object[] {kind.code, subject}, details.toArray());
    return Values.orZero(Driver.of(machine).master().apply("parser_error_message", arguments));
  }
}
