package org.lpc2jvm.fuzz.programs;

import java.util.List;
import java.util.Random;

/**
 * Seeded choices. {@link Random}'s sequence is specified, so a seed means the same on every JDK.
 */
final class Dice {
  private final Random random;

  Dice(long seed) {
    // The first numbers from neighbouring seeds are alike unless the seed is scrambled.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean percent(int chance) {
    return below(100) < chance;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }
}
