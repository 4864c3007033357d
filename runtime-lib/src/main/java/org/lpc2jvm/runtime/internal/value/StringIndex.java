package org.lpc2jvm.runtime.internal.value;

/**
 * Where each string first stands in an array that is searched often and not changed. Windows that
 * start at the same place in the same storage share one.
 */
final class StringIndex {
  /** Indexing an item costs about as much as passing over this many. */
  private static final int SCANS_PER_INDEXING = 24;

  private final LpcMapping positions = new LpcMapping();
  private int covered;
  private long scanned;

  /** How many of the first items are indexed. */
  int covered() {
    return covered;
  }

  /** The first position of a string among those that are covered, or -1. */
  int find(LpcString wanted) {
    return positions.get(wanted) instanceof Long at ? at.intValue() : -1;
  }

  /** Notes a search of items that are not covered. True if they are covered now. */
  boolean afterScan(int count, Object[] items, int offset, int size) {
    scanned += count;
    if (scanned < (long) (size - covered) * SCANS_PER_INDEXING) {
      return false;
    }
    for (; covered < size; covered++) {
      if (items[offset + covered] instanceof LpcString text && !positions.containsKey(text)) {
        positions.put(text, (long) covered);
      }
    }
    scanned = 0;
    return true;
  }
}
