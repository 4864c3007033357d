package org.lpc2jvm.runtime.internal.vm;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;

/**
 * Lets programs share their short string constants, those inside literals too, so that a mapping
 * key written in one file mostly matches the same key in another by identity. It forgets on
 * collision, so it stays small.
 */
final class SharedStrings {
  private static final int SLOTS = 1 << 14;
  private static final int LONGEST = 32;

  private final @Nullable LpcString[] known = new LpcString[SLOTS];

  /** The constants of a program, with strings that are already known in place of their equals. */
  Object[] constantsOf(ProgramInfo program) {
    Object[] constants = program.constants().toArray();
    for (int i = 0; i < constants.length; i++) {
      constants[i] = withShared(constants[i]);
    }
    return constants;
  }

  /** A literal is copied, as other worlds may have the same program. */
  private Object withShared(Object constant) {
    if (constant instanceof LpcArray items) {
      LpcArray copy = items.copy();
      for (int i = 0; i < copy.size(); i++) {
        Object item = copy.storedAt(i);
        if (item != null) {
          copy.set(i, withShared(item));
        }
      }
      return copy;
    }
    if (constant instanceof LpcMapping entries) {
      LpcMapping copy = new LpcMapping(entries.size());
      for (int at = entries.next(-1); at >= 0; at = entries.next(at)) {
        copy.put(withShared(entries.keyAt(at)), withShared(entries.valueAt(at)));
      }
      return copy;
    }
    return constant instanceof LpcString text && text.byteLength() <= LONGEST
        ? share(text)
        : constant;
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
