package org.lpc2jvm.runtime.internal.vm;

import org.jspecify.annotations.Nullable;

/**
 * What each name that a program was asked for leads to. Call sites pass interned constants, so a
 * hit is mostly one comparison of references, with none of a {@code HashMap}'s nodes to follow.
 */
final class CallCache {
  private static final int FIRST_SLOTS = 16;

  /** Most slots stay free, since a name that is not in its first slot costs a loop. */
  private static final int SLOTS_PER_NAME = 4;

  /** A name, and what it leads to if anything. */
  record Entry(String name, @Nullable Target target) {}

  private @Nullable Entry[] slots = new Entry[FIRST_SLOTS];
  private int size;

  int size() {
    return size;
  }

  @Nullable Entry get(String name) {
    @Nullable Entry[] table = slots;
    Entry first = table[name.hashCode() & (table.length - 1)];
    return first != null && first.name == name ? first : table[slotOf(name, table)];
  }

  /** Adds a name that is not here yet. */
  void put(String name, @Nullable Target target) {
    if (++size * SLOTS_PER_NAME > slots.length) {
      @Nullable Entry[] old = slots;
      slots = new Entry[2 * old.length];
      for (Entry kept : old) {
        if (kept != null) {
          slots[slotOf(kept.name, slots)] = kept;
        }
      }
    }
    slots[slotOf(name, slots)] = new Entry(name.intern(), target);
  }

  private static int slotOf(String name, @Nullable Entry[] table) {
    int at = name.hashCode() & (table.length - 1);
    for (Entry held = table[at]; held != null && !name.equals(held.name); held = table[at]) {
      at = (at + 1) & (table.length - 1);
    }
    return at;
  }
}
