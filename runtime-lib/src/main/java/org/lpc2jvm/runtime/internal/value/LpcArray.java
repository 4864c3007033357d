package org.lpc2jvm.runtime.internal.value;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An LPC array. Its storage is {@code long[]}, {@code double[]} or {@code Object[]}, and widens
 * when an item does not fit. Indices given to these methods must be within bounds.
 */
public final class LpcArray extends Sequence<LpcArray> implements Iterable<Object> {
  /**
   * A NaN that arithmetic never makes. It stands for the int 0 among floats, so that an array from
   * {@code allocate} stays unboxed while it is filled with floats.
   */
  private static final long INT_ZERO_BITS = 0x7FFC_0000_4C50_4330L;

  private static final long[] NO_ITEMS = {};

  /** The storage that the first item added to an empty array gets. */
  private static final int FIRST_ROOM = 4;

  /** A shorter search is no slower than looking in an index. */
  private static final int MIN_INDEXED = 16;

  /** How many dropped items at each end of a range are weighed. */
  private static final int WEIGHED = 8;

  private LpcArray(Object store, int offset, int size) {
    super(store, offset, size);
  }

  public static LpcArray empty() {
    return new LpcArray(NO_ITEMS, 0, 0);
  }

  /** An array of written zeros, as {@code allocate} gives. */
  public static LpcArray zeros(int size) {
    return wrap(new long[size]);
  }

  /** An array that takes over {@code items}, which must be LPC values. */
  public static LpcArray of(Object... items) {
    Object[] exact =
        items.getClass() == Object[].class
            ? items
            : Arrays.copyOf(items, items.length, Object[].class);
    return new LpcArray(exact, 0, exact.length);
  }

  public static LpcArray from(Collection<?> items) {
    return of(items.toArray());
  }

  /** An array that takes over {@code items}. */
  public static LpcArray wrap(long[] items) {
    return new LpcArray(items, 0, items.length);
  }

  /** Like {@link #of}, but unboxed if all the items are ints. */
  public static LpcArray packed(Object[] items) {
    for (Object item : items) {
      if (!(item instanceof Long)) {
        return of(items);
      }
    }
    long[] numbers = new long[items.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = (Long) items[i];
    }
    return wrap(numbers);
  }

  public Object get(int index) {
    Object items = store;
    return items.getClass() == Object[].class
        ? Values.live(((Object[]) items)[offset + index])
        : Values.live(getSlowly(index));
  }

  /** Like {@link #get}, for compiled code, which copes with a destructed object itself. */
  public Object getAsStored(int index) {
    Object items = store;
    return items.getClass() == Object[].class
        ? ((Object[]) items)[offset + index]
        : getSlowly(index);
  }

  /**
   * The item at an index as it is stored, or null if the index is out of bounds or items are
   * unboxed.
   */
  public @Nullable Object storedAt(long index) {
    Object items = store;
    return index >= 0 && index < size && items.getClass() == Object[].class
        ? ((Object[]) items)[offset + (int) index]
        : null;
  }

  /** An item as a {@link Tagged} value, without boxing it. */
  public @Nullable Object getTagged(int index, Register result) {
    Object items = store;
    if (items instanceof long[] ints) {
      result.bits = ints[offset + index];
      return null;
    }
    if (items instanceof double[] floats) {
      long bits = Double.doubleToRawLongBits(floats[offset + index]);
      if (bits == INT_ZERO_BITS) {
        return Tagged.ofInt(0, result);
      }
      result.bits = bits;
      return Tagged.FLOAT;
    }
    return Tagged.unbox(getAsStored(index), result);
  }

  /** Makes each boxed item that matches undefined. The test sees destructed objects as they are. */
  public void clearIf(Predicate<Object> matches) {
    if (items() instanceof Object[] items) {
      for (int i = offset; i < offset + size(); i++) {
        items[i] = matches.test(items[i]) ? Values.UNDEFINED : items[i];
      }
    }
  }

  public void set(int index, Object value) {
    Object items = store;
    if (items.getClass() == Object[].class && !shared) {
      ((Object[]) items)[offset + index] = value;
    } else if (value instanceof Long number) {
      setInt(index, number);
    } else if (value instanceof Double number) {
      setFloat(index, number);
    } else {
      setBoxed(index, value);
    }
  }

  public void setInt(int index, long value) {
    if (store instanceof long[] ints && !shared) {
      ints[offset + index] = value;
    } else {
      setIntSlowly(index, value);
    }
  }

  public void setFloat(int index, double value) {
    if (store instanceof double[] floats && !shared) {
      floats[offset + index] = value;
    } else {
      setFloatSlowly(index, value);
    }
  }

