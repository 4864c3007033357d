package org.lpc2jvm.runtime.internal.efun.text;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The matching behind {@code sscanf}. The compiler turns the result into assignments. */
public final class Sscanf {
  private Sscanf() {}

  /**
   * Matches {@code input} against {@code format}.
   *
   * @param targets how many lvalues the call has
   * @return what {@code sscanf} returns, and then a value for each target: null to leave it alone
   */
  public static @Nullable Object[] scan(Object input, Object format, int targets, Machine machine) {
    throw new LpcError("sscanf() is not built.\n");
  }
}
