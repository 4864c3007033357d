package org.lpc2jvm.compiler.internal.parse;

import java.util.Objects;
import org.lpc2jvm.compiler.internal.lex.Kind;
import org.lpc2jvm.compiler.internal.lex.Token;
import org.lpc2jvm.compiler.internal.lex.Vocabulary;
import org.lpc2jvm.compiler.internal.preprocess.Preprocessed;
import org.lpc2jvm.compiler.internal.preprocess.Tokens;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.source.Reporter;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.compiler.internal.syntax.Pragmas;
import org.lpc2jvm.runtime.internal.config.Quirk;

/** The parser's place in the tokens. It also bounds how deep the tree can get. */
final class Cursor {
  /** How deep brackets, blocks and prefix operators can nest. */
  private static final int MAX_NESTING = 1000;

  /** How long a chain of operators, subscripts or {@code else if}s can be. */
  private static final int MAX_CHAIN = 50_000;

  private static final int MAX_QUOTED = 40;

  private final Preprocessed source;
  private final Tokens tokens;
  private final Vocabulary vocabulary;
  private final Reporter reporter;
  private int index;
  private Token token;
  private int lastError = -1;
  private int nesting;

  /** The most links on any path through what has been parsed of the current subtree. */
  private int chain;

  /** Unwinds to the enclosing statement or declaration after a syntax error has been reported. */
  static final class Abandon extends RuntimeException {
    private static final long serialVersionUID = 1;

    Abandon() {
      super(null, null, false, false);
    }
  }

  /** Where a statement or declaration began. */
  record Mark(int index, int nesting) {}

  Cursor(Preprocessed source, Vocabulary vocabulary, Reporter reporter) {
    this.source = source;
    this.tokens = source.tokens();
    this.vocabulary = vocabulary;
    this.reporter = reporter;
    token = tokens.get(0);
  }

  boolean has(Quirk quirk) {
    return vocabulary.has(quirk);
  }

  Token peek() {
    return token;
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(index + ahead, tokens.size() - 1));
  }

  Kind kind() {
    return token.kind();
  }

  boolean at(Kind kind) {
    return token.kind() == kind;
  }

  boolean at(int ahead, Kind kind) {
    return peek(ahead).kind() == kind;
  }

  Position here() {
    return tokens.placeOf(index);
  }

  Pragmas pragmas() {
    return source.pragmasAt(index);
  }

  Token next() {
    Token taken = token;
    if (index + 1 < tokens.size()) {
      token = tokens.get(++index);
    }
    return taken;
  }

  /** Passes over a token, and gives its position. */
  Position skip() {
    Position at = here();
    next();
    return at;
  }

  boolean accept(Kind kind) {
    boolean found = token.kind() == kind;
    if (found) {
      next();
    }
    return found;
  }

  boolean accept(Operator operator) {
    return token.is(operator) && accept(Kind.INFIX);
  }

  void expect(Kind kind) {
    if (!accept(kind)) {
      throw expected(kind.description());
    }
  }

  /**
   * Ends a statement. A semicolon that is missing at the end of a line is reported and then
   * assumed.
   */
  void expectSemicolon() {
    if (accept(Kind.SEMICOLON)) {
      return;
    }
    Abandon abandon = expected(Kind.SEMICOLON.description());
    if (tokens.placeOf(index - 1).line() == here().line() && !at(Kind.CLOSE_BRACE)) {
      throw abandon;
    }
  }

  boolean isName(int ahead) {
    Token candidate = peek(ahead);
    return candidate.kind() == Kind.NAME || vocabulary.isContextual(candidate);
  }

  /** Whether a token is a word that could follow a type or modifier. */
  boolean isWord(int ahead) {
    return peek(ahead).word() != null
        && (!at(ahead, Kind.IN)
            || (has(Quirk.EVERY_KEYWORD)
                && !at(ahead + 1, Kind.NAME)
                && endsDeclarator(ahead + 1)));
  }

  /** Whether a keyword might be meant as a name. */
  boolean isContextual(int ahead) {
    return vocabulary.isContextual(peek(ahead));
  }

  /**
   * Whether the next token is this keyword, which if it can be a name too must have a word after
   * it.
   */
  boolean atKeyword(Kind kind) {
    return at(kind) && (!isContextual(0) || isWord(1));
  }

  String name() {
    if (!isName(0)) {
      throw expected(Kind.NAME.description());
    }
    return Objects.requireNonNull(next().word());
  }

  void error(Position at, String message) {
    reporter.error(at, message);
  }

  void warning(Position at, String message) {
    if (pragmas().warnings()) {
      reporter.warning(at, message);
    }
  }

  Abandon expected(String wanted) {
    if (index != lastError) {
      lastError = index;
      reporter.syntaxError(
          here(),
          "expected "
              + wanted
              + " before "
              + describe(token)
              + new SyntaxAdvice(tokens, index, has(Quirk.EVERY_KEYWORD)).about(wanted));
    }
    return new Abandon();
  }

  /** Enters a nested construct; the result is for {@link #leave}. */
  int enter() {
    if (++nesting > MAX_NESTING) {
      throw reporter.fatal(
          here(), "expressions and blocks are nested more than " + MAX_NESTING + " deep");
    }
    int outer = chain;
    chain = 0;
    return outer;
  }

  void leave(int entered) {
    nesting--;
    chain = Math.max(chain, entered);
  }

  /** Counts one link of a chain, which deepens the tree although the parser reads it in a loop. */
  void link() {
    if (++chain > MAX_CHAIN) {
      throw reporter.fatal(
          here(), "more than " + MAX_CHAIN + " operators or 'else if's in one chain");
    }
  }

  Mark mark() {
    return new Mark(index, nesting);
  }

  /**
   * Skips the rest of the statement or declaration that began at a mark: through its semicolon or
   * its closing brace, or up to the brace that closes what it is in.
   */
  void recover(Mark mark) {
    nesting = mark.nesting;
    int braces = 0;
    for (int i = mark.index; i < index; i++) {
      braces += braceChange(tokens.get(i).kind());
    }
    boolean inForHeader = tokens.get(mark.index).kind() == Kind.FOR;
    while (!at(Kind.END) && !(at(Kind.CLOSE_BRACE) && braces <= 0 && index > mark.index)) {
      Kind passed = next().kind();
      braces += braceChange(passed);
      inForHeader &=
          passed != Kind.OPEN_BRACE && (passed != Kind.CLOSE_PAREN || at(Kind.SEMICOLON));
      boolean ends =
          passed == Kind.SEMICOLON
              ? !inForHeader
              : passed == Kind.CLOSE_BRACE && !at(Kind.CLOSE_PAREN);
      if (ends && braces <= 0 && !at(Kind.ELSE)) {
        return;
      }
    }
  }

  private boolean endsDeclarator(int ahead) {
    Kind kind = peek(ahead).kind();
    return kind == Kind.SEMICOLON
        || kind == Kind.COMMA
        || kind == Kind.ASSIGN
        || kind == Kind.CLOSE_PAREN;
  }

  private static int braceChange(Kind kind) {
    return switch (kind) {
      case OPEN_BRACE -> 1;
      case CLOSE_BRACE -> -1;
      default -> 0;
    };
  }

  private static String describe(Token found) {
    boolean quotable =
        found.end() > found.start()
            && found.end() - found.start() <= MAX_QUOTED
            && !found.spelling().contains("\n");
    return quotable ? "'" + found.spelling() + "'" : found.kind().description();
  }
}