  /** {@link #concat} for one item. */
  public LpcArray plus(Object item) {
    if (item instanceof Long number) {
      return plusInt(number);
    }
    if (store.getClass() == Object[].class && hasRoomForOne()) {
      ((Object[]) store)[offset + size] = item;
      return longerByOne();
    }
    return concat(of(item));
  }

  /** {@link #concat} for one int. */
  public LpcArray plusInt(long item) {
    if (store instanceof long[] ints && hasRoomForOne()) {
      ints[offset + size] = item;
      return longerByOne();
    }
    return concat(wrap(new long[] {item}));
  }

  /** {@link #appendToVariable} for one item. */
  public LpcArray pushToVariable(Object item) {
    if (item instanceof Long number) {
      return pushIntToVariable(number);
    }
    if (store.getClass() == Object[].class && canPushInPlace()) {
      ((Object[]) store)[offset + size++] = item;
      return this;
    }
    if (size == 0 && !(item instanceof Double)) {
      Object[] items = new Object[FIRST_ROOM];
      items[0] = item;
      return startedIn(items);
    }
    return appendToVariable(
        item instanceof Double number ? new LpcArray(new double[] {number}, 0, 1) : of(item));
  }

  /** {@link #appendToVariable} for one int. */
  public LpcArray pushIntToVariable(long item) {
    if (store instanceof long[] ints && canPushInPlace()) {
      ints[offset + size++] = item;
      return this;
    }
    return appendToVariable(wrap(new long[] {item}));
  }

  /** The items, boxed, in a Java array that the caller owns. */
  public Object[] toArray() {
    Object[] items = new Object[size];
    for (int i = 0; i < items.length; i++) {
      items[i] = get(i);
    }
    return items;
  }

  /** The items, unboxed, in a Java array that the caller owns; null unless stored as ints. */
  public long @Nullable [] toInts() {
    return items() instanceof long[] ints ? Arrays.copyOfRange(ints, offset, offset + size) : null;
  }

  /** The first index at or after {@code from} whose item is {@link Values#same}, or -1. */
  public int indexOf(Object item, int from) {
    Object items = store;
    return size < MIN_INDEXED
            && item instanceof LpcString text
            && items.getClass() == Object[].class
        ? scanFor((Object[]) items, text, from)
        : search(item, from);
  }

  private int search(Object item, int from) {
    if (item instanceof LpcString text) {
      return items() instanceof Object[] items ? indexOfString(items, text, from) : -1;
    }
    if (items() instanceof long[] ints) {
      return Values.isInt(item) ? indexOfInt(ints, Values.asLong(item), from) : -1;
    }
    if (item instanceof ObjectValue object && !object.isDestructed()) {
      return store instanceof Object[] items ? indexOfObject(items, object, from) : -1;
    }
    for (int i = from; i < size; i++) {
      if (Values.same(item, get(i))) {
        return i;
      }
    }
    return -1;
  }

  /** Has the searches of this array and of its ranges count together towards an index. */
  public LpcArray searchedAsOne() {
    if (size >= MIN_INDEXED && aid == null) {
      aid = new StringIndex();
    }
    return this;
  }

