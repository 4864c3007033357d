package org.lpc2jvm.runtime.internal.op;

import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * The order in which LPC sees a mapping's keys. Mudlibs show it to players as it comes, in lists of
 * exits and skills, and fill their rooms by it. So they come in the order of the old driver's hash
 * table: the last bucket first, and within a bucket the newest key first.
 */
public enum MappingOrder {
  /** FluffOS as built with GNU's C++ library, whose hash of a string is MurmurHash64A. */
  CURRENT(16, 75) {

    @Override
    int hash(LpcString text) {
      return text.hashCode();
    }
  },

  /** FluffOS 2017. */
  OLD(8, 80) {
    private static final int HASHED_BYTES = 100;
    private static final int FACTOR = 37;

    @Override
    int hash(LpcString text) {
      int hash = 0;
      int end = Math.min(text.byteLength(), HASHED_BYTES);
      for (int i = 0; i < end; i++) {
        hash = FACTOR * hash + (byte) text.byteAt(i);
      }
      return hash;
    }
  };

  /** Fewer keys are cheaper to list again than to copy at a write. */
  private static final int FEWEST_SHARED = 16;

  private final int firstBuckets;
  private final int fullPercent;

  MappingOrder(int firstBuckets, int fullPercent) {
    this.firstBuckets = firstBuckets;
    this.fullPercent = fullPercent;
  }

  public static LpcArray keys(LpcMapping entries, Machine machine) {
    return entries.size() < FEWEST_SHARED
        ? entries.keysAt(positions(entries, machine))
        : keysToRead(entries, machine).share(0, entries.size());
  }

  /** Like {@link #keys}, for a caller that neither changes the array nor passes it on. */
  static LpcArray keysToRead(LpcMapping entries, Machine machine) {
    positions(entries, machine);
    return entries.orderedKeys();
  }

  public static LpcArray values(LpcMapping entries, Machine machine) {
    return entries.valuesAt(positions(entries, machine));
  }

  /** The positions of the entries in order, which a mapping remembers until its keys change. */
  public static int[] positions(LpcMapping entries, Machine machine) {
    int[] positions = entries.order();
    if (positions == null) {
      positions = of(machine).arrange(entries, false);
      entries.rememberOrder(positions);
    }
    return positions;
  }

  /** The positions in the order of {@code %O}, which starts from the first bucket. */
  public static int[] printed(LpcMapping entries, Machine machine) {
    return of(machine).arrange(entries, true);
  }

  abstract int hash(LpcString text);

  private static MappingOrder of(Machine machine) {
    return machine.config().has(Quirk.OLD_KEY_ORDER) ? OLD : CURRENT;
  }

  private int[] arrange(LpcMapping entries, boolean fromFirstBucket) {
    int[] added = entries.positions();
    if (added.length < 2) {
      return added;
    }
    int[] hashes = new int[added.length];
    for (int i = 0; i < added.length; i++) {
      Object key = entries.keyAt(added[i]);
      // Other keys were hashed by their address, and had no order to keep.
      int hash = key instanceof LpcString text ? hash(text) : (int) Values.asLong(key);
      hashes[i] = fromFirstBucket ? ~hash : hash;
    }
    int mask = bucketCount(hashes) - 1;
    int[] ends = new int[mask + 1];
    for (int hash : hashes) {
      ends[hash & mask]++;
    }
    for (int bucket = mask; bucket > 0; bucket--) {
      ends[bucket - 1] += ends[bucket];
    }
    int[] ordered = new int[added.length];
    for (int i = 0; i < added.length; i++) {
      ordered[--ends[hashes[i] & mask]] = added[i];
    }
    return ordered;
  }

  /** The table doubled whenever most of its buckets were in use. */
  private int bucketCount(int[] hashes) {
    int buckets = Math.max(firstBuckets, Integer.highestOneBit(hashes.length) / 2);
    while (!isRoomy(buckets, hashes)) {
      buckets *= 2;
    }
    return buckets;
  }

  private boolean isRoomy(int buckets, int[] hashes) {
    long full = (long) buckets * fullPercent / 100;
    if (hashes.length < full) {
      return true;
    }
    byte[] used = new byte[buckets];
    int count = 0;
    for (int i = 0; i < hashes.length && count < full; i++) {
      count += 1 - used[hashes[i] & (buckets - 1)];
      used[hashes[i] & (buckets - 1)] = 1;
    }
    return count < full;
  }
}
