package org.lpc2jvm.runtime.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LpcMappingTest {
  @Property(seed = "12", tries = 100)
  void copiesChangeApart(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int keys) {
    Random random = new Random(seed);
    List<LpcMapping> mappings = new ArrayList<>(List.of(new LpcMapping()));
    List<Map<Long, Object>> models = new ArrayList<>(List.of(new HashMap<>()));
    for (long step = 0; step < 300; step++) {
      int which = random.nextInt(mappings.size());
      long key = random.nextInt(keys) - (step < 200 ? 0 : 2);
      switch (random.nextInt(12)) {
        case 0 -> {
          mappings.add(mappings.get(which).copy());
          models.add(new HashMap<>(models.get(which)));
        }
        case 1, 2, 3 -> {
          mappings.get(which).remove(key);
          models.get(which).remove(key);
        }
        default -> {
          mappings.get(which).putByInt(key, step, keys + 2);
          models.get(which).put(key, step);
        }
      }
      for (int i = 0; i < mappings.size(); i++) {
        assertEquals(
            models.get(i).getOrDefault(key, Values.UNDEFINED), mappings.get(i).getByInt(key));
        assertEquals(Values.UNDEFINED, mappings.get(i).getByInt(key + (1L << 32)));
      }
    }
  }

  @Property(seed = "11", tries = 100)
  void behavesAsAnOrderedMap(@ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int keys) {
    Random random = new Random(seed);
    LpcMapping mapping = new LpcMapping();
    Map<Object, Object> model = new LinkedHashMap<>();
    for (long step = 0; step < 1000; step++) {
      long number = random.nextInt(keys);
      Object key =
          number % 3 == 0
              ? LpcString.of(number)
              : number % 3 == 1 ? (Object) (number << 32) : (Object) (number / 2.0);
      switch (random.nextInt(8)) {
        case 0, 1, 2 -> {
          mapping.remove(key);
          model.remove(key);
        }
        case 3 -> mapping = mapping.copy();
        default -> {
          mapping.put(key, step);
          model.put(key, step);
        }
      }
      assertEquals(
          model.getOrDefault(key, Values.UNDEFINED),
          key instanceof Long whole ? mapping.getByInt(whole) : mapping.get(key));
    }
    assertEquals(List.copyOf(model.keySet()), List.of(mapping.keysAsAdded().toArray()));
    assertEquals(List.copyOf(model.values()), List.of(mapping.valuesAsAdded().toArray()));
  }

  /** Each key is made to start its search in slot 0, whatever the size of the table. */
  @Property(seed = "13", tries = 10)
  void keysChosenToCollideAreHashedAfresh(@ForAll long seed) {
    int inverse =
        BigInteger.valueOf(0x9E3779B9L).modInverse(BigInteger.ONE.shiftLeft(32)).intValue();
    Random random = new Random(seed);
    LpcMapping mapping = new LpcMapping().with("name", 1L);
    Map<Object, Object> model = new LinkedHashMap<>(Map.of(LpcString.of("name"), 1L));
    for (long step = 0; step < 3000; step++) {
      long key = random.nextInt(1000) * inverse;
      assertEquals(0, Values.firstSlot(Values.hash(key), 1 << 16));
      if (random.nextInt(4) == 0) {
        mapping.remove(key);
        model.remove(key);
      } else {
        mapping = step % 100 == 0 ? mapping.copy() : mapping;
        mapping.putByInt(key, step, Integer.MAX_VALUE);
        model.put(key, step);
      }
      assertEquals(model.getOrDefault(key, Values.UNDEFINED), mapping.getByInt(key));
    }
    assertEquals(1L, mapping.field("name"));
    assertEquals(List.copyOf(model.keySet()), List.of(mapping.keysAsAdded().toArray()));
    assertTrue(mapping.isHashedInSecret());
  }

  @Test
  void ordinaryKeysKeepTheUsualHash() {
    LpcMapping mapping = new LpcMapping();
    for (long i = 0; i < 20_000; i++) {
      mapping.put((i << 32) | i, i);
      mapping.put(i * 0.5, i);
      mapping.with("key" + i, i).with("busy", i).remove(LpcString.of("busy"));
    }
    assertEquals(60_000, mapping.size());
    assertFalse(mapping.isHashedInSecret());
  }
}
