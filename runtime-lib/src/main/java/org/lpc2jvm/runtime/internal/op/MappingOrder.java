package org.lpc2jvm.runtime.internal.op;

import java.util.Arrays;
import java.util.BitSet;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * The order in which LPC sees a mapping's keys. Old mudlibs show it to players as it comes, in
 * lists of exits and skills, so the MudOS dialect has the order of FluffOS 2017's hash table: the
 * last bucket first, and within a bucket the newest key first.
 */
public final class MappingOrder {
  private static final int FIRST_BUCKETS = 8;
  private static final int FULL_PERCENT = 80;
  private static final int HASHED_BYTES = 100;
  private static final int HASH_FACTOR = 37;

  private MappingOrder() {}

  public static LpcArray keys(LpcMapping entries, Machine machine) {
    LpcArray keys = entries.keys();
    return isHashed(machine) ? arranged(keys, keys) : keys;
  }

  public static LpcArray values(LpcMapping entries, Machine machine) {
    return isHashed(machine) ? arranged(entries.values(), entries.keys()) : entries.values();
  }

  private static boolean isHashed(Machine machine) {
    return machine.config().dialect() == Dialect.MUDOS;
  }

  private static LpcArray arranged(LpcArray items, LpcArray keys) {
    int size = keys.size();
    int[] hashes = new int[size];
    for (int i = 0; i < size; i++) {
      hashes[i] = hash(keys.get(i));
    }
    int mask = bucketCount(hashes) - 1;
    long[] places = new long[size];
    for (int i = 0; i < size; i++) {
      places[i] = ((long) (hashes[i] & mask) << 32) | i;
    }
    Arrays.sort(places);
    Object[] ordered = new Object[size];
    for (int i = 0; i < size; i++) {
      ordered[size - 1 - i] = items.get((int) places[i]);
    }
    return LpcArray.of(ordered);
  }

  /** That table doubled whenever most of its buckets were in use. */
  private static int bucketCount(int[] hashes) {
    int buckets = FIRST_BUCKETS;
    while (true) {
      BitSet used = new BitSet(buckets);
      for (int hash : hashes) {
        used.set(hash & (buckets - 1));
      }
      if (used.cardinality() < (long) buckets * FULL_PERCENT / 100) {
        return buckets;
      }
      buckets *= 2;
    }
  }

  /** Keys that were hashed by their address had no order to keep. */
  private static int hash(Object key) {
    if (!(key instanceof LpcString text)) {
      return Values.isInt(key) ? (int) Values.asLong(key) : 0;
    }
    int hash = 0;
    for (int i = 0; i < Math.min(text.byteLength(), HASHED_BYTES); i++) {
      hash = HASH_FACTOR * hash + (byte) text.byteAt(i);
    }
    return hash;
  }
}
