package org.lpc2jvm.runtime.internal.efun.math;

import java.security.SecureRandom;
import java.util.concurrent.ThreadLocalRandom;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** Chance. */
public final class RandomEfuns implements EfunPackage {
  /** Apart, so that only a world that wants secrets pays for setting them up. */
  private static final class Secure {
    static final WorldLocal<SecureRandom> SOURCE = new WorldLocal<>(unused -> new SecureRandom());
  }

  @Efun(
      value = "int random(int bound)",
      doc = "A number from 0 to `bound` - 1; 0 if `bound` is not positive.")
  public static long random(long bound) {
    return bound <= 0 ? 0 : ThreadLocalRandom.current().nextLong(bound);
  }

  @Efun(
      value = "int secure_random(int bound)",
      doc = "Like `random`, but unpredictable enough for secrets.")
  public static long secureRandom(Machine machine, long bound) {
    return bound <= 0 ? 0 : Secure.SOURCE.get(machine).nextLong(bound);
  }

  @Efun(
      value = "int roll_MdN(int rolls, int sides, int bonus = 0)",
      in = "contrib",
      doc = "The sum of `rolls` dice and `bonus`; 0 unless `rolls` and `sides` are positive.")
  public static long rollDice(Machine machine, long rolls, long sides, long bonus) {
    if (rolls <= 0 || sides <= 0) {
      return 0;
    }
    long sum = bonus;
    for (long roll = 0; roll < rolls; roll++) {
      machine.poll();
      sum += 1 + random(sides);
    }
    return sum;
  }

  @Efun(
      value = "mixed* shuffle(mixed* items)",
      in = "contrib",
      doc = "Puts an array in random order, in place, and gives it.")
  public static LpcArray shuffle(LpcArray items) {
    for (int i = items.size() - 1; i > 0; i--) {
      int other = (int) random(i + 1L);
      Object held = items.get(i);
      items.set(i, items.get(other));
      items.set(other, held);
    }
    return items;
  }

  @Efun(value = "mixed element_of(mixed* items)", in = "contrib", doc = "An item chosen at random.")
  public static Object elementOf(LpcArray items) {
    if (items.size() == 0) {
      throw new LpcError("Can't take element from empty array.\n");
    }
    return items.get((int) random(items.size()));
  }
}