  @Override
  public Iterator<Object> iterator() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < size;
      }

      @Override
      public Object next() {
        return get(next++);
      }
    };
  }

  @Override
  public String toString() {
    return ValuePrinter.print(this);
  }

  @Override
  LpcArray window(Object items, int from, int count) {
    return new LpcArray(items, from, count);
  }

  @Override
  LpcArray self() {
    return this;
  }

  @Override
  int capacity() {
    Object items = items();
    if (items.getClass() == Object[].class) {
      return ((Object[]) items).length;
    }
    return items instanceof long[] ints ? ints.length : ((double[]) items).length;
  }

  @Override
  boolean isHeavyOutside(int from, int to) {
    return items() instanceof Object[] items
        && Weight.ofSample(items, offset, offset + from, WEIGHED)
                + Weight.ofSample(items, offset + to, offset + size, WEIGHED)
            > (long) (to - from) * Weight.SLOT * MAX_WASTE;
  }

  @Override
  void release(int from, int to) {
    if (store instanceof Object[] items) {
      for (int i = from; i < to; i++) {
        items[offset + i] = Values.UNDEFINED;
      }
    }
  }

  @Override
  Object allocate(int capacity, LpcArray other) {
    Object model = size == 0 ? other.items() : items();
    if (size == 0 || canHold(other)) {
      if (model instanceof long[]) {
        return new long[capacity];
      }
      if (model instanceof double[]) {
        return new double[capacity];
      }
    }
    return new Object[capacity];
  }

  @Override
  Object save(int from, int count) {
    return store instanceof long[] ints && count == 1
        ? new long[] {ints[offset + from]}
        : super.save(from, count);
  }

  @Override
  boolean canHold(LpcArray other) {
    Class<?> kind = items().getClass();
    return kind == other.items().getClass() || kind == Object[].class || other.size == 0;
  }

  @Override
  void copyTo(int from, Object target, int at, int count) {
    Object items = items();
    if (items instanceof long[] ints && target instanceof long[] into) {
      System.arraycopy(ints, offset + from, into, at, count);
    } else if (items.getClass() == Object[].class && target.getClass() == Object[].class) {
      System.arraycopy((Object[]) items, offset + from, (Object[]) target, at, count);
    } else if (items.getClass() == target.getClass()) {
      System.arraycopy(items, offset + from, target, at, count);
    } else {
      for (int i = 0; i < count; i++) {
        ((Object[]) target)[at + i] = getSlowly(from + i);
      }
    }
  }

  private int indexOfInt(long[] ints, long wanted, int from) {
    for (int i = from; i < size; i++) {
      if (ints[offset + i] == wanted) {
        return i;
      }
    }
    return -1;
  }

  private int indexOfString(Object[] items, LpcString wanted, int from) {
    if (size < MIN_INDEXED || from > 0) {
      return scanFor(items, wanted, from);
    }
    int covered = aid instanceof StringIndex index ? index.covered() : 0;
    if (covered > 0) {
      int known = ((StringIndex) Objects.requireNonNull(aid)).find(wanted);
      if (known >= 0 || covered >= size) {
        return known < size ? known : -1;
      }
    }
    int found = scanFor(items, wanted, covered);
    int scanned = (found < 0 ? size : found + 1) - covered;
    // A write after this may have to copy, which only a long search pays for.
    if (!(aid instanceof StringIndex) && (long) scanned * MAX_WASTE >= size) {
      aid = new StringIndex();
    }
    if (aid instanceof StringIndex index && index.afterScan(scanned, items, offset, size)) {
      shared = true;
    }
    return found;
  }

  private int scanFor(Object[] items, LpcString wanted, int from) {
    int hash = wanted.hashCode();
    for (int i = from; i < size; i++) {
      Object item = items[offset + i];
      if (item == wanted
          || (item instanceof LpcString text
              && text.hashCode() == hash
              && wanted.sameBytes(text))) {
        return i;
      }
    }
    return -1;
  }

  private int indexOfObject(Object[] items, ObjectValue wanted, int from) {
    for (int i = from; i < size; i++) {
      if (items[offset + i] == wanted) {
        return i;
      }
    }
    return -1;
  }

  private Object getSlowly(int index) {
    Object items = items();
    if (items instanceof long[] ints) {
      return ints[offset + index];
    }
    if (!(items instanceof double[] floats)) {
      return ((Object[]) items)[offset + index];
    }
    double number = floats[offset + index];
    return Double.doubleToRawLongBits(number) == INT_ZERO_BITS ? Values.ZERO : (Object) number;
  }

  private void setIntSlowly(int index, long value) {
    if (!(items() instanceof long[] || (value == 0 && store instanceof double[]))) {
      setBoxed(index, value);
      return;
    }
    if (shared) {
      beforeWrite(index, 1);
    }
    if (store instanceof long[] ints) {
      ints[offset + index] = value;
    } else {
      ((double[]) store)[offset + index] = Double.longBitsToDouble(INT_ZERO_BITS);
    }
  }

  private void setFloatSlowly(int index, double value) {
    if (items() instanceof long[] ints && isAllZero(ints)) {
      unshare();
      double[] floats = new double[capacity()];
      Arrays.fill(floats, Double.longBitsToDouble(INT_ZERO_BITS));
      store = floats;
    }
    if (!(store instanceof double[])) {
      setBoxed(index, value);
      return;
    }
    if (shared) {
      beforeWrite(index, 1);
    }
    ((double[]) store)[offset + index] = value;
  }

  private void setBoxed(int index, Object value) {
    if (items().getClass() != Object[].class) {
      moveTo(new Object[size]);
    } else if (shared) {
      beforeWrite(index, 1);
    }
    ((Object[]) store)[offset + index] = value;
  }

  private boolean isAllZero(long[] ints) {
    for (int i = 0; i < size; i++) {
      if (ints[offset + i] != 0) {
        return false;
      }
    }
    return true;
  }
}
