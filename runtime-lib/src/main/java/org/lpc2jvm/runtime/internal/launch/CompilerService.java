package org.lpc2jvm.runtime.internal.launch;

import org.lpc2jvm.runtime.internal.program.ProgramSource;

/** How the embedding API finds the compiler, if it is on the class path. */
public interface CompilerService {
  /**
   * The programs of a mudlib's sources, taken from its precompiled classes where those are current.
   */
  ProgramSource open(ResolvedMudlib mudlib);
}
