package org.lpc2jvm.runtime.internal.efun.ed;

import java.util.Locale;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** Input mode: each line that is typed goes in after the current one. */
final class TextEntry {
  private static final int CONTROL_D = 0x04;
  private static final int CONTROL_K = 0x0b;
  private static final int MAX_INDENT = 2047;

  private final Host host;
  private final Document document;
  private final EditOptions settings;
  private final boolean autoIndent;
  private int indent;

  /** With {@code autoIndent}, the first line is indented like {@code model}. */
  TextEntry(
      Host host, Document document, EditOptions settings, boolean autoIndent, LpcString model) {
    this.host = host;
    this.document = document;
    this.settings = settings;
    this.autoIndent = autoIndent;
    indentLike(model);
  }

  void prompt(int line) {
    if (settings.isOn(EditOptions.Option.NUMBER)) {
      host.show(String.format(Locale.ROOT, "%6d. ", line));
    }
    if (indent > 0) {
      host.show(" ".repeat(indent));
    }
  }

  void add(LpcString typed) {
    int next = document.current() + 2;
    LineCursor input = new LineCursor(typed);
    while (autoIndent && (input.take(CONTROL_D) || input.take(CONTROL_K))) {
      indent = Math.max(0, indent - settings.shiftWidth());
    }
    if (input.position() == 0 || !input.rest().isEmpty()) {
      LpcString line = LpcString.of(" ".repeat(indent)).concat(input.rest());
      document.insert(document.current(), Document.split(line));
      indentLike(line);
    }
    prompt(next);
  }

  private void indentLike(LpcString line) {
    indent = autoIndent ? Math.min(settings.skipIndent(new LineCursor(line)), MAX_INDENT) : 0;
  }
}
