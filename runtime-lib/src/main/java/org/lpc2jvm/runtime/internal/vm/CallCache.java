package org.lpc2jvm.runtime.internal.vm;

import org.jspecify.annotations.Nullable;

/**
 * What each name that a program was asked for leads to. Call sites pass interned constants, so a
 * hit is mostly one comparison of references, with none of a {@code HashMap}'s nodes to follow.
 */
final class CallCache {
  private static final int FIRST_SLOTS = 8;

  /** Open addressing: each name, then what it leads to. */
  private @Nullable Object[] entries = new Object[2 * FIRST_SLOTS];

  private int size;

  int size() {
    return size;
  }

  @Nullable Object get(String name) {
    @Nullable Object[] table = entries;
    int at = (name.hashCode() << 1) & (table.length - 1);
    return table[at] == name ? table[at + 1] : table[slotOf(name, table) + 1];
  }

  /** Adds a name that is not here yet. */
  void put(String name, Object target) {
    if (++size * 4 > entries.length) {
      @Nullable Object[] old = entries;
      entries = new Object[2 * old.length];
      for (int at = 0; at < old.length; at += 2) {
        if (old[at] instanceof String kept) {
          store(kept, old[at + 1]);
        }
      }
    }
    store(name.intern(), target);
  }

  private void store(String name, @Nullable Object target) {
    int at = slotOf(name, entries);
    entries[at] = name;
    entries[at + 1] = target;
  }

  private static int slotOf(String name, @Nullable Object[] table) {
    int at = (name.hashCode() << 1) & (table.length - 1);
    while (table[at] != null && !name.equals(table[at])) {
      at = (at + 2) & (table.length - 1);
    }
    return at;
  }
}
