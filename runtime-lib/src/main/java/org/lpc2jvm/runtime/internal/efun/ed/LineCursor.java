package org.lpc2jvm.runtime.internal.efun.ed;

import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** A place in a line of text. */
final class LineCursor {
  /** What is read past the end. */
  static final int END = '\n';

  private final LpcString text;
  private int at;

  LineCursor(LpcString text) {
    this.text = text;
  }

  int position() {
    return at;
  }

  int peek() {
    return peek(0);
  }

  int peek(int ahead) {
    return at + ahead < text.byteLength() ? text.byteAt(at + ahead) : END;
  }

  boolean atEnd() {
    return peek() == END;
  }

  boolean atBlank() {
    return peek() == ' ' || peek() == '\t';
  }

  boolean atDigit() {
    return Ascii.isDigit(peek());
  }

  int next() {
    int next = peek();
    if (next != END) {
      at++;
    }
    return next;
  }

  /** Steps over a character if it is next. */
  boolean take(int wanted) {
    if (atEnd() || peek() != wanted) {
      return false;
    }
    at++;
    return true;
  }

  /** Steps over a run of one character, and gives its length. */
  int takeAll(int wanted) {
    int count = 0;
    while (take(wanted)) {
      count++;
    }
    return count;
  }

  void skipBlanks() {
    while (atBlank()) {
      at++;
    }
  }

  /** Skips blanks, and takes the text up to the next one. */
  LpcString word() {
    skipBlanks();
    int start = at;
    while (!atEnd() && !atBlank()) {
      at++;
    }
    return since(start);
  }

  LpcString since(int start) {
    return text.substring(start, at);
  }

  LpcString rest() {
    return text.substring(at, text.byteLength());
  }

  void requireEnd() {
    Failure.SYNTAX.raiseIf(!atEnd());
  }

  void requireEndOfWord() {
    Failure.SYNTAX.raiseIf(!atEnd() && !atBlank());
  }
}
