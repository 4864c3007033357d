package org.lpc2jvm.runtime.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * Mutable items in a window onto storage that ranges may share: what arrays and buffers have in
 * common. Sharing is copy-on-write and never shows in a value.
 *
 * <p>Three marks stand in for the reference counts that we do not have:
 *
 * <ul>
 *   <li>{@code shared}: another sequence may see these items, so they cannot just be written.
 *   <li>{@code ownsTail}: no other sequence sees the storage after these items, so an append may
 *       use it. The result of the append inherits the mark.
 *   <li>{@code exclusive}: one variable holds the only reference, so resizing that variable may
 *       change this sequence instead of making another. Reading the variable as a value clears it.
 * </ul>
 *
 * <p>The source of an append is mostly never read again. So a large one is <em>superseded</em>: the
 * result takes its storage and writes in place, keeping a {@link Journal}, from which the source
 * gets its items back if it is used after all.
 *
 * @param <S> the concrete kind of sequence
 */
public abstract sealed class Sequence<S extends Sequence<S>> permits LpcArray, LpcBuffer {
  /** A shorter range is cheaper to copy than to risk a later copy of its source. */
  static final int MIN_SHARED = 32;

  /** The most storage that a range may keep alive, as a multiple of its own size. */
  static final int MAX_WASTE = 4;

  private static final int MIN_GROWN = 8;

  /** A Java array of the subclass's choosing; or a journal's entry, until {@link #items}. */
  Object store;

  int offset;
  int size;
  boolean shared;

  /** A {@link Journal} or a {@link StringIndex} of the present storage, if there is either. */
  @Nullable Object aid;

  private boolean ownsTail;
  private boolean exclusive;

  Sequence(Object store, int offset, int size) {
    this.store = store;
    this.offset = offset;
    this.size = size;
  }

  /** A new sequence of this kind over the given window. */
  abstract S window(Object items, int from, int count);

  abstract S self();

  abstract int capacity();

  /** Empty storage that can hold this sequence's items and {@code other}'s. */
  abstract Object allocate(int capacity, S other);

  /** Whether the present storage can hold {@code other}'s items. */
  abstract boolean canHold(S other);

  /** Copies items to storage from {@link #allocate}, converting them if it is of another kind. */
  abstract void copyTo(int from, Object target, int at, int count);

  /** Whether the items outside {@code [from, to)} seem to hold far more memory than that range. */
  abstract boolean isHeavyOutside(int from, int to);

  /** Lets go of whatever the items in {@code [from, to)} refer to. */
  abstract void release(int from, int to);

  public final int size() {
    return size;
  }

  /** Notes that this now has a second reference, so it must keep its size. */
  public final void escape() {
    exclusive = false;
  }

  /** An equal sequence in storage of its own. */
  public final S copy() {
    return copyOf(0, size);
  }

  /** A new sequence of the items in {@code [from, to)}, sharing storage where that pays. */
  public final S range(int from, int to) {
    return worthSharing(from, to) ? share(from, to) : copyOf(from, to - from);
  }

  /** Like {@link #range}, but always O(1), however much storage that keeps alive. */
  public final S share(int from, int to) {
    if (from == to) {
      return copyOf(0, 0);
    }
    Sequence<S> part = window(items(), offset + from, to - from);
    part.shared = true;
    shared = true;
    if (aid instanceof Journal) {
      aid = null;
    } else if (from == 0) {
      part.aid = aid;
    }
    if (to == size) {
      part.ownsTail = ownsTail;
      ownsTail = false;
    }
    return part.self();
  }

  /** The range, for a place that holds this sequence and is about to be given the result. */
  public final S narrow(int from, int to) {
    int dropped = size - (to - from);
    if (isWasteful(to - from)) {
      return range(from, to);
    }
    if (exclusive && !shared) {
      return dropOutside(from, to);
    }
    if (!canBeSuperseded() || !journal().admits(dropped, size)) {
      return range(from, to);
    }
    Sequence<S> next = exclusive ? this : successor(size);
    next.note(0, from);
    next.note(to, next.size - to);
    return next.dropOutside(from, to);
  }

