package org.lpc2jvm.runtime.internal.vm;

import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** Where a world's own output goes when no player receives it. */
public interface Console {
  /** Text that LPC wrote with no player to see it. */
  void write(LpcString text);

  /** The driver's debug log: {@code debug_message} and errors that the master did not handle. */
  void log(String text);

  /** A compile error or warning that no master took. */
  void report(Diagnostic diagnostic);
}
