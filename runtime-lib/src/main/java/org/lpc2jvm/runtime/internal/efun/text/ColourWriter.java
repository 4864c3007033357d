package org.lpc2jvm.runtime.internal.efun.text;

import java.util.List;
import org.lpc2jvm.runtime.internal.efun.text.ColourEfuns.Piece;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;

/**
 * Copies coloured text line by line, turning the colours off at the end of each line and on again
 * at the start of the next. A <em>position</em> counts the bytes of text, and not those of codes.
 */
final class ColourWriter {
  /** The most bytes of codes that FluffOS repeats on a new line. */
  private static final int MAX_CARRIED = 198;

  private final List<Piece> pieces;
  private final LpcString reset;
  private final StringMaker out;

  /** The codes since the last reset, which each new line starts with. */
  private final byte[] carried = new byte[MAX_CARRIED];

  private int carriedLength;

  /** The first piece that is not wholly copied, and the position at which it starts. */
  private int piece;

  private int pieceStart;

  /** The position of the first byte that is neither copied nor left out. */
  private int position;

  ColourWriter(List<Piece> pieces, LpcString reset, StringMaker out) {
    this.pieces = pieces;
    this.reset = reset;
    this.out = out;
  }

  /** Copies the text before a position, and the codes up to the byte that is there. */
  void copyTo(int end) {
    for (; piece < pieces.size(); piece++) {
      Piece next = pieces.get(piece);
      LpcString text = next.text();
      if (next.code()) {
        copyCode(text);
        continue;
      }
      int pieceEnd = pieceStart + text.byteLength();
      int stop = Math.min(end, pieceEnd);
      out.add(text, position - pieceStart, stop - pieceStart);
      position = stop;
      if (end < pieceEnd) {
        return;
      }
      pieceStart = pieceEnd;
    }
  }

  /**
   * Copies up to a byte, and leaves that one out. If it was left out already, the last byte written
   * goes in its place, as in FluffOS.
   */
  void omit(int at) {
    if (at < position) {
      out.truncate(out.length() - 1);
    } else {
      copyTo(at);
      position++;
    }
  }

  /** Ends a line with {@code padding} spaces, and starts the next with {@code indent}. */
  void newLine(int padding, int indent) {
    out.add(reset).repeat(' ', padding).addByte('\n');
    out.add(carried, 0, carriedLength).repeat(' ', indent);
  }

  private void copyCode(LpcString code) {
    out.add(code);
    if (code.sameBytes(reset)) {
      carriedLength = 0;
    } else if (code.byteLength() <= MAX_CARRIED - carriedLength) {
      for (int at = 0; at < code.byteLength(); at++) {
        carried[carriedLength++] = (byte) code.byteAt(at);
      }
    }
  }
}
