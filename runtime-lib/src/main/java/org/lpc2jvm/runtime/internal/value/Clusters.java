package org.lpc2jvm.runtime.internal.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What has been found of a string's grapheme clusters. It is worked out only as far as it is asked
 * for, and counting stores no offsets. A range or an append starts from what its source knows, so
 * indexing stays O(1) in loops that consume or build non-ASCII text. The string is never empty.
 */
final class Clusters {
  private static final int FEWEST_INDEXED = 8;
  private static final int[] NO_STARTS = {};

  /** From {@code first} on, where each of the first {@code indexed} clusters starts. */
  private int[] starts = NO_STARTS;

  private int first;
  private int indexed;

  /** What {@code starts} holds for the string's first byte. */
  private int origin;

  /** Whether no other string's clusters may be added to {@code starts}. */
  private boolean ownsStarts;

  /** The furthest cluster that has been found, and its byte offset. */
  private int furthest;

  private int furthestStart;

  /** Whether the furthest is the last. */
  private boolean complete;

  int count(LpcString text) {
    while (!complete) {
      int next = Graphemes.next(text, furthestStart);
      complete = next == text.length;
      if (!complete) {
        furthest++;
        furthestStart = next;
      }
    }
    return furthest + 1;
  }

  /** The count, or {@code most} if that is less. */
  int countUpTo(int most, LpcString text) {
    if (!complete && furthest < most) {
      indexTo(most, text);
    }
    return Math.min(most, furthest + 1);
  }

  /** The byte offset of a cluster, or the string's length for the index after the last. */
  int start(int index, LpcString text) {
    return index < indexed ? starts[first + index] - origin : findStart(index, text);
  }

  /** The index of the cluster that holds a byte offset. */
  int indexAt(int byteOffset, LpcString text) {
    if (complete && byteOffset >= furthestStart) {
      return furthest;
    }
    while (!isAllIndexed() && (indexed == 0 || start(indexed - 1, text) < byteOffset)) {
      indexTo(indexed, text);
    }
    int found = Arrays.binarySearch(starts, first, first + indexed, origin + byteOffset);
    return (found >= 0 ? found : -found - 2) - first;
  }

  /** The clusters in {@code [from, to)}, which must not be empty. */
  Clusters range(int from, int to, LpcString text) {
    if (complete && to > furthest) {
      return rest(from, text);
    }
    int lastStart = start(to - 1, text);
    Clusters part = from(from, text);
    part.indexed = Math.min(part.indexed, to - from);
    part.furthest = to - 1 - from;
    part.furthestStart = lastStart - start(from, text);
    part.complete = true;
    return part;
  }

  /** The clusters from one that exists to the end. */
  Clusters rest(int from, LpcString text) {
    Clusters part = from(from, text);
    if (isAllIndexed()) {
      handStartsTo(part);
    }
    return part;
  }

  /** The clusters of a longer string that starts with this one; null if it may change some. */
  @Nullable Clusters extended(LpcString text) {
    // Bytes that are no character yet may become one that joins the cluster before them.
    for (int at = furthestStart; at < text.length && text.length - furthestStart < 4; at++) {
      if (text.byteAt(at) >= 0xC0 && Utf8.isStray(Utf8.codePointAt(text, at))) {
        return null;
      }
    }
    if (text.length - furthestStart < 4 && Ascii.isContinuation(text.byteAt(furthestStart))) {
      return null;
    }
    Clusters longer = from(0, text);
    longer.complete = false;
    handStartsTo(longer);
    return longer;
  }

  private Clusters from(int from, LpcString text) {
    int start = start(from, text);
    Clusters part = new Clusters();
    if (from < indexed) {
      part.starts = starts;
      part.first = first + from;
      part.indexed = indexed - from;
      part.origin = origin + start;
    }
    part.furthest = furthest - from;
    part.furthestStart = furthestStart - start;
    part.complete = complete;
    return part;
  }

  @SuppressWarnings("ReferenceEquality")
  private void handStartsTo(Clusters heir) {
    heir.ownsStarts = ownsStarts && heir.starts == starts;
    ownsStarts = false;
  }

  private boolean isAllIndexed() {
    return complete && indexed > furthest;
  }

  private int findStart(int index, LpcString text) {
    if (index == 0 || index == furthest) {
      return index == 0 ? 0 : furthestStart;
    }
    if (!complete || index < furthest) {
      indexTo(index, text);
    }
    return index < indexed ? starts[first + index] - origin : text.length;
  }

  /** Indexes past a cluster, and by half as many again as before, so that copying is amortised. */
  private void indexTo(int index, LpcString text) {
    int at = indexed == 0 ? 0 : Graphemes.next(text, start(indexed - 1, text));
    long wanted = Math.max(index + 2L, Math.max(FEWEST_INDEXED, indexed + indexed / 2L));
    // Text that was worth counting is worth indexing in one go.
    int most = complete ? furthest + 1 : (int) Math.min(wanted, indexed + text.length - at);
    if (!ownsStarts || first + most > starts.length) {
      int[] own = new int[Math.max(most, indexed + indexed / 2)];
      System.arraycopy(starts, first, own, 0, indexed);
      starts = own;
      first = 0;
      ownsStarts = true;
    }
    for (; indexed < most && at < text.length; at = Graphemes.next(text, at)) {
      starts[first + indexed++] = origin + at;
    }
    if (indexed > furthest) {
      furthest = indexed - 1;
      furthestStart = start(furthest, text);
      complete = at == text.length;
    }
  }
}
