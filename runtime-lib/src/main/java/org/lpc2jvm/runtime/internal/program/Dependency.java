package org.lpc2jvm.runtime.internal.program;

/**
 * One answer that a compiled program was built on. The class is current while each question still
 * has the same answer.
 */
public record Dependency(Kind kind, String question, String answer) {
  /** What was asked. */
  public enum Kind {
    /** A source or header that was read; the answer is a hash of its bytes. */
    FILE,
    INCLUDE_PATH,
    INCLUDE_FILE,
    /** A path where a header was sought; the answer is the file read for it, or empty if none. */
    HEADER,
    /** The value of {@code __PORT__}, if it was used. */
    PORT,
    /** This and the kinds after it are recorded only for programs that are stored. */
    INHERIT,
    OVERRIDE,
    SIMUL_EFUNS,
    OPTIONS
  }
}
