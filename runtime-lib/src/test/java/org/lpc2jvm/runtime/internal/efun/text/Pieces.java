package org.lpc2jvm.runtime.internal.efun.text;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Makes short texts for property tests. */
public final class Pieces {
  private Pieces() {}

  /** Up to eight of the parts, in any order and with repeats. */
  public static Arbitrary<String> joined(String... parts) {
    return Arbitraries.of(parts).list().ofMaxSize(8).map(chosen -> String.join("", chosen));
  }
}
