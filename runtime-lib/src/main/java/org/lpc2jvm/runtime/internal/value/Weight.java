package org.lpc2jvm.runtime.internal.value;

/** A quick guess at the bytes that values keep alive, which looks at only a few of their parts. */
final class Weight {
  static final int SLOT = 4;

  private static final int ENTRY = 24;
  private static final int PARTS = 4;

  private Weight() {}

  /** The sum for up to {@code most} of the items in {@code [from, to)}, evenly spread. */
  static long ofSample(Object[] items, int from, int to, int most) {
    long weight = 0;
    for (int at = from; at < to; at += (to - from + most - 1) / most) {
      weight += alone(items[at]) + ofParts(items[at]);
    }
    return weight;
  }

  private static long ofParts(Object value) {
    long weight = 0;
    if (value instanceof LpcArray array && array.store instanceof Object[] items) {
      for (int i = Math.min(PARTS, array.size) - 1; i >= 0; i--) {
        weight += alone(items[array.offset + i]);
      }
    } else if (value instanceof LpcClass instance) {
      for (int i = Math.min(PARTS, instance.size()) - 1; i >= 0; i--) {
        weight += alone(instance.get(i));
      }
    } else if (value instanceof LpcMapping entries && entries.size() <= PARTS) {
      for (int at = entries.next(-1); at >= 0; at = entries.next(at)) {
        weight += alone(entries.valueAt(at));
      }
    }
    return weight;
  }

  private static long alone(Object value) {
    if (value instanceof LpcString text) {
      return text.length;
    }
    if (value instanceof Sequence<?> sequence) {
      return (long) sequence.size * SLOT;
    }
    return value instanceof LpcMapping entries ? (long) entries.size() * ENTRY : 0;
  }
}
