package org.lpc2jvm.compiler.internal.source;

import org.lpc2jvm.runtime.internal.program.Diagnostic;

/**
 * A place in the source that a diagnostic or a line table can point at. Code that a macro produced
 * is placed where the outermost macro was used.
 */
public interface Position {
  /** The mudlib path of the source or header. */
  String file();

  /** Counted from 1. */
  int line();

  /** A diagnostic at this place, with the macros and includes that led here as its notes. */
  Diagnostic diagnose(Diagnostic.Severity severity, String message);
}
