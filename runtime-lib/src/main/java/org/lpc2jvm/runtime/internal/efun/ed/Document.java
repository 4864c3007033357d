package org.lpc2jvm.runtime.internal.efun.ed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** The lines being edited, numbered from 1. Line 0 is the empty place before them. */
final class Document {
  static final int MAX_BYTES = 16 << 20;
  private static final int MAX_LINES = 500_000;

  private static final class Line {
    final LpcString text;
    boolean selected;

    Line(LpcString text) {
      this.text = text;
    }
  }

  private final List<Line> lines = new ArrayList<>();
  private final int[] marks = new int['z' - 'a' + 1];
  private long bytes;
  private int current;
  private boolean changed;

  int size() {
    return lines.size();
  }

  int current() {
    return current;
  }

  void moveTo(int line) {
    current = line;
  }

  boolean isChanged() {
    return changed;
  }

  void setChanged(boolean unsaved) {
    changed = unsaved;
  }

  LpcString text(int line) {
    return line == 0 ? LpcString.EMPTY : lines.get(line - 1).text;
  }

  List<LpcString> texts(Range range) {
    return slice(range).stream().map(line -> line.text).toList();
  }

  /** The line after or before another, going round through line 0. */
  int neighbour(int line, int direction) {
    return Math.floorMod(line + direction, size() + 1);
  }

  /** A mark holds a number: it does not follow its line. */
  int mark(int letter) {
    return marks[markIndex(letter)];
  }

  void setMark(int letter, int line) {
    marks[markIndex(letter)] = line;
  }

  void insert(int after, List<LpcString> texts) {
    replace(new Range(after + 1, after), texts);
  }

  /** Puts lines in place of a range, all or nothing. The last of them becomes the current line. */
  void replace(Range range, List<LpcString> texts) {
    List<Line> old = slice(range);
    long total = bytes - length(texts(range)) + length(texts);
    Failure.TOO_LARGE.raiseIf(total > MAX_BYTES || size() - old.size() + texts.size() > MAX_LINES);
    if (old.size() == 1 && texts.size() == 1) {
      old.set(0, new Line(texts.get(0)));
    } else {
      old.clear();
      lines.addAll(range.first() - 1, texts.stream().map(Line::new).toList());
    }
    bytes = total;
    current = range.first() - 1 + texts.size();
    changed = true;
  }

  /** Moves lines to follow {@code after}, which is not one of them. */
  void move(Range range, int after) {
    int count = range.last() - range.first() + 1;
    if (after < range.first()) {
      Collections.rotate(lines.subList(after, range.last()), count);
      current = after + count;
    } else {
      Collections.rotate(lines.subList(range.first() - 1, after), -count);
      current = after;
    }
    changed = true;
  }

  /** A selection follows its line, and ends when the line is replaced. */
  void select(int line, boolean selected) {
    lines.get(line - 1).selected = selected;
  }

  /** Makes the first selected line current, and unselects it. False if there is none. */
  boolean moveToSelected() {
    for (int line = 1; line <= size(); line++) {
      if (lines.get(line - 1).selected) {
        select(line, false);
        current = line;
        return true;
      }
    }
    return false;
  }

  /** Cuts text at its newlines. There is always a last piece, though it may be empty. */
  static List<LpcString> split(LpcString text) {
    List<LpcString> pieces = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf('\n', 0); end >= 0; end = text.indexOf('\n', start)) {
      Failure.TOO_LARGE.raiseIf(pieces.size() == MAX_LINES);
      pieces.add(text.substring(start, end));
      start = end + 1;
    }
    pieces.add(text.substring(start, text.byteLength()));
    return pieces;
  }

  private List<Line> slice(Range range) {
    return lines.subList(range.first() - 1, range.last());
  }

  private static long length(List<LpcString> texts) {
    return texts.stream().mapToLong(text -> text.byteLength() + 1L).sum();
  }

  private static int markIndex(int letter) {
    Failure.BAD_MARK.raiseIf(letter < 'a' || letter > 'z');
    return letter - 'a';
  }
}
