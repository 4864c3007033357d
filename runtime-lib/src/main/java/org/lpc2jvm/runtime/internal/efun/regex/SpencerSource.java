package org.lpc2jvm.runtime.internal.efun.regex;

import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;

/**
 * A pattern in Henry Spencer's syntax, read one symbol at a time. A symbol is a byte with any
 * backslash before it, and is either an operator or a literal.
 */
final class SpencerSource {
  private static final int END = -1;

  private final LpcString pattern;
  private final boolean escapedGroups;
  private int next;

  /** The byte that the current symbol stands for as a literal, or {@link #END}. */
  private int symbol;

  private boolean operator;

  /** With {@code escapedGroups}, a parenthesis is an operator only after a backslash. */
  SpencerSource(LpcString pattern, boolean escapedGroups) {
    this.pattern = pattern;
    this.escapedGroups = escapedGroups;
    advance();
  }

  boolean atEnd() {
    return symbol == END;
  }

  boolean sees(char sign) {
    return operator && symbol == sign;
  }

  boolean accept(char sign) {
    boolean found = sees(sign);
    if (found) {
      advance();
    }
    return found;
  }

  /** The byte of the current symbol, even if that is an operator. */
  int peekByte() {
    return symbol;
  }

  /** Like {@link #peekByte}, but moves on. */
  int takeByte() {
    int taken = symbol;
    advance();
    return taken;
  }

  /** The error for a mistake of syntax. A bad escape further on outranks it, and is raised here. */
  LpcError error(String message) {
    while (!atEnd()) {
      advance();
    }
    return new LpcError(message + "\n");
  }

  private void advance() {
    symbol = nextByte();
    boolean escaped = symbol == '\\';
    if (escaped) {
      symbol = unescape(nextByte());
    }
    operator =
        switch (symbol) {
          case '(', ')' -> escaped == escapedGroups;
          case '<', '>' -> escaped;
          case '.', '[', ']', '*', '+', '?', '|', '^', '$' -> !escaped;
          default -> false;
        };
  }

  private int nextByte() {
    return next < pattern.byteLength() ? pattern.byteAt(next++) : END;
  }

  private static int unescape(int code) {
    return switch (code) {
      case END -> throw new LpcError("Regular expression cannot end with '\\'.  Use \"\\\\\".\n");
      case '{', '}' -> throw new LpcError("sorry, unimplemented operator\n");
      case 'b' -> '\b';
      case 'r' -> '\r';
      case 't' -> '\t';
      default -> code;
    };
  }
}
