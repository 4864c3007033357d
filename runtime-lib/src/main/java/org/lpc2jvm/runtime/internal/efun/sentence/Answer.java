package org.lpc2jvm.runtime.internal.efun.sentence;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** What a candidate says to being an object of a reading. */
sealed interface Answer {
  Answer YES = new Yes();
  Answer SILENT_PASS = new Pass(null);

  @Nullable Objection reason();

  /** This object will do. */
  record Yes() implements Answer {
    @Override
    public @Nullable Objection reason() {
      return null;
    }
  }

  /** This is the object meant, and it will not do. */
  record Refusal(Objection reason) implements Answer {}

  /** Not this object: try the next. The reason is for when no other will do. */
  record Pass(@Nullable Objection reason) implements Answer {}

  static Answer of(LpcString text) {
    return !text.isEmpty() && text.byteAt(0) == '#'
        ? new Pass(Objection.message(text.substring(1, text.byteLength())))
        : new Refusal(Objection.message(text));
  }
}
