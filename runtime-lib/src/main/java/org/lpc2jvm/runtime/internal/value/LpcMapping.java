package org.lpc2jvm.runtime.internal.value;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An LPC mapping: a hash table that keeps its entries in the order they were added. Walk it with
 * {@code for (int at = m.next(-1); at >= 0; at = m.next(at))}.
 */
public final class LpcMapping {
  /** Up to this many entries are searched by their hashes alone, with no index. */
  private static final int MAX_UNINDEXED = 8;

  /** With a table at most half full, only keys that collide make a search this long. */
  private static final int MAX_PROBES = 128;

  private static final Object DELETED = new Object();
  private static final Object[] NO_ENTRIES = {};
  private static final int[] NO_INTS = {};

  /** Each key, then its value. */
  private Object[] entries = NO_ENTRIES;

  private int[] hashes = NO_INTS;

  /** Open addressing: an entry's position plus one, or 0 for a free slot. */
  private int[] index = NO_INTS;

  /** Whether a copy has these very {@link #hashes} and {@link #index}, until either adds a key. */
  private boolean sharesTables;

  /** See {@link #order()}. Copies share it until their keys change, so only one works it out. */
  private @Nullable Order order;

  /** Where a key was last found. An {@code op=} stores to it next, and so need not search again. */
  private int lastRead;

  /** Whether a key was ever anything but an int that is its own hash, as small ones are. */
  private boolean hasOtherKeys;

  /** What takes the place of the usual hash, once that has failed. */
  private @Nullable SecretHash secret;

  private int used;
  private int size;

  private static final class Order {
    int @Nullable [] positions;
    @Nullable LpcArray keys;
  }

  public LpcMapping() {}

  public LpcMapping(int expected) {
    if (expected > 0) {
      rebuild(expected);
    }
  }

  public int size() {
    return size;
  }

  /** The key's value, or the undefined zero. */
  public Object get(Object key) {
    return Values.live(getAsStored(key));
  }

  /** Like {@link #get}, for compiled code, which copes with a destructed object itself. */
  public Object getAsStored(Object key) {
    int at = find(key);
    lastRead = at;
    return at < 0 ? Values.UNDEFINED : entries[2 * at + 1];
  }

  /**
   * {@link #getAsStored} for a key that probably has this rank in the remembered {@link #order()}.
   */
  public Object getAsStored(Object key, int rank) {
    int[] positions = order();
    return positions != null && rank < positions.length && entries[2 * positions[rank]] == key
        ? entries[2 * positions[rank] + 1]
        : getAsStored(key);
  }

  /** {@link #getAsStored} without boxing the key. */
  public Object getByInt(long key) {
    int at = findInt(key);
    return at < 0 ? Values.UNDEFINED : entries[2 * at + 1];
  }

  /** {@link #get} for a key given as Java text. */
  public Object field(String key) {
    return get(LpcString.of(key));
  }

  public boolean containsKey(Object key) {
    return find(key) >= 0;
  }

  public void put(Object key, Object value) {
    put(key, value, Integer.MAX_VALUE);
  }

  /** Stores a value, or raises if a new key would make more than {@code limit} entries. */
  public void put(Object key, Object value, int limit) {
    if (lastRead >= 0 && lastRead < used && entries[2 * lastRead] == key) {
      entries[2 * lastRead + 1] = value;
      return;
    }
    int at = find(key);
    if (at >= 0) {
      entries[2 * at + 1] = value;
    } else {
      add(Values.live(key), value, limit);
    }
  }

  /** {@link #put} that boxes the key only if it is new. */
  public void putByInt(long key, Object value, int limit) {
    int at = findInt(key);
    if (at >= 0) {
      entries[2 * at + 1] = value;
    } else {
      add(key, value, limit);
    }
  }

  /** {@link #put} for a key given as Java text. */
  public LpcMapping with(String key, Object value) {
    put(LpcString.of(key), value);
    return this;
  }

  public void putAll(LpcMapping other, int limit) {
    for (int at = other.next(-1); at >= 0; at = other.next(at)) {
      put(other.keyAt(at), other.valueAt(at), limit);
    }
  }

  public void remove(Object key) {
    int at = find(key);
    if (at >= 0) {
      removeAt(at);
    }
  }

