package org.lpc2jvm.compiler.internal.source;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.program.Diagnostic.Severity;

/** An offset in some text, with the macros and includes that led to it. */
public final class Place implements Position {
  private static final int MAX_MACRO_NOTES = 8;

  private final SourceText text;
  private final int offset;
  private final Origin origin;

  public Place(SourceText text, int offset, Origin origin) {
    this.text = text;
    this.offset = offset;
    this.origin = origin;
  }

  @Override
  public String file() {
    return inFile().origin.name;
  }

  @Override
  public int line() {
    Place place = inFile();
    return place.text.lineAt(place.offset) + place.origin.lineShift;
  }

  @Override
  public Diagnostic diagnose(Severity severity, String message) {
    List<Diagnostic> notes = new ArrayList<>();
    Place step = this;
    while (step != null && step.origin.outermostUse != null && notes.size() < MAX_MACRO_NOTES) {
      if (!step.text.path().isEmpty()) {
        notes.add(
            step.describe(
                Severity.NOTE, step.text.path(), "in macro '" + step.origin.name + "'", List.of()));
      }
      step = step.origin.site;
    }
    Place place = inFile();
    for (step = place.origin.site; step != null; step = step.origin.site) {
      notes.add(step.describe(Severity.NOTE, step.origin.name, "included from here", List.of()));
    }
    return place.describe(severity, place.origin.name, message, List.copyOf(notes));
  }

  /** This place, or if it is in a macro, the use in a file that began the expansion. */
  Place inFile() {
    return origin.outermostUse == null ? this : origin.outermostUse;
  }

  private Diagnostic describe(
      Severity severity, String file, String message, List<Diagnostic> notes) {
    int line = text.lineAt(offset) + origin.lineShift;
    return new Diagnostic(
        severity, file, line, text.columnAt(offset), message, text.lineAround(offset), notes);
  }
}
