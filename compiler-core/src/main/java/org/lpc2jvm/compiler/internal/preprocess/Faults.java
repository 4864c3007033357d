package org.lpc2jvm.compiler.internal.preprocess;

import org.lpc2jvm.compiler.internal.lex.Token;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.source.Provenance;
import org.lpc2jvm.compiler.internal.source.Reporter;
import org.lpc2jvm.runtime.internal.program.Diagnostic;

/** Reports the preprocessor's faults, and ends a compilation that would produce too much. */
final class Faults {
  /** What the whole compilation of dense code needs. */
  private static final int HEAP_BYTES_PER_TOKEN = 400;

  /**
   * How many tokens the includes and macros of one source may produce; long tokens count as
   * several. A small heap allows fewer, or compiling would spend minutes collecting garbage.
   */
  private static final long MAX_TOKENS =
      Math.min(4_000_000, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_TOKEN);

  private final Reporter reporter;
  private boolean warnings = true;
  private boolean blamedEncoding;
  private boolean silent = true;
  private long produced;

  Faults(Reporter reporter) {
    this.reporter = reporter;
  }

  void showWarnings(boolean shown) {
    warnings = shown;
  }

  /** Whether nothing has been reported. */
  boolean isSilent() {
    return silent;
  }

  void error(Position at, String message) {
    reporter.error(at, message);
    silent = false;
  }

  /** A source in the wrong encoding is reported once, rather than at each of its strings. */
  void misencoded(Position at, String message) {
    if (!blamedEncoding) {
      blamedEncoding = true;
      error(at, message);
    }
  }

  void warning(Position at, String message) {
    if (warnings) {
      reporter.warning(at, message);
      silent = false;
    }
  }

  void note(Position at, String message) {
    reporter.report(at.diagnose(Diagnostic.Severity.NOTE, message));
    silent = false;
  }

  Reporter.GiveUp fatal(Position at, String message) {
    return reporter.fatal(at, message);
  }

  /** All that has been charged. */
  long charged() {
    return produced;
  }

  /** Accounts for tokens that another compilation handled for this one. */
  void charge(long amount) {
    produced += amount;
  }

  /** Accounts for handling a token once. */
  void charge(Token token, Provenance provenance) {
    produced += 1 + ((token.end() - token.start()) >> 4);
    if (produced > MAX_TOKENS) {
      throw fatal(
          token.at(provenance),
          "this source is too large: with its includes and macros it has more than "
              + MAX_TOKENS
              + " tokens");
    }
  }
}