  /** Removes an entry. The positions of the others hold until the next {@link #put}. */
  public void removeAt(int position) {
    entries[2 * position] = DELETED;
    entries[2 * position + 1] = DELETED;
    size--;
    order = null;
  }

  /** The position of the first entry after {@code position}, or -1. */
  public int next(int position) {
    for (int at = position + 1; at < used; at++) {
      if (entries[2 * at] != DELETED) {
        return at;
      }
    }
    return -1;
  }

  public Object keyAt(int position) {
    return Values.live(entries[2 * position]);
  }

  public Object valueAt(int position) {
    return Values.live(entries[2 * position + 1]);
  }

  public void setValueAt(int position, Object value) {
    entries[2 * position + 1] = value;
  }

  /** Like {@link LpcArray#clearIf} for the values. An entry whose key matches is removed. */
  public void clearIf(Predicate<Object> matches) {
    for (int at = next(-1); at >= 0; at = next(at)) {
      if (matches.test(entries[2 * at])) {
        removeAt(at);
      } else if (matches.test(entries[2 * at + 1])) {
        setValueAt(at, Values.UNDEFINED);
      }
    }
  }

  /** The positions of all entries, in the order they were added. */
  public int[] positions() {
    // Walking a table that is mostly deletions would make draining it quadratic.
    if (used > 4 * size + MAX_UNINDEXED) {
      rebuild(2 * size);
    }
    int[] positions = new int[size];
    int count = 0;
    for (int at = 0; at < used; at++) {
      if (entries[2 * at] != DELETED) {
        positions[count++] = at;
      }
    }
    return positions;
  }

  /** What was given to {@link #rememberOrder}, or null if a key has since been added or removed. */
  public int @Nullable [] order() {
    return order == null ? null : order.positions;
  }

  public void rememberOrder(int[] positions) {
    sharedOrder().positions = positions;
  }

  /**
   * The keys in the remembered {@link #order()}, as one array for all who ask until they change. It
   * must not be changed or given to LPC, but its ranges may.
   */
  public LpcArray orderedKeys() {
    Order known = Objects.requireNonNull(order);
    if (known.keys == null) {
      known.keys = keysAt(Objects.requireNonNull(known.positions)).searchedAsOne();
    }
    return known.keys;
  }

  /** The keys in the order they were added, which is not the order that LPC sees. */
  public LpcArray keysAsAdded() {
    return keysAt(positions());
  }

  /** The keys at the given positions. */
  public LpcArray keysAt(int[] positions) {
    return column(0, positions);
  }

  /** The values at the given positions. */
  public LpcArray valuesAt(int[] positions) {
    return column(1, positions);
  }

  /** The values in the order that their keys were added. */
  public LpcArray valuesAsAdded() {
    return valuesAt(positions());
  }

  /** A shallow copy. */
  public LpcMapping copy() {
    LpcMapping copy = new LpcMapping();
    if (size > 0) {
      copy.entries = entries.clone();
      copy.hashes = hashes;
      copy.index = index;
      copy.sharesTables = true;
      sharesTables = true;
      copy.used = used;
      copy.secret = secret;
      copy.hasOtherKeys = hasOtherKeys;
      copy.size = size;
      copy.order = sharedOrder();
    }
    return copy;
  }

  @Override
  public String toString() {
    return ValuePrinter.print(this);
  }

  boolean isHashedInSecret() {
    return secret != null;
  }

  private Order sharedOrder() {
    if (order == null) {
      order = new Order();
    }
    return order;
  }

  private LpcArray column(int which, int[] positions) {
    Object[] items = new Object[size];
    for (int i = 0; i < size; i++) {
      items[i] = entries[2 * positions[i] + which];
    }
    return LpcArray.of(items);
  }

  private int hashOf(Object key) {
    return secret == null ? Values.hash(key) : secret.of(Values.live(key));
  }

  private int find(Object key) {
    int hash = hashOf(key);
    int[] slots = index;
    if (slots.length == 0) {
      for (int at = 0; at < used; at++) {
        if (hashes[at] == hash && holds(at, key)) {
          return at;
        }
      }
      return -1;
    }
    int first = firstSlot(hash);
    for (int probes = 0; probes < MAX_PROBES || secret != null; probes++) {
      int at = slots[(first + probes) & (slots.length - 1)] - 1;
      if (at < 0 || (hashes[at] == hash && holds(at, key))) {
        return at;
      }
    }
    hashInSecret();
    return find(key);
  }