  /** Like {@link #narrow}, for a variable. */
  public final S narrowVariable(int from, int to) {
    return exclusively(narrow(from, to));
  }

  /** A new sequence of these items and then {@code more}. Repeated appends are amortised O(1). */
  public final S concat(S more) {
    Sequence<S> other = more;
    int total = size + other.size;
    if (other.size == 0 ? size >= MIN_SHARED && !isWasteful(size) : hasRoomFor(more, total)) {
      if (other.size > 0) {
        other.copyTo(0, store, offset + size, other.size);
      }
      return successor(total).self();
    }
    Object items = allocate(other.size > 0 && (ownsTail || shared) ? grown(total) : total, more);
    copyTo(0, items, 0, size);
    other.copyTo(0, items, size, other.size);
    Sequence<S> joined = window(items, 0, total);
    joined.ownsTail = true;
    return joined.self();
  }

  /** The concatenation, for a variable that holds this and is about to be given the result. */
  public final S appendToVariable(S more) {
    Sequence<S> other = more;
    int total = size + other.size;
    if (exclusive && other.size == 0) {
      return self();
    }
    if (!exclusive || !hasRoomFor(more, total)) {
      return exclusively(concat(more));
    }
    other.copyTo(0, store, offset + size, other.size);
    size = total;
    return self();
  }

  /**
   * Replaces {@code [from, to)} with {@code piece}; when {@code to < from}, the items between come
   * twice. The change is in place if the sizes agree, and otherwise the result is another sequence.
   *
   * @param inVariable whether a variable holds this and is about to be given the result
   */
  public final S splice(int from, int to, S piece, boolean inVariable) {
    Sequence<S> insert = piece;
    int count = insert.size;
    int total = from + count + size - to;
    if (total == size) {
      if (count > 0) {
        overwrite(from, piece);
      }
      return self();
    }
    if (from == size && to == size) {
      return inVariable ? appendToVariable(piece) : concat(piece);
    }
    if (count == 0 && (from == 0 || to == size)) {
      int start = from == 0 ? to : 0;
      return inVariable ? narrowVariable(start, start + total) : narrow(start, start + total);
    }
    if (inVariable
        && exclusive
        && !shared
        && insert != this
        && hasRoomFor(piece, total)
        && (long) total * MAX_WASTE >= capacity()) {
      copyTo(to, store, offset + from + count, size - to);
      insert.copyTo(0, store, offset + from, count);
      size = total;
      return self();
    }
    Object items = allocate(inVariable && exclusive ? grown(total) : total, piece);
    copyTo(0, items, 0, from);
    insert.copyTo(0, items, from, count);
    copyTo(to, items, from + count, size - to);
    Sequence<S> spliced = window(items, 0, total);
    spliced.ownsTail = true;
    spliced.exclusive = inVariable;
    return spliced.self();
  }

  /** A new sequence of {@code count} items, taking every {@code step}th from {@code first}. */
  public final S stride(int first, int count, long step) {
    Object items = allocate(count, self());
    for (int i = 0; i < count; i++) {
      copyTo((int) (first + i * step), items, i, 1);
    }
    return window(items, 0, count);
  }

  /** Writes the items of {@code values} to every {@code step}th place from {@code first}. */
  public final void setStride(int first, long step, S values) {
    Sequence<S> source = values == this ? copy() : values;
    if (shared || !canHold(values)) {
      moveTo(allocate(size, values));
    }
    for (int i = 0; i < source.size; i++) {
      source.copyTo(i, store, offset + (int) (first + i * step), 1);
    }
  }

  /** The Java array of the items, which a superseded sequence first has to get back. */
  final Object items() {
    if (store instanceof Journal.Entry since) {
      revive(since);
    }
    return store;
  }

