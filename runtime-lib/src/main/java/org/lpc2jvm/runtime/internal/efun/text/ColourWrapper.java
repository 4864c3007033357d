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
 * Wraps text for {@code terminal_colour}, ending each line plain and starting the next in colour.
 */
final class ColourWrapper {
  /** Codes that would make the colours carried over this long are left out. */
  private static final int LONGEST_COLOURS = 199;

  private static final int TAB = 8;
  private static final int NARROWEST = 2;

  private final StringMaker out;
  private final boolean bytes;
  private final LpcString reset;
  private final int width;
  private final int indent;
  private final boolean fills;

  /** What has not yet been given a line. */
  private final StringMaker pending;

  /** The codes since the last reset. */
  private LpcString colours = LpcString.EMPTY;

  private int column;

  /** Up to this column blanks are dropped: the indent after a wrap, and otherwise none. */
  private int margin = -1;

  /** The column after the line's last blank, or 0 if it has none. */
  private int blankColumn;

  private int blankEnd;
  private LpcString blankColours = LpcString.EMPTY;

  ColourWrapper(Machine machine, LpcString reset, long wanted, long wantedIndent) {
    int limit = machine.limits().string();
    this.out = new StringMaker(limit);
    this.pending = new StringMaker(limit);
    this.bytes = machine.text() == Text.BYTES;
    this.reset = reset;
    this.fills = wanted < 0;
    this.width = (int) Math.max(NARROWEST, Math.min(Math.abs(wanted), Integer.MAX_VALUE / 2));
    this.indent =
        (int) (wantedIndent < 0 ? width - NARROWEST : Math.min(wantedIndent, width - NARROWEST));
  }

  LpcString wrap(List<Piece> pieces) {
    int lastText = pieces.size() - 1;
    while (lastText >= 0 && pieces.get(lastText).code()) {
      lastText--;
    }
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (piece.code()) {
        addCode(piece.text());
      } else {
        addText(piece.text(), i == lastText);
      }
    }
    pending.moveTo(out, pending.length());
    return out.build();
  }

  private void addCode(LpcString code) {
    pending.add(code);
    if (code.sameBytes(reset)) {
      colours = LpcString.EMPTY;
    } else if (colours.byteLength() + code.byteLength() < LONGEST_COLOURS) {
      colours = colours.concat(code);
    }
  }

  private void addText(LpcString text, boolean last) {
    int at = addFitting(text, 0);
    while (at < text.byteLength()) {
      int code = bytes ? text.byteAt(at) : Utf8.codePointAt(text, at);
      int end = at + (bytes ? 1 : Utf8.lengthOf(code));
      boolean ended = code == '\n' ? addNewline() : addCharacter(text, at, end, code);
      if (ended && (column > 0 || !last || end < text.byteLength())) {
        out.repeat(' ', indent);
        column += indent;
      }
      at = addFitting(text, end);
    }
  }

  /** Adds at once the plain characters that the line has room for, and gives where they end. */
  private int addFitting(LpcString text, int from) {
    int at = from;
    for (; at < text.byteLength() && column < width && column > margin; at++) {
      int code = text.byteAt(at);
      if (code < ' ' || code >= 0x80) {
        break;
      }
      column++;
      if (code == ' ') {
        noteBlank(pending.length() + at + 1 - from);
      }
    }
    pending.add(text, from, at);
    return at;
  }

  private void noteBlank(int end) {
    blankColumn = column;
    blankEnd = end;
    blankColours = colours;
  }

  private boolean addNewline() {
    pending.moveTo(out, pending.length());
    endLine(column, colours);
    column = 0;
    margin = -1;
    return true;
  }

  /** Tells whether the character made the line too long, and so ended it. */
  private boolean addCharacter(LpcString text, int from, int to, int code) {
    int before = column;
    boolean blank = code == ' ' || code == '\t';
    if (!blank || column > margin) {
      pending.add(text, from, to);
      column += bytes || code < 0x80 ? 1 : UnicodeTable.of(code).width();
      column += code == '\t' ? TAB - (column - 1) % TAB : 0;
    }
    if (blank) {
      noteBlank(pending.length());
    }
    if (column <= width) {
      return false;
    }
    if (blankColumn > 0) {
      column -= blankColumn;
      pending.moveTo(out, blankEnd);
      out.truncate(out.length() - 1);
      endLine(blankColumn, blankColours);
    } else {
      column -= before;
      pending.moveTo(out, pending.length() - (to - from));
      endLine(before, colours);
    }
    margin = indent;
    return true;
  }

  private void endLine(int used, LpcString carried) {
    out.add(reset).repeat(' ', fills ? width - used : 0).addByte('\n').add(carried);
    blankColumn = 0;
  }
}
