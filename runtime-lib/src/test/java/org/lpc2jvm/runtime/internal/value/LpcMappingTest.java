package org.lpc2jvm.runtime.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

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
}