  /** Makes it safe to write so many items of a sequence that is {@code shared}. */
  final void beforeWrite(int from, int count) {
    if (aid instanceof Journal journal && journal.admits(count, size)) {
      note(from, count);
    } else {
      unshare();
    }
  }

  /** Gives this sequence storage of its own, with the room to grow that it had. */
  final void unshare() {
    int room = ownsTail ? Math.min(capacity() - offset - size, size / 2) : 0;
    moveTo(allocate(size + room, self()));
  }

  final void moveTo(Object items) {
    copyTo(0, items, 0, size);
    store = items;
    offset = 0;
    shared = false;
    aid = null;
    ownsTail = true;
  }

  /** Whether one more item fits in place; the caller then writes it and counts it. */
  final boolean canPushInPlace() {
    return exclusive && hasRoomForOne();
  }

  final boolean hasRoomForOne() {
    return ownsTail && offset + size < capacity();
  }

  /** The result of an append, once the caller has written one item after these. */
  final S longerByOne() {
    return successor(size + 1).self();
  }

  /** Storage that holds just these items. */
  Object save(int from, int count) {
    Object saved = allocate(count, self());
    copyTo(from, saved, 0, count);
    return saved;
  }

  /** A variable's new sequence of one item, which is first in storage that has room for more. */
  final S startedIn(Object items) {
    Sequence<S> started = window(items, 0, 1);
    started.ownsTail = true;
    return exclusively(started);
  }

  /** A window of {@code total} items from this one's start, which takes over any tail. */
  private Sequence<S> successor(int total) {
    Sequence<S> next = window(items(), offset, total);
    next.shared = true;
    next.ownsTail = ownsTail;
    ownsTail = false;
    if (canBeSuperseded()) {
      Journal journal = journal();
      next.aid = journal;
      aid = null;
      store = journal.now();
    } else if (aid instanceof StringIndex) {
      next.aid = aid;
    }
    shared = true;
    return next;
  }

  /** Whether this is large, and the only window that reads its storage as it is. */
  private boolean canBeSuperseded() {
    return size >= MIN_SHARED
        && (aid == null ? !shared : aid instanceof Journal journal && journal.isOpen());
  }

  private Journal journal() {
    if (aid instanceof Journal journal) {
      return journal;
    }
    Journal started = new Journal(store);
    aid = started;
    return started;
  }

  private void note(int from, int count) {
    if (count > 0) {
      journal().note(offset + from, save(from, count), count);
    }
  }

  private void revive(Journal.Entry since) {
    store = since.store();
    if (!since.closeIfUnchanged()) {
      int from = offset;
      moveTo(allocate(size, self()));
      since.undoIn(store, from, size);
    }
  }

  private S dropOutside(int from, int to) {
    release(0, from);
    release(to, size);
    offset += from;
    size = to - from;
    if (aid instanceof StringIndex) {
      aid = null;
    }
    return self();
  }

  private void overwrite(int from, S piece) {
    Sequence<S> source = piece;
    // Getting its items back may close the journal that this is about to write in.
    source.items();
    if (!canHold(piece)) {
      moveTo(allocate(size, piece));
    } else if (shared) {
      beforeWrite(from, source.size);
    }
    source.copyTo(0, store, offset + from, source.size);
  }

  private S copyOf(int from, int count) {
    return window(save(from, count), 0, count);
  }

  private boolean worthSharing(int from, int to) {
    return to - from >= MIN_SHARED && !isWasteful(to - from) && !isHeavyOutside(from, to);
  }

  private boolean isWasteful(int count) {
    return capacity() > MIN_SHARED && (long) count * MAX_WASTE < capacity();
  }

  private boolean hasRoomFor(S more, int total) {
    return ownsTail && total <= capacity() - offset && canHold(more);
  }

  private static int grown(int count) {
    return (int) Math.min(Math.max(MIN_GROWN, count + (long) count / 2), Integer.MAX_VALUE - 8);
  }

  private S exclusively(Sequence<S> fresh) {
    fresh.exclusive = true;
    return fresh.self();
  }
}
