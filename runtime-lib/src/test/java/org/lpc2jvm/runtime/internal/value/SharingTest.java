package org.lpc2jvm.runtime.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** When storage is shared, copied and let go. That no value shows it is tested end to end. */
class SharingTest {
  private static final int LARGE = 100_000;

  @Test
  void largeSourceIsCollectedWhileSmallRangeAndCompactLive() {
    LpcArray source = LpcArray.zeros(LARGE);
    WeakReference<Object> storage = new WeakReference<>(source.store);
    LpcArray range = source.range(10, 1010);
    LpcArray pinning = source.share(10, 20);
    LpcArray compact = pinning.copy();
    source = LpcArray.empty();
    assertNotNull(afterCollection(storage));
    assertEquals(10, pinning.size());
    pinning = source;
    assertNull(afterCollection(storage));
    assertEquals(1010, range.size() + compact.size() + pinning.size());
  }

  @Test
  void largeStringIsCollectedWhileSmallRangeAndCompactLive() {
    LpcString source = LpcString.of("山x".repeat(LARGE));
    WeakReference<Object> storage = new WeakReference<>(source.bytes);
    LpcString range = Text.GRAPHEMES.range(source, 2, 5);
    LpcString compact = Text.GRAPHEMES.share(source, 1, 3).compact();
    source = LpcString.EMPTY;
    assertNull(afterCollection(storage));
    assertEquals("山x山x山", range.concat(compact).concat(source).toString());
  }

  @Test
  void shortRangeDoesNotMakeWritesCopyTheSource() {
    LpcArray source = LpcArray.zeros(LARGE);
    Object storage = source.store;
    source.range(0, 200);
    source.setInt(0, 1);
    assertSame(storage, source.store);
  }

  @Test
  void largeRangeSharesUntilItIsWritten() {
    LpcArray source = LpcArray.zeros(LARGE);
    LpcArray range = source.range(1, LARGE);
    assertSame(source.store, range.store);
    range.setInt(0, 1);
    assertNotSame(source.store, range.store);
  }

  @Test
  void appendingWritingAndPoppingMoveStorageRarely() {
    LpcArray heap = LpcArray.empty();
    int moves = 0;
    for (int i = 0; i < 2 * LARGE - 1; i++) {
      Object before = heap.store;
      heap = i < LARGE ? heap.pushIntToVariable(i) : heap.narrowVariable(0, heap.size() - 1);
      heap.setInt(0, i);
      moves += heap.store == before ? 0 : 1;
    }
    assertTrue(moves < 50, moves + " moves");
  }

  @Test
  void appendingWritingAndPoppingMoveStorageRarelyWithNoVariable() {
    LpcArray heap = LpcArray.zeros(LARGE);
    int moves = 0;
    for (int i = 0; i < LARGE; i++) {
      Object before = heap.store;
      heap = i % 3 == 2 ? heap.narrow(0, heap.size() - 1) : heap.concat(LpcArray.zeros(1));
      heap.setInt(0, i);
      moves += heap.store == before ? 0 : 1;
    }
    assertTrue(moves < 60, moves + " moves");
  }

  @Test
  void whatWasOverwrittenLivesOnlyAsLongAsAnOlderValue() {
    LpcArray more = LpcArray.of(LpcString.EMPTY);
    LpcArray older = filled(100).concat(more).concat(more);
    WeakReference<Object> first = new WeakReference<>(older.get(0));
    LpcArray newer = older.concat(more);
    newer.set(0, LpcString.EMPTY);
    assertNotNull(afterCollection(first));
    assertEquals(102, older.size());
    older = more;
    assertNull(afterCollection(first));
    assertEquals(104, newer.size() + older.size());
  }

  @Test
  void drainedQueueKeepsNoItem() {
    LpcArray queue = filled(8).narrowVariable(0, 8);
    WeakReference<Object> first = new WeakReference<>(queue.get(0));
    while (queue.size() > 0) {
      queue = queue.narrowVariable(1, queue.size());
    }
    assertNull(afterCollection(first));
    assertEquals(0, queue.size());
  }

  @Test
  void rangeDoesNotKeepHeavyItemThatItDropped() {
    LpcArray record = filled(100);
    record.set(0, LpcArray.of(LpcString.of("x".repeat(LARGE))));
    assertNotSame(record.store, record.range(1, 100).store);
    assertSame(record.store, record.range(0, 99).store);
  }

  @Test
  void arrayThatIsSearchedOftenIsIndexedUntilItIsWritten() {
    LpcArray names = filled(100);
    for (int i = 0; i < 100; i++) {
      assertEquals(99, names.indexOf(LpcString.of(99), 0));
    }
    assertEquals(100, ((StringIndex) names.aid).covered());
    names.set(5, LpcString.of(99));
    assertEquals(5, names.indexOf(LpcString.of(99), 0));
  }

  @Test
  void floatsAmongAllocatedZerosStayUnboxed() {
    LpcArray row = LpcArray.zeros(3);
    row.setFloat(1, Double.NaN);
    assertEquals(double[].class, row.store.getClass());
    assertEquals(List.of(0L, Double.NaN, 0L), List.of(row.toArray()));
  }

  /** Pieces that join into fewer graphemes, down to halves of a UTF-8 sequence. */
  @Property(seed = "7", tries = 300)
  void derivedIndexAgreesWithFreshScan(@ForAll long seed) {
    Random random = new Random(seed);
    List<LpcString> pieces =
        Stream.of(
                "e", "\u0301", "\r", "\n", "山", "🇳", "\u200d", "👍", "\udce5", "\udcb1", "\udccc",
                "\udc81")
            .map(LpcString::of)
            .toList();
    LpcString text = LpcString.EMPTY;
    for (int step = 0; step < 60; step++) {
      int length = Text.GRAPHEMES.length(text);
      text =
          random.nextInt(8) == 0 && length > 2
              ? Text.GRAPHEMES.range(text, random.nextInt(2), length - random.nextInt(2))
              : text.concat(pieces.get(random.nextInt(pieces.size())));
      assertEquals(starts(LpcString.wrap(text.toBytes())), starts(text));
    }
  }

  private static LpcArray filled(int size) {
    return LpcArray.from(IntStream.range(0, size).mapToObj(LpcString::of).toList());
  }

  private static List<Integer> starts(LpcString text) {
    return IntStream.range(0, Text.GRAPHEMES.length(text))
        .mapToObj(index -> Text.GRAPHEMES.offsetOf(text, index))
        .toList();
  }

  private static Object afterCollection(WeakReference<Object> reference) {
    System.gc();
    return reference.get();
  }
}
