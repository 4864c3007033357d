package org.lpc2jvm.compiler.internal.preprocess;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.lex.Characters;
import org.lpc2jvm.compiler.internal.lex.Lexer;
import org.lpc2jvm.compiler.internal.lex.Token;
import org.lpc2jvm.compiler.internal.lex.Vocabulary;
import org.lpc2jvm.compiler.internal.source.SourceText;

/**
 * A file as alternating code and directives. Each stretch is lexed when it is first needed, since
 * text that {@code #if} skips need not be LPC, and is then kept for other compilations.
 */
final class LexedFile {
  private final SourceText text;
  private final Vocabulary vocabulary;
  private final int firstNul;
  private final Map<Integer, Stretch> stretches = new ConcurrentHashMap<>();

  /** A directive, and the stretch that follows it. */
  record Boundary(Directive directive, Stretch next) {}

  /** The code of a stretch, and what ends it: null at the end of the file. */
  record Code(List<Token> tokens, @Nullable Boundary end) {}

  /** The text from the start of a line to the next directive. */
  final class Stretch {
    private final int start;
    private volatile @Nullable Code read;
    private volatile @Nullable Code skipped;

    private Stretch(int start) {
      this.start = start;
    }

    Code read() {
      Code code = read;
      if (code == null) {
        Lexer.Run run = Lexer.code(text, start, vocabulary);
        code = new Code(run.tokens(), boundaryAt(run.end()));
        read = code;
      }
      return code;
    }

    /** Finds the next conditional directive, with no regard for quotes or comments. */
    Code skip() {
      Code code = skipped;
      if (code == null) {
        Boundary end = boundaryAt(nextHash(start));
        while (end != null && !end.directive().action().isConditional()) {
          end = boundaryAt(nextHash(end.directive().next()));
        }
        code = new Code(List.of(), end);
        skipped = code;
      }
      return code;
    }
  }

  LexedFile(SourceText text, Vocabulary vocabulary) {
    this.text = text;
    this.vocabulary = vocabulary;
    byte[] bytes = text.bytes();
    int at = 0;
    while (at < bytes.length && bytes[at] != 0) {
      at++;
    }
    firstNul = at < bytes.length ? at : -1;
  }

  SourceText text() {
    return text;
  }

  /** The offset of the first zero byte, or -1. */
  int firstNul() {
    return firstNul;
  }

  Stretch first() {
    return stretchAt(0);
  }

  private Stretch stretchAt(int offset) {
    Stretch fresh = new Stretch(offset);
    Stretch known = stretches.putIfAbsent(offset, fresh);
    return known == null ? fresh : known;
  }

  private @Nullable Boundary boundaryAt(int offset) {
    if (offset >= text.bytes().length) {
      return null;
    }
    Directive directive = new Directive(text, offset, vocabulary);
    return new Boundary(directive, stretchAt(directive.next()));
  }

  private int nextHash(int from) {
    byte[] bytes = text.bytes();
    boolean lineStart = true;
    int at = from;
    while (at < bytes.length && !(lineStart && bytes[at] == '#')) {
      lineStart = bytes[at] == '\n' || (lineStart && Characters.isBlank(bytes[at]));
      at++;
    }
    return at;
  }
}
