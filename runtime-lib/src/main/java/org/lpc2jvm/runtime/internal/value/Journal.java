package org.lpc2jvm.runtime.internal.value;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the newest window on some storage has overwritten. An older window holds the {@link Entry}
 * that was next when it was superseded, and entries point only forwards, so what no older window
 * can still want is garbage.
 */
final class Journal {
  /** Items copied for each write that is noted, when the journal is given up for a copy. */
  private static final int ITEMS_PER_ENTRY = 8;

  final Object store;

  private Entry next = new Entry();
  private int written;
  private boolean closed;

  /** One write, or the place for the next. */
  final class Entry {
    private int at;
    private int count;
    private @Nullable Object saved;
    private @Nullable Entry later;

    /** The storage as the newest window has it. */
    Object store() {
      return store;
    }

    /** If nothing has been written since this entry, sees to it that nothing will be. */
    boolean closeIfUnchanged() {
      closed |= later == null;
      return later == null;
    }

    /** Takes every write since this entry back, in a copy of the storage from {@code offset} on. */
    void undoIn(Object copy, int offset, int size) {
      Deque<Entry> writes = new ArrayDeque<>();
      for (Entry write = this; write.later != null; write = write.later) {
        writes.push(write);
      }
      for (Entry write : writes) {
        int from = Math.max(write.at, offset);
        int to = Math.min(write.at + write.count, offset + size);
        if (from < to) {
          System.arraycopy(
              Objects.requireNonNull(write.saved), from - write.at, copy, from - offset, to - from);
        }
      }
    }
  }

  Journal(Object store) {
    this.store = store;
  }

  /** What a window holds in place of its storage, once it is superseded. */
  Entry now() {
    return next;
  }

  /** Whether the newest window is still the only one that reads the storage as it is. */
  boolean isOpen() {
    return !closed;
  }

  /** Whether to note so many more items. Past that a copy is cheaper, and frees the entries. */
  boolean admits(int count, int size) {
    return !closed && written + count <= size / ITEMS_PER_ENTRY;
  }

  /** Notes the items that stood at a position in the storage. */
  void note(int at, Object saved, int count) {
    Entry write = next;
    write.at = at;
    write.count = count;
    write.saved = saved;
    next = new Entry();
    write.later = next;
    written += count;
  }
}
