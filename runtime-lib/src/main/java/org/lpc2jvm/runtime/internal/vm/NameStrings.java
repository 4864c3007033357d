package org.lpc2jvm.runtime.internal.vm;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;

/**
 * The LPC strings of names that the runtime holds as Java text: those of objects, programs and
 * functions. Mudlibs ask for the same few all day, and mostly go on to hash them.
 */
public final class NameStrings {
  private static final int SLOTS = 1024;
  private static final int LONGEST = 256;

  private final @Nullable String[] names = new String[SLOTS];
  private final @Nullable LpcString[] strings = new LpcString[SLOTS];

  NameStrings() {}

  public LpcString of(String name) {
    if (name.length() > LONGEST) {
      return LpcString.of(name);
    }
    int slot = Values.firstSlot(name.hashCode(), SLOTS);
    LpcString known = strings[slot];
    if (known == null || !name.equals(names[slot])) {
      known = LpcString.of(name);
      names[slot] = name;
      strings[slot] = known;
    }
    return known;
  }
}
