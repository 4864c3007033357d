package org.lpc2jvm.runtime.internal.efun.text;

import java.util.List;
import org.lpc2jvm.runtime.internal.efun.text.ColourEfuns.Piece;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.Text;
import org.lpc2jvm.runtime.internal.value.UnicodeTable;
import org.lpc2jvm.runtime.internal.value.Utf8;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * Decides where the lines of {@code terminal_colour} break. It measures the text once and never
 * looks at a code; a {@link ColourWriter} follows it, and copies each line when its end is known.
 */
final class ColourLayout {
  private static final int MIN_WIDTH = 2;
  private static final int TAB_STOP = 8;
  private static final int LAST_ASCII = 0x7F;
  private static final int NO_BLANK = -1;

  private final Machine machine;
  private final ColourWriter writer;
  private final int width;
  private final int indent;
  private final boolean pads;
  private final boolean utf8;

  /** The position after the last byte of text. */
  private final int textEnd;

  /** The columns that the line has used, its indent among them. */
  private long column;

  /** Whether the line began at a wrap, rather than at a newline or the start of the text. */
  private boolean wrapped;

  /** The position of the line's last blank. */
  private int blank = NO_BLANK;

  private long columnAfterBlank;

  private ColourLayout(Machine machine, ColourWriter writer, int textEnd, long width, long indent) {
    this.machine = machine;
    this.writer = writer;
    this.textEnd = textEnd;
    long bounded = Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, width));
    this.width = Math.max(MIN_WIDTH, Math.abs((int) bounded));
    int deepest = this.width - MIN_WIDTH;
    this.indent = indent < 0 || indent > deepest ? deepest : (int) indent;
    this.pads = width < 0;
    this.utf8 = machine.text() == Text.GRAPHEMES;
  }

  /** The pieces wrapped to a width, which pads the lines too if it is negative. */
  static LpcString wrap(
      Machine machine, List<Piece> pieces, LpcString reset, long width, long indent) {
    int textEnd = 0;
    long bytes = 0;
    for (Piece piece : pieces) {
      bytes += piece.text().byteLength();
      textEnd += piece.code() ? 0 : piece.text().byteLength();
    }
    int limit = machine.limits().string();
    // Half as much again is room for what usually comes between lines.
    StringMaker out = new StringMaker(limit, (int) Math.min(limit, bytes + bytes / 2));
    ColourWriter writer = new ColourWriter(pieces, reset, out);
    new ColourLayout(machine, writer, textEnd, width, indent).layOut(pieces);
    return out.build();
  }

  private void layOut(List<Piece> pieces) {
    int start = 0;
    for (Piece piece : pieces) {
      if (!piece.code()) {
        layOut(piece.text(), start);
        start += piece.text().byteLength();
      }
    }
    writer.copyTo(textEnd);
  }

  private void layOut(LpcString text, int start) {
    int at = placeFitting(text, 0, start);
    while (at < text.byteLength()) {
      int code = text.byteAt(at);
      int size = 1;
      if (code == '\n') {
        placeNewline(start + at);
      } else if (code == ' ' || code == '\t') {
        placeBlank(start + at, code == ' ' ? 1 : tabWidth());
      } else if (code > LAST_ASCII && utf8) {
        int codePoint = Utf8.codePointAt(text, at);
        size = Utf8.lengthOf(codePoint);
        placeCharacter(start + at, size, UnicodeTable.of(codePoint).width());
      } else {
        placeCharacter(start + at, size, 1);
      }
      at = placeFitting(text, at + size, start);
    }
  }

  /**
   * The fast path: places as much printable ASCII as the line has room for, and gives the offset
   * after it.
   */
  private int placeFitting(LpcString text, int from, int start) {
    if (dropsBlanks()) {
      return from;
    }
    long full = Math.min(text.byteLength(), from + width - column);
    int end = from;
    while (end < full && text.byteAt(end) >= ' ' && text.byteAt(end) <= LAST_ASCII) {
      end++;
    }
    int wordStart = end;
    while (wordStart > from && text.byteAt(wordStart - 1) != ' ') {
      wordStart--;
    }
    if (wordStart > from) {
      blank = start + wordStart - 1;
      columnAfterBlank = column + wordStart - from;
    }
    column += end - from;
    return end;
  }

  /** As in FluffOS, a tab goes one column beyond its stop. */
  private int tabWidth() {
    return TAB_STOP - (int) (column % TAB_STOP) + 1;
  }

  private boolean dropsBlanks() {
    return wrapped && column == indent;
  }

  private void placeNewline(int position) {
    writer.omit(position);
    startLine(column, 0, position + 1);
    wrapped = false;
  }

  private void placeBlank(int position, int columns) {
    if (dropsBlanks()) {
      writer.omit(position);
    } else {
      column += columns;
    }
    // As in FluffOS, even a dropped blank offers a break, if there is an indent before it.
    if (column > 0) {
      blank = position;
      columnAfterBlank = column;
    }
    if (column > width) {
      wrapAtBlank(position + 1);
    }
  }

  private void placeCharacter(int position, int size, int columns) {
    column += columns;
    if (column <= width) {
      return;
    }
    if (blank == NO_BLANK) {
      writer.copyTo(position);
      wrapAfter(column - columns, position + size);
    } else {
      wrapAtBlank(position + size);
    }
  }

  private void wrapAtBlank(int unplaced) {
    writer.omit(blank);
    wrapAfter(columnAfterBlank, unplaced);
  }

  private void wrapAfter(long used, int unplaced) {
    startLine(used, column - used, unplaced);
    wrapped = true;
  }

  /**
   * Goes on to the next line.
   *
   * @param used the columns that stay on the old line
   * @param moved the columns that move down from it
   * @param unplaced the position of the first text that is on neither
   */
  private void startLine(long used, long moved, int unplaced) {
    machine.poll();
    int padding = pads && used < width ? (int) (width - used) : 0;
    writer.newLine(padding, moved > 0 || unplaced < textEnd ? indent : 0);
    column = indent + moved;
    blank = NO_BLANK;
  }
}
