package org.lpc2jvm.runtime.internal.efun.format;

import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** A field of {@code sprintf} that goes on over several lines, beside others like it. */
abstract sealed class Block {
  final Page page;
  final PrintField field;
  final LpcString text;

  /** How many bytes come before it on each line. */
  final int indent;

  private Block(Page page, PrintField field, LpcString text) {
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

  /** {@code %#}: the lines of a text, running down one column and then the next. */
  static final class Table extends Block {
    private static final int GUTTER = 2;
    private static final int EXHAUSTED = -1;

    private final int cellWidth;
    private final int spare;

    /** The offset of each column's next item. */
    private final int[] next;

    /** The offset after each column's last item. */
    private final int[] ends;

    Table(Page page, PrintField field, LpcString text, int width, int wantedColumns) {
      super(page, field, text);
      int length = text.byteLength();
      int items = 0;
      int widest = 0;
      for (int at = 0; at < length || items == 0; items++) {
        int end = itemEnd(at, length);
        widest = Math.max(widest, page.width(text, at, end));
        at = end + 1;
      }
      int columns = wantedColumns > 0 ? wantedColumns : Math.max(1, width / (widest + GUTTER));
      int rows = (items - 1) / columns + 1;
      if (wantedColumns == 0 && items > columns && items % columns != 0) {
        columns -= (columns - items % columns) / rows;
      }
      cellWidth = width / columns;
      next = new int[Math.min(columns, items)];
      ends = new int[next.length];
      spare = width - next.length * cellWidth;
      int at = 0;
      for (int column = 0; column < next.length; column++) {
        next[column] = Math.min(at, length);
        for (int row = 0; row < rows && at <= length; row++) {
          at = itemEnd(at, length) + 1;
        }
        ends[column] = next.length == 1 ? length : Math.max(next[column], at - 1);
      }
    }

    @Override
    boolean addLine(boolean followed) {
      int column = 0;
      for (; column < next.length && next[column] != EXHAUSTED; column++) {
        int start = next[column];
        int end = itemEnd(start, ends[column]);
        next[column] = end + 1 >= ends[column] ? EXHAUSTED : end + 1;
        if (page.width(text, start, end) > cellWidth) {
          end = page.ruler().fit(text, start, end, cellWidth);
        }
        boolean padsRight = field.pad != null || column < next.length - 1 || followed;
        page.addAligned(text, start, end, field, cellWidth, padsRight);
      }
      if (field.pad != null) {
        for (; column < next.length; column++) {
          page.pad(field, cellWidth, true);
        }
        page.pad(field, spare, false);
      }
      return next[0] != EXHAUSTED;
    }

    private int itemEnd(int from, int limit) {
      int newline = text.indexOf('\n', from);
      return newline < 0 ? limit : Math.min(newline, limit);
    }
  }
}
