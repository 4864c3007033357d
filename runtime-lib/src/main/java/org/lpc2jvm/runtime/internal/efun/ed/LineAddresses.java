package org.lpc2jvm.runtime.internal.efun.ed;

import org.lpc2jvm.runtime.internal.vm.Machine;

/** Reads the line numbers before a command, such as {@code 1,$} or {@code /exit/+2}. */
final class LineAddresses {
  static final int NONE = -1;

  /** Numbers stop growing here, so that sums of them cannot overflow. */
  private static final int FAR = 1_000_000_000;

  /** The last two of {@code count} addresses. Any that is missing is the current line. */
  record Given(int count, Range range) {
    /** The lines for a command to work on. */
    Range or(Range fallback) {
      Range chosen = count == 0 ? fallback : range;
      Failure.BAD_RANGE.raiseIf(!chosen.isValid());
      return chosen;
    }

    void requireNone() {
      Failure.NO_LINE_ALLOWED.raiseIf(count > 0);
    }

    int single() {
      Failure.NO_RANGE_ALLOWED.raiseIf(count > 1);
      return range.last();
    }
  }

  private final Machine machine;
  private final Document document;
  private final Patterns patterns;

  LineAddresses(Machine machine, Document document, Patterns patterns) {
    this.machine = machine;
    this.document = document;
    this.patterns = patterns;
  }

  /** Reads any addresses. One past the end means the last line. */
  Given readAll(LineCursor input) {
    int count = 0;
    int first = 0;
    int last = 0;
    for (int line = readOne(input); line != NONE; line = readOne(input)) {
      first = last;
      last = Math.min(line, document.size());
      count++;
      if (input.take(';')) {
        document.moveTo(last);
      } else if (!input.take(',')) {
        break;
      }
    }
    if (count == 0) {
      last = document.current();
    }
    return new Given(count, new Range(count > 1 ? first : last, last));
  }

  /** Reads an address, which may lie past the end; or gives {@link #NONE}. */
  int readOne(LineCursor input) {
    int line = readTerm(input);
    if (line == NONE) {
      if (!atSign(input)) {
        return NONE;
      }
      line = document.current();
    }
    while (atSign(input)) {
      boolean forward = input.next() == '+';
      int term = readTerm(input);
      int offset = term == NONE ? 1 : term;
      line = forward ? Math.min(line + offset, FAR) : Math.max(line - offset, 1);
    }
    return line;
  }

  private static boolean atSign(LineCursor input) {
    input.skipBlanks();
    return input.peek() == '+' || input.peek() == '-';
  }

  private int readTerm(LineCursor input) {
    input.skipBlanks();
    if (input.atDigit()) {
      long number = 0;
      while (input.atDigit()) {
        number = Math.min(number * 10 + input.next() - '0', FAR);
      }
      return (int) number;
    }
    if (input.take('.')) {
      return document.current();
    }
    if (input.take('$')) {
      return document.size();
    }
    if (input.take('\'')) {
      return document.mark(input.next());
    }
    return input.peek() == '/' || input.peek() == '?' ? search(input) : NONE;
  }

  /** As in FluffOS, this passes over the current line, and steps off it if it finds another. */
  private int search(LineCursor input) {
    int delimiter = input.peek();
    Patterns.Pattern pattern = patterns.read(input);
    input.take(delimiter);
    if (pattern == null) {
      throw Failure.OTHER.raised();
    }
    int direction = delimiter == '/' ? 1 : -1;
    int start = document.neighbour(document.current(), direction);
    for (int line = start; line != document.current(); line = document.neighbour(line, direction)) {
      machine.poll();
      if (pattern.regex().find(document.text(line), 0, machine) != null) {
        document.moveTo(start);
        return line;
      }
    }
    throw Failure.NOT_FOUND.raised();
  }
}
