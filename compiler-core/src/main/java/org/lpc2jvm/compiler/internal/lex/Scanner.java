package org.lpc2jvm.compiler.internal.lex;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.SourceText;

/** A position in some text, and the tokens found before it. The lexer's parts share one. */
final class Scanner {
  static final int END = -1;

  final SourceText text;
  final byte[] bytes;
  final int limit;
  final List<Token> tokens = new ArrayList<>();

  /** The offset of the next byte. */
  int at;

  /** The offset of the token being read. */
  int start;

  Scanner(SourceText text, int from, int limit) {
    this.text = text;
    this.bytes = text.bytes();
    this.at = from;
    this.limit = limit;
  }

  int peek() {
    return at < limit ? bytes[at] & 0xFF : END;
  }

  int peek(int ahead) {
    return at + ahead < limit ? bytes[at + ahead] & 0xFF : END;
  }

  int next() {
    return at < limit ? bytes[at++] & 0xFF : END;
  }

  boolean accept(char wanted) {
    if (at < limit && bytes[at] == wanted) {
      at++;
      return true;
    }
    return false;
  }

  void skipWord() {
    while (at < limit && Characters.isWordPart(bytes[at])) {
      at++;
    }
  }

  /** Moves to the next line end, or to the limit. */
  void skipLine() {
    while (at < limit && bytes[at] != '\n') {
      at++;
    }
  }

  String ascii(int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
  }

  void emit(Kind kind) {
    emit(kind, null);
  }

  void emit(Kind kind, @Nullable Object value) {
    tokens.add(new Token(kind, text, start, at, null, value));
  }

  void error(int where, String message) {
    tokens.add(new Token(Kind.ERROR, text, where, where, null, message));
  }

  /** Like {@link #error}, for a token that shows the whole file to be in another encoding. */
  void misencoded(String message) {
    tokens.add(new Token(Kind.MISENCODED, text, start, start, null, message));
  }

  void warning(int where, String message) {
    tokens.add(new Token(Kind.WARNING, text, where, where, null, message));
  }
}