  private boolean holds(int at, Object key) {
    Object stored = entries[2 * at];
    return stored == key || Values.same(key, stored);
  }

  private int findInt(long key) {
    int[] slots = index;
    if (slots.length == 0) {
      for (int at = 0; at < used; at++) {
        if (holdsInt(at, key)) {
          return at;
        }
      }
      return -1;
    }
    int first = firstSlot(Values.hash(key));
    for (int probes = 0; probes < MAX_PROBES && secret == null; probes++) {
      int at = slots[(first + probes) & (slots.length - 1)] - 1;
      if (at < 0 || holdsInt(at, key)) {
        return at;
      }
    }
    return find(key);
  }

  private boolean holdsInt(int at, long key) {
    Object stored = entries[2 * at];
    if (!hasOtherKeys) {
      return hashes[at] == key && stored != DELETED;
    }
    return stored instanceof Long number ? number == key : key == 0 && stored == Values.UNDEFINED;
  }

  private int firstSlot(int hash) {
    return Values.firstSlot(hash, index.length);
  }

  private void add(Object key, Object value, int limit) {
    if (size >= limit) {
      throw new LpcError("Mapping too large.\n");
    }
    boolean hasGaps = index.length == 0 && size < used;
    if (used == hashes.length && !hasGaps) {
      rebuild(Math.max(4, 2 * size));
    } else if (sharesTables) {
      hashes = hashes.clone();
      index = index.length == 0 ? NO_INTS : index.clone();
      sharesTables = false;
    }
    if (used == hashes.length) {
      closeGaps();
    }
    int hash = hashOf(key);
    hasOtherKeys |= !(key instanceof Long number && number == hash);
    append(key, hash, value);
    size++;
    order = null;
  }

  private void append(Object key, int hash, Object value) {
    entries[2 * used] = key;
    entries[2 * used + 1] = value;
    hashes[used++] = hash;
    if (index.length > 0 && !enter(used - 1)) {
      hashInSecret();
    }
  }

  /**
   * Indexes an entry, in the slot of a deleted one if it meets that first, so a key that comes and
   * goes does not lengthen its own search. False if the keys collide too much.
   */
  private boolean enter(int position) {
    int first = firstSlot(hashes[position]);
    for (int probes = 0; probes < MAX_PROBES || secret != null; probes++) {
      int slot = (first + probes) & (index.length - 1);
      if (index[slot] == 0 || entries[2 * (index[slot] - 1)] == DELETED) {
        index[slot] = position + 1;
        return true;
      }
    }
    return false;
  }

  /** Indexes the entries again where they stand, by a hash that nobody can foresee. */
  private void hashInSecret() {
    SecretHash chosen = new SecretHash();
    secret = chosen;
    hasOtherKeys = true;
    hashes = new int[hashes.length];
    index = new int[index.length];
    sharesTables = false;
    for (int at = next(-1); at >= 0; at = next(at)) {
      hashes[at] = chosen.of(entries[2 * at]);
      enter(at);
    }
  }

  /** Drops the deleted entries of a small mapping in place. */
  private void closeGaps() {
    int count = used;
    used = 0;
    for (int at = 0; at < count; at++) {
      if (entries[2 * at] != DELETED) {
        append(entries[2 * at], hashes[at], entries[2 * at + 1]);
      }
    }
    Arrays.fill(entries, 2 * used, 2 * count, DELETED);
  }

  private void rebuild(int capacity) {
    Object[] oldEntries = entries;
    int[] oldHashes = hashes;
    int oldUsed = used;
    order = null;
    sharesTables = false;
    entries = new Object[2 * capacity];
    hashes = new int[capacity];
    index = capacity <= MAX_UNINDEXED ? NO_INTS : new int[Integer.highestOneBit(capacity - 1) * 4];
    used = 0;
    for (int at = 0; at < oldUsed; at++) {
      if (oldEntries[2 * at] != DELETED) {
        entries[2 * used] = oldEntries[2 * at];
        entries[2 * used + 1] = oldEntries[2 * at + 1];
        hashes[used++] = oldHashes[at];
      }
    }
    for (int at = 0; at < used && index.length > 0; at++) {
      if (!enter(at)) {
        hashInSecret();
        return;
      }
    }
  }
}
