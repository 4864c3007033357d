package org.lpc2jvm.runtime.internal.op;

/**
 * The bits of the constant that tells a primitive how it was written. The JIT folds their tests.
 */
public final class Form {
  public static final int PLAIN = 0;

  /** The operator is an {@code op=}, which has its own errors and changes mappings in place. */
  public static final int COMPOUND = 1;

  /** The operand was borrowed from a variable that is about to be given the result. */
  public static final int IN_VARIABLE = 1 << 1;

  /** The index or start is written with {@code <}. */
  public static final int START_FROM_END = 1 << 2;

  public static final int END_FROM_END = 1 << 3;

  /** {@code #pragma negative_indices}. */
  public static final int NEGATIVE = 1 << 4;

  public static final int OLD_RANGES = 1 << 5;

  /** {@code #pragma autovivify}. */
  public static final int VIVIFY = 1 << 6;

  /** The index is the name in {@code mapping.name}. */
  public static final int MEMBER = 1 << 7;

  /** The bounds are those of {@code [start:end:step]}. */
  public static final int STEPPED = 1 << 8;

  public static final int NO_START = 1 << 9;
  public static final int NO_END = 1 << 10;

  /** The subject is not held anywhere that a changed string could be stored back to. */
  public static final int TEMPORARY = 1 << 11;

  /** The operand came from a member or an item that is probably about to be given the result. */
  public static final int REPLACED = 1 << 12;

  /**
   * The subject was borrowed from a {@code string} variable that is about to be given the result.
   */
  public static final int IN_TEXT_VARIABLE = 1 << 13;

  private Form() {}

  public static boolean has(int form, int bits) {
    return (form & bits) != 0;
  }
}
