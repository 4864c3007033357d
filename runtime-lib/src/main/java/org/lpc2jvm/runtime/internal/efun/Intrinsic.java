package org.lpc2jvm.runtime.internal.efun;

/** The efuns that the compiler knows more of than their signatures. */
public enum Intrinsic {
  NONE,
  THIS_OBJECT,
  EVALUATE,
  CALL_OTHER,
  SIZE_OF,
  TO_INT,
  TO_FLOAT,
  /** It neither keeps nor changes the array that it searches, so a literal need not be copied. */
  MEMBER_ARRAY,
  /** The calling function has to run what was deferred when it ends. */
  DEFER
}
