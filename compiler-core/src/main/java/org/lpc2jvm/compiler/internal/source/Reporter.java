package org.lpc2jvm.compiler.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lpc2jvm.runtime.internal.program.Diagnostic;

/** Passes on the diagnostics of one compilation, and counts its errors. */
public final class Reporter {
  private static final int MAX_ERRORS = 100;

  private final Consumer<Diagnostic> sink;
  private final List<Diagnostic> errors = new ArrayList<>();
  private int syntaxErrors;

  /** Ends a compilation that cannot usefully go on. Its cause has been reported. */
  public static final class GiveUp extends RuntimeException {
    private static final long serialVersionUID = 1;

    public GiveUp() {
      super(null, null, false, false);
    }
  }

  public Reporter(Consumer<Diagnostic> sink) {
    this.sink = sink;
  }

  public void error(Position at, String message) {
    report(at.diagnose(Diagnostic.Severity.ERROR, message));
  }

  /** Reports tokens that fit no rule, after which the parser skips some. */
  public void syntaxError(Position at, String detail) {
    syntaxErrors++;
    error(at, "syntax error: " + detail);
  }

  public void warning(Position at, String message) {
    report(at.diagnose(Diagnostic.Severity.WARNING, message));
  }

  /** Reports an error, and gives the exception that ends the compilation. */
  public GiveUp fatal(Position at, String message) {
    error(at, message);
    return new GiveUp();
  }

  public void report(Diagnostic diagnostic) {
    sink.accept(diagnostic);
    if (diagnostic.isError()) {
      errors.add(diagnostic);
    }
    if (errors.size() == MAX_ERRORS) {
      sink.accept(Diagnostic.about(diagnostic.file(), "too many errors; giving up on this file"));
      throw new GiveUp();
    }
  }

  public boolean hasErrors() {
    return !errors.isEmpty();
  }

  public boolean hasOnlySyntaxErrors() {
    return errors.size() == syntaxErrors;
  }

  /** The errors so far. */
  public List<Diagnostic> errors() {
    return List.copyOf(errors);
  }
}
