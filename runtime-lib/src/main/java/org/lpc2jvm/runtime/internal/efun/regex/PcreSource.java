package org.lpc2jvm.runtime.internal.efun.regex;

import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Utf8;

/** A place in a PCRE pattern, and the options in force there. */
final class PcreSource {
  static final int END = -1;

  /** The options, as LPC's {@code pcre_flags.h} numbers them. */
  static final int CASELESS = 1 << 16;

  static final int MULTILINE = 1 << 17;
  static final int DOT_ALL = 1 << 18;
  static final int UNGREEDY = 1 << 19;
  static final int EXTENDED = 1 << 20;
  static final int ANCHORED = 1 << 21;

  /** Set only from within a pattern. */
  static final int DUPLICATE_NAMES = 1 << 22;

  final boolean utf8;
  int options;
  int at;

  /** Whether this is between {@code \Q} and {@code \E}. */
  private boolean quoting;

  private final LpcString pattern;

  PcreSource(LpcString pattern, int options, boolean utf8) {
    this.pattern = pattern;
    this.options = options;
    this.utf8 = utf8;
  }

  boolean has(int option) {
    return (options & option) != 0;
  }

  int peek() {
    return peek(0);
  }

  /** A byte further on, or {@link #END}. */
  int peek(int ahead) {
    return at + ahead < pattern.byteLength() ? pattern.byteAt(at + ahead) : END;
  }

  /** Takes a character, or gives {@link #END}. */
  int next() {
    if (peek() == END) {
      return END;
    }
    int code = utf8 ? Utf8.codePointAt(pattern, at) : peek();
    at += utf8 ? Utf8.lengthOf(code) : 1;
    return code;
  }

  /** Whether this operator comes next. */
  boolean sees(String operator) {
    return !quoting && startsWith(operator);
  }

  boolean accept(String operator) {
    boolean found = sees(operator);
    at += found ? operator.length() : 0;
    return found;
  }

  void expect(String operator, String complaint) {
    if (!accept(operator)) {
      throw error(complaint);
    }
  }

  /** Takes up to {@code most} digits, and gives their value, or -1 if there are none. */
  int number(int base, int most) {
    int start = at;
    long value = 0;
    while (at - start < most && peek() < 0x80 && Character.digit(peek(), base) >= 0) {
      value = Math.min(Integer.MAX_VALUE, value * base + Character.digit(next(), base));
    }
    return at == start ? -1 : (int) value;
  }

  /** Takes letters, digits and underscores. */
  String word() {
    int start = at;
    while (Ascii.isWordPart(peek())) {
      at++;
    }
    return pattern.substring(start, at).toString();
  }

  /** Passes {@code \Q} and {@code \E}. */
  void skipQuoteMarks() {
    while (startsWith("\\E") || sees("\\Q")) {
      quoting = peek(1) == 'Q';
      at += 2;
    }
  }

  /** Passes all that does not count outside a class. */
  void skipIgnored() {
    int start;
    do {
      start = at;
      skipQuoteMarks();
      if (accept("(?#")) {
        skipTo(')');
        expect(")", "missing ) after comment");
      } else if (has(EXTENDED) && accept("#")) {
        skipTo('\n');
      } else if (has(EXTENDED) && !quoting && Ascii.isSpace(peek())) {
        at++;
      }
    } while (at > start);
  }

  LpcError error(String complaint) {
    return errorAt(at, complaint);
  }

  LpcError errorAtEnd(String complaint) {
    return errorAt(pattern.byteLength(), complaint);
  }

  LpcError errorAt(int offset, String complaint) {
    return new LpcError("PCRE compilation failed at offset " + offset + ": " + complaint + "\n");
  }

  private void skipTo(int code) {
    int found = pattern.indexOf(code, at);
    at = found < 0 ? pattern.byteLength() : found;
  }

  private boolean startsWith(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (peek(i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
