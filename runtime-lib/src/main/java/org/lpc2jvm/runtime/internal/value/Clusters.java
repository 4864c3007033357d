package org.lpc2jvm.runtime.internal.value;

import java.util.Arrays;

/**
 * Where each grapheme cluster of a string starts. A range or an append derives its index from its
 * source's, so that indexing stays O(1) in loops that consume or build non-ASCII text.
 */
final class Clusters {
  /** How far back an append can change the clusters: by completing a split UTF-8 sequence. */
  private static final int UNSETTLED = 4;

  private final int[] starts;
  private final int first;
  private final int count;

  /** What {@code starts} holds for the string's first byte. */
  private final int origin;

  private Clusters(int[] starts, int first, int count, int origin) {
    this.starts = starts;
    this.first = first;
    this.count = count;
    this.origin = origin;
  }

  static Clusters of(LpcString text) {
    return new Clusters(new int[text.length], 0, 0, 0).scan(text, 0, 0);
  }

  int count() {
    return count;
  }

  /** The byte offset of a cluster, or the string's length for the index after the last. */
  int start(int index, LpcString text) {
    return index == count ? text.length : starts[first + index] - origin;
  }

  /** The index of the cluster that holds a byte offset. */
  int indexAt(int byteOffset) {
    int found = Arrays.binarySearch(starts, first, first + count, origin + byteOffset);
    return (found >= 0 ? found : -found - 2) - first;
  }

  /** The index of the clusters in {@code [from, to)}, which must not be empty. */
  Clusters range(int from, int to) {
    return new Clusters(starts, first + from, to - from, starts[first + from]);
  }

  /**
   * The index of {@code joined}, which is this index's string and then more.
   *
   * @param ownsTail whether no other string's index goes on from this one
   */
  Clusters extendedTo(LpcString joined, boolean ownsTail) {
    int kept = count - 1;
    boolean completesSequence =
        Utf8.isStray(Utf8.codePointAt(joined, start(kept, joined)))
            || (joined.byteAt(start(kept, joined)) & 0xC0) == 0x80
            || endsInLeadByte(joined);
    if (completesSequence) {
      kept = Math.max(0, count - UNSETTLED);
    }
    int from = start(kept, joined);
    int most = kept + joined.length - from;
    if (ownsTail && !completesSequence && first + most <= starts.length) {
      return scan(joined, kept, from);
    }
    int[] grown = new int[most + most / 2];
    System.arraycopy(starts, first, grown, 0, kept);
    return new Clusters(grown, 0, kept, origin).scan(joined, kept, from);
  }

  /** Whether the last cluster was a lone byte that now starts a character of the one before. */
  private boolean endsInLeadByte(LpcString joined) {
    return count > 1
        && Graphemes.next(joined, start(count - 2, joined)) != start(count - 1, joined);
  }

  private Clusters scan(LpcString text, int kept, int from) {
    int total = kept;
    for (int at = from; at < text.length; at = Graphemes.next(text, at)) {
      starts[first + total++] = origin + at;
    }
    return new Clusters(starts, first, total, origin);
  }
}
