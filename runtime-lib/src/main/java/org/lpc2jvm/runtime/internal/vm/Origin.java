package org.lpc2jvm.runtime.internal.vm;

import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.program.Access;

/** How a function came to be called, as the {@code origin} efun words it. */
public enum Origin {
  DRIVER("driver", Access.HIDDEN),
  LOCAL("local", Access.HIDDEN),
  CALL_OTHER("call_other", Access.PUBLIC),
  SIMUL("simul", Access.HIDDEN),
  /** From a {@code call_out}, {@code input_to} or the like that the object itself set up. */
  INTERNAL("internal", Access.PRIVATE),
  EFUN("efun", Access.PUBLIC),
  FUNCTION_POINTER("function pointer", Access.HIDDEN),
  FUNCTIONAL("functional", Access.HIDDEN);

  private final String word;
  private final Access needs;

  Origin(String word, Access needs) {
    this.word = word;
    this.needs = needs;
  }

  /** Whether a function with this access may be called this way. */
  boolean mayCall(Access access, boolean fromSameObject, Config config) {
    if ((fromSameObject || this == INTERNAL) && config.has(Quirk.OWN_CALLS_REACH_PRIVATE)) {
      return true;
    }
    return access.isAtLeast(needs) || (fromSameObject && access != Access.HIDDEN);
  }

  @Override
  public String toString() {
    return word;
  }
}
