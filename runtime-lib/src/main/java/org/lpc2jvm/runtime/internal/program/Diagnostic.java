package org.lpc2jvm.runtime.internal.program;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * An error or warning about LPC source.
 *
 * @param file a mudlib path
 * @param line counted from 1, as {@code column} is; 0 where the whole file is meant
 * @param sourceLine the text of that line
 * @param notes the macros and includes that led here, innermost first, and any advice
 */
public record Diagnostic(
    Severity severity,
    String file,
    int line,
    int column,
    String message,
    String sourceLine,
    List<Diagnostic> notes) {
  /** How much a diagnostic matters. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final int MAX_SHOWN = 160;

  /** An error about a file as a whole. */
  public static Diagnostic about(String file, String message) {
    return new Diagnostic(Severity.ERROR, file, 0, 0, message, "", List.of());
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The report for a terminal, with each mudlib path shown as {@code paths} gives it. */
  public String render(UnaryOperator<String> paths) {
    StringBuilder text = new StringBuilder(paths.apply(file));
    if (line > 0) {
      text.append(':').append(line).append(':').append(column);
    }
    text.append(": ").append(severity).append(": ").append(message).append('\n');
    if (!sourceLine.isBlank()) {
      appendExcerpt(text);
    }
    for (Diagnostic note : notes) {
      text.append(note.render(paths));
    }
    return text.toString();
  }

  private void appendExcerpt(StringBuilder text) {
    int caret = Math.min(Math.max(column - 1, 0), sourceLine.length());
    int from = caret < MAX_SHOWN ? 0 : caret - MAX_SHOWN / 2;
    text.append("  ")
        .append(sourceLine, from, Math.min(sourceLine.length(), from + MAX_SHOWN))
        .append("\n  ");
    for (int i = from; i < caret; i++) {
      text.append(sourceLine.charAt(i) == '\t' ? '\t' : ' ');
    }
    text.append("^\n");
  }
}
