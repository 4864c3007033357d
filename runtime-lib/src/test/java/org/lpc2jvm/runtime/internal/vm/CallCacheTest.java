package org.lpc2jvm.runtime.internal.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CallCacheTest {
  @Test
  void namesOfOneHashStayApartAsTheTableGrows() {
    List<String> names = List.of("");
    for (int round = 0; round < 6; round++) {
      // These two have the same hash, and so have all their concatenations of one length.
      names = names.stream().flatMap(name -> Stream.of(name + "Aa", name + "BB")).toList();
    }
    Object[] table = CallCache.EMPTY;
    int count = 0;
    for (String name : names) {
      assertNull(table[CallCache.placeOf(name, CallCache.hashOf(name), table)]);
      table = CallCache.add(name, null, ++count, table);
    }
    for (String name : names) {
      assertEquals(name, table[CallCache.placeOf(name, CallCache.hashOf(name), table)]);
    }
    assertNull(CallCache.EMPTY[0]);
  }
}
