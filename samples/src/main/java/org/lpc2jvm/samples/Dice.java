package org.lpc2jvm.samples;

import java.util.Random;
import org.lpc2jvm.runtime.EfunLibrary;
import org.lpc2jvm.runtime.JavaEfun;

/** An efun written in Java. Its dice are seeded, so that every run tells the same story. */
public final class Dice implements EfunLibrary {
  private final Random random = new Random(1);

  /** LPC calls this as {@code roll_dice(count, sides)}. */
  @JavaEfun
  public int rollDice(int count, int sides) {
    return random.ints(count, 1, sides + 1).sum();
  }
}
