package org.lpc2jvm.runtime.internal.program;

/** Who may use a function or variable, from the fewest to the most. */
public enum Access {
  /** Private to an inherited program. */
  HIDDEN,
  PRIVATE,
  PROTECTED,
  PUBLIC;

  public boolean isAtLeast(Access needed) {
    return compareTo(needed) >= 0;
  }
}
