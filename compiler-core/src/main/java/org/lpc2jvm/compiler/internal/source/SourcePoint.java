package org.lpc2jvm.compiler.internal.source;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.program.Diagnostic.Severity;

/** An offset in some text, with the macros and includes that led to it. */
public final class SourcePoint implements Position {
  private static final int MAX_MACRO_NOTES = 8;

  private final SourceText text;
  private final int offset;
  private final Provenance provenance;

  public SourcePoint(SourceText text, int offset, Provenance provenance) {
    this.text = text;
    this.offset = offset;
    this.provenance = provenance;
  }

  @Override
  public String file() {
    return inFile().provenance.name;
  }

  @Override
  public int line() {
    SourcePoint place = inFile();
    return place.text.lineAt(place.offset) + place.provenance.lineShift;
  }

  @Override
  public Diagnostic diagnose(Severity severity, String message) {
    List<Diagnostic> notes = new ArrayList<>();
    SourcePoint step = this;
    while (step != null && step.provenance.outermostUse != null && notes.size() < MAX_MACRO_NOTES) {
      if (!step.text.path().isEmpty()) {
        notes.add(
            step.describe(
                Severity.NOTE,
                step.text.path(),
                "in macro '" + step.provenance.name + "'",
                List.of()));
      }
      step = step.provenance.site;
    }
    SourcePoint place = inFile();
    for (step = place.provenance.site; step != null; step = step.provenance.site) {
      notes.add(
          step.describe(Severity.NOTE, step.provenance.name, "included from here", List.of()));
    }
    return place.describe(severity, place.provenance.name, message, List.copyOf(notes));
  }

  /** This place, or if it is in a macro, the use in a file that began the expansion. */
  SourcePoint inFile() {
    return provenance.outermostUse == null ? this : provenance.outermostUse;
  }

  private Diagnostic describe(
      Severity severity, String file, String message, List<Diagnostic> notes) {
    int line = text.lineAt(offset) + provenance.lineShift;
    return new Diagnostic(
        severity, file, line, text.columnAt(offset), message, text.lineAround(offset), notes);
  }
}
