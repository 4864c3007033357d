package org.lpc2jvm.runtime.internal.op;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.codec.digest.MurmurHash2;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * The order in which LPC sees a mapping's keys. Mudlibs show it to players as it comes, in lists of
 * exits and skills, and fill their rooms by it. So a mud has the order of its old driver's hash
 * table: the last bucket first, and within a bucket the newest key first. A program that runs
 * without a master has the cheaper order in which the keys were added.
 */
public enum MappingOrder {
  /** FluffOS as built with GNU's C++ library, whose hash of a string is MurmurHash64A. */
  FLUFFOS(16, 75) {
    private static final int SEED = 0xc70f6907;

    @Override
    int hash(LpcString text) {
      return (int) MurmurHash2.hash64(text.toBytes(), text.byteLength(), SEED);
    }
  },

  /** FluffOS 2017. */
  MUDOS(8, 80) {
    private static final int HASHED_BYTES = 100;
    private static final int FACTOR = 37;

    @Override
    int hash(LpcString text) {
      int hash = 0;
      for (int i = 0; i < Math.min(text.byteLength(), HASHED_BYTES); i++) {
        hash = FACTOR * hash + (byte) text.byteAt(i);
      }
      return hash;
    }
  };

  private final int firstBuckets;
  private final int fullPercent;

  /**
   * The orders of a few large mappings of strings, as mudlibs list the same ones at every command.
   */
  private static final class Recent {
    static final int LEAST_KEYS = 16;
    private static final int SLOTS = 31;

    private final Object[][] keysBySlot = new Object[SLOTS][0];
    private final int[][] placesBySlot = new int[SLOTS][0];

    int[] places(LpcArray keys, MappingOrder order) {
      int slot = keys.size() % SLOTS;
      if (areSame(keysBySlot[slot], keys)) {
        return placesBySlot[slot];
      }
      int[] places = order.places(keys);
      Object[] kept = keys.toArray();
      // Any other key could keep a destructed object in memory.
      if (Arrays.stream(kept).allMatch(LpcString.class::isInstance)) {
        keysBySlot[slot] = kept;
        placesBySlot[slot] = places;
      }
      return places;
    }

    private static boolean areSame(Object[] known, LpcArray keys) {
      int same = 0;
      while (known.length == keys.size() && same < known.length && known[same] == keys.get(same)) {
        same++;
      }
      return same == keys.size();
    }
  }

  MappingOrder(int firstBuckets, int fullPercent) {
    this.firstBuckets = firstBuckets;
    this.fullPercent = fullPercent;
  }

  public static LpcArray keys(LpcMapping entries, Machine machine) {
    LpcArray keys = entries.keys();
    MappingOrder order = of(entries, machine);
    return order == null ? keys : order.arranged(keys, keys, machine);
  }

  public static LpcArray values(LpcMapping entries, Machine machine) {
    MappingOrder order = of(entries, machine);
    return order == null
        ? entries.values()
        : order.arranged(entries.values(), entries.keys(), machine);
  }

  abstract int hash(LpcString text);

  /** Null where the order of adding will do. */
  private static @Nullable MappingOrder of(LpcMapping entries, Machine machine) {
    if (entries.size() < 2) {
      return null;
    }
    if (machine.config().dialect() == Dialect.MUDOS) {
      return MUDOS;
    }
    return machine.master().object() == null ? null : FLUFFOS;
  }

  private LpcArray arranged(LpcArray items, LpcArray keys, Machine machine) {
    int[] places =
        keys.size() < Recent.LEAST_KEYS
            ? places(keys)
            : machine.service(Recent.class, unused -> new Recent()).places(keys, this);
    Object[] ordered = new Object[places.length];
    for (int i = 0; i < places.length; i++) {
      ordered[places[i]] = items.get(i);
    }
    return LpcArray.of(ordered);
  }

  /** Where each key comes in this order. */
  private int[] places(LpcArray keys) {
    int size = keys.size();
    int[] hashes = new int[size];
    for (int i = 0; i < size; i++) {
      // Other keys were hashed by their address, and had no order to keep.
      hashes[i] =
          keys.get(i) instanceof LpcString text ? hash(text) : (int) Values.asLong(keys.get(i));
    }
    int mask = bucketCount(hashes) - 1;
    int[] ends = new int[mask + 1];
    for (int hash : hashes) {
      ends[hash & mask]++;
    }
    for (int bucket = mask; bucket > 0; bucket--) {
      ends[bucket - 1] += ends[bucket];
    }
    int[] places = new int[size];
    for (int i = 0; i < size; i++) {
      places[i] = --ends[hashes[i] & mask];
    }
    return places;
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
    BitSet used = new BitSet(buckets);
    for (int hash : hashes) {
      used.set(hash & (buckets - 1));
    }
    return used.cardinality() < full;
  }
}
