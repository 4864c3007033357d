package org.lpc2jvm.runtime.internal.efun.format;

import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** A field of {@code sprintf} that goes on over several lines, beside others like it. */
abstract sealed class Block permits Block.Column, PrintedTable {
  final Page page;
  final PrintField field;
  final LpcString text;

  /** How many bytes come before it on each line. */
  final int indent;

  Block(Page page, PrintField field, LpcString text) {
    this.page = page;
    this.field = field;
    this.text = text;
    this.indent = page.position();
  }

  /**
   * Adds the next line, and tells whether there are more.
   *
   * @param followed whether something comes after it on the line, so that it needs its full width
   */
  abstract boolean addLine(boolean followed);

  /** {@code %=}: text wrapped to a width. */
  static final class Column extends Block {
    private final int width;
    private final int textWidth;
    private int at;
    private boolean atParagraph;

    Column(Page page, PrintField field, LpcString text, int width, int precision) {
      super(page, field, text);
      this.width = page.has(Quirk.NARROW_COLUMNS) ? width : Math.max(width, precision);
      this.textWidth = precision > 0 ? Math.min(precision, this.width) : width;
    }

    /** Whether the last line added ended with a newline of the text's own. */
    boolean atParagraph() {
      return atParagraph;
    }

    @Override
    boolean addLine(boolean followed) {
      while (at > 0 && text.byteAt(at - 1) != '\n' && Ascii.peek(text, at) == ' ') {
        at++;
      }
      int end = page.ruler().wrap(text, at, textWidth);
      page.addAligned(text, at, end, field, width, followed);
      at = Ascii.peek(text, end) == ' ' && !page.has(Quirk.NARROW_COLUMNS) ? end + 1 : end;
      atParagraph = Ascii.peek(text, at) == '\n';
      if (atParagraph) {
        at++;
      }
      return at < text.byteLength();
    }
  }
}
