package org.lpc2jvm.runtime.internal.efun;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;

/**
 * What recent formats or patterns were parsed into. Each has two places that it may stand in, so a
 * lookup is quick and a program that makes endless formats holds only a few. A subclass is one
 * world's cache for one syntax.
 */
public abstract class ParseCache<T> {
  private static final int SLOTS = 1024;
  private static final int LONGEST_SOURCE = 512;

  private record Entry<T>(LpcString source, T parsed) {}

  @SuppressWarnings("unchecked")
  private final @Nullable Entry<T>[] entries = (Entry<T>[]) new Entry<?>[SLOTS];

  /** The parsed form of a source, which is remembered unless it is large. */
  public final T get(LpcString source) {
    int slot = slotOf(source);
    Entry<T> entry = entries[slot];
    if (entry != null && entry.source.sameBytes(source)) {
      return entry.parsed;
    }
    entry = entries[slot + 1];
    return entry != null && entry.source.sameBytes(source) ? entry.parsed : add(slot, source);
  }

  protected abstract T parse(LpcString source);

  private T add(int slot, LpcString source) {
    T parsed = parse(source);
    if (source.byteLength() <= LONGEST_SOURCE) {
      entries[slot + 1] = entries[slot];
      entries[slot] = new Entry<>(source, parsed);
    }
    return parsed;
  }

  private static int slotOf(LpcString source) {
    int hash = source.hashCode();
    return ((hash ^ (hash >>> 10)) << 1) & (SLOTS - 1);
  }
}
