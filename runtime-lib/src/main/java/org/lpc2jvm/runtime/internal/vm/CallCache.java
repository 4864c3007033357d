package org.lpc2jvm.runtime.internal.vm;

import org.jspecify.annotations.Nullable;

/**
 * What each name that a program was asked for leads to: an open table of each name and then its
 * {@link Target}, or null for a function that is missing. It is a bare array, since in a large
 * mudlib each object on the way to a function is a miss of the processor's cache. Call sites pass
 * an interned name and its hash as constants, so a hit reads one line of it and not the name.
 */
public final class CallCache {
  static final @Nullable Object[] EMPTY = new Object[2];

  private static final int FIRST_PLACES = 16;

  /** Most places stay free, since a name that is not in its first place costs a loop. */
  private static final int PLACES_PER_NAME = 4;

  private CallCache() {}

  /** The hash that goes with a name. It fits in an instruction. */
  public static int hashOf(String name) {
    return (short) name.hashCode();
  }

  /** Where a name is, or else the free place where it would go. */
  static int placeOf(String name, int hash, @Nullable Object[] table) {
    int first = 2 * hash & (table.length - 1);
    return table[first] == name ? first : search(name, first, table);
  }

  /** Adds a name to a table that will then have {@code count}. The result may be another table. */
  static @Nullable Object[] add(
      String name, @Nullable Target target, int count, @Nullable Object[] table) {
    @Nullable Object[] roomy = table;
    if (2 * count * PLACES_PER_NAME > table.length) {
      roomy = new Object[Math.max(2 * FIRST_PLACES, 2 * table.length)];
      for (int at = 0; at < table.length; at += 2) {
        if (table[at] instanceof String kept) {
          put(kept, table[at + 1], roomy);
        }
      }
    }
    put(name.intern(), target, roomy);
    return roomy;
  }

  private static void put(String name, @Nullable Object target, @Nullable Object[] table) {
    int at = placeOf(name, hashOf(name), table);
    table[at] = name;
    table[at + 1] = target;
  }

  private static int search(String name, int first, @Nullable Object[] table) {
    int at = first;
    while (table[at] != null && !name.equals(table[at])) {
      at = (at + 2) & (table.length - 1);
    }
    return at;
  }
}
