package org.lpc2jvm.runtime.internal.vm;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;

/**
 * Lets programs share their short string constants, so that a mapping key written in one file
 * mostly matches the same key in another by identity. It forgets on collision, so it stays small.
 */
final class SharedStrings {
  private static final int SLOTS = 1 << 14;
  private static final int LONGEST = 32;

  private final @Nullable LpcString[] known = new LpcString[SLOTS];

  /** The constants of a program, with strings that are already known in place of their equals. */
  Object[] constantsOf(ProgramInfo program) {
    Object[] constants = program.constants().toArray();
    for (int i = 0; i < constants.length; i++) {
      if (constants[i] instanceof LpcString text && text.byteLength() <= LONGEST) {
        constants[i] = share(text);
      }
    }
    return constants;
  }

  private LpcString share(LpcString text) {
    int slot = Values.firstSlot(text.hashCode(), SLOTS);
    LpcString earlier = known[slot];
    if (earlier != null && earlier.sameBytes(text)) {
      return earlier;
    }
    known[slot] = text;
    return text;
  }
}
