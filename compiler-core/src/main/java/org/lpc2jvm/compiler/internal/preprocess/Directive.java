package org.lpc2jvm.compiler.internal.preprocess;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.lex.Characters;
import org.lpc2jvm.compiler.internal.lex.Lexer;
import org.lpc2jvm.compiler.internal.lex.Token;
import org.lpc2jvm.compiler.internal.lex.Vocabulary;
import org.lpc2jvm.compiler.internal.source.Provenance;
import org.lpc2jvm.compiler.internal.source.SourcePoint;
import org.lpc2jvm.compiler.internal.source.SourceText;
import org.lpc2jvm.runtime.internal.value.Utf8;

/**
 * A line that starts with {@code #}. What is worked out about it is kept for the next compilation.
 */
final class Directive {
  /** What a directive asks for. */
  enum Action {
    IF,
    IFDEF,
    IFNDEF,
    ELIF,
    ELSE,
    ENDIF,
    DEFINE,
    UNDEF,
    INCLUDE,
    PRAGMA,
    ERROR,
    WARN,
    ECHO,
    LINE,
    NOTHING,
    UNKNOWN;

    /** Whether it counts even where text is skipped. */
    boolean isConditional() {
      return switch (this) {
        case IF, IFDEF, IFNDEF, ELIF, ELSE, ENDIF -> true;
        default -> false;
      };
    }
  }

  private final SourceText text;
  private final Vocabulary vocabulary;
  private final int start;
  private final int restStart;
  private final int end;
  private final String name;
  private final Action action;
  private volatile @Nullable String rest;
  private volatile @Nullable List<Token> operands;
  private volatile @Nullable Macro macro;

  Directive(SourceText text, int start, Vocabulary vocabulary) {
    this.text = text;
    this.vocabulary = vocabulary;
    this.start = start;
    byte[] bytes = text.bytes();
    end = endOfLine(bytes, start);
    int from = afterBlanks(start + 1);
    int to = from;
    boolean lineMarker = from < end && Characters.isDigit(bytes[from]);
    while (!lineMarker && to < end && Characters.isWordPart(bytes[to])) {
      to++;
    }
    name = lineMarker ? "line" : new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    action = actionOf(name);
    restStart = to;
  }

  String name() {
    return name;
  }

  Action action() {
    return action;
  }

  /** The offset of the line after the directive. */
  int next() {
    return Math.min(end + 1, text.bytes().length);
  }

  int nextLine() {
    return text.lineAt(end) + 1;
  }

  SourcePoint at(Provenance provenance) {
    return new SourcePoint(text, start, provenance);
  }

  /** What follows the name, in the form that strings have as Java text. */
  String rest() {
    String known = rest;
    if (known == null) {
      known = Utf8.decode(text.bytes(), restStart, end - restStart).replace("\\\n", "").strip();
      rest = known;
    }
    return known;
  }

  /** What follows the name, for people to read. */
  String message() {
    return text.show(restStart, end).replace("\\\n", "").strip();
  }

  List<Token> operands() {
    List<Token> known = operands;
    if (known == null) {
      known = lexOperands();
      operands = known;
    }
    return known;
  }

  /** The word after the name, or null. */
  @Nullable String firstWord() {
    return operands().isEmpty() ? null : operands().get(0).word();
  }

  /** The macro of a {@code #define}. */
  Macro macro() throws Macro.Malformed {
    Macro known = macro;
    if (known == null) {
      known = Macro.parse(operands());
      macro = known;
    }
    return known;
  }

  /** The name of a macro may start with a digit, as the guard of a header sometimes does. */
  private List<Token> lexOperands() {
    int from = afterBlanks(restStart);
    boolean namesMacro =
        switch (action) {
          case DEFINE, UNDEF, IFDEF, IFNDEF -> true;
          default -> false;
        };
    return namesMacro && from < end && Characters.isDigit(text.bytes()[from])
        ? Lexer.wordAndFragment(text, from, end, vocabulary)
        : Lexer.fragment(text, from, end, vocabulary);
  }

  private int afterBlanks(int from) {
    byte[] bytes = text.bytes();
    int at = from;
    while (at < end && (Characters.isBlank(bytes[at]) || continuesLine(bytes, at))) {
      at += bytes[at] == '\\' ? 2 : 1;
    }
    return at;
  }

  private static Action actionOf(String name) {
    return switch (name) {
      case "if" -> Action.IF;
      case "ifdef" -> Action.IFDEF;
      case "ifndef" -> Action.IFNDEF;
      case "elif" -> Action.ELIF;
      case "else" -> Action.ELSE;
      case "endif" -> Action.ENDIF;
      case "define" -> Action.DEFINE;
      case "undef" -> Action.UNDEF;
      case "include" -> Action.INCLUDE;
      case "pragma" -> Action.PRAGMA;
      case "error" -> Action.ERROR;
      case "warn", "warning" -> Action.WARN;
      case "echo" -> Action.ECHO;
      case "line" -> Action.LINE;
      case "", "breakpoint" -> Action.NOTHING;
      default -> Action.UNKNOWN;
    };
  }

  /** A backslash carries the line on, and so does a comment that is still open. */
  private static int endOfLine(byte[] bytes, int from) {
    int quote = 0;
    boolean lineComment = false;
    int at = from;
    while (at < bytes.length && bytes[at] != '\n') {
      int c = bytes[at++];
      int following = at < bytes.length ? bytes[at] : 0;
      if (c == '\\' && at < bytes.length) {
        boolean escapesQuote = quote != 0 && !continuesLine(bytes, at);
        if (following == '\n' || escapesQuote) {
          at++;
        }
      } else if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (lineComment || (c == '/' && following == '/')) {
        lineComment = true;
      } else if (c == '"' || c == '\'' || c == '`') {
        quote = c;
      } else if (c == '/' && following == '*') {
        at = endOfComment(bytes, at + 1);
      }
    }
    return at;
  }

  private static boolean continuesLine(byte[] bytes, int at) {
    return bytes[at] == '\\' && at + 1 < bytes.length && bytes[at + 1] == '\n';
  }

  private static int endOfComment(byte[] bytes, int inside) {
    int at = inside + 1;
    while (at < bytes.length && !(bytes[at] == '/' && bytes[at - 1] == '*')) {
      at++;
    }
    return Math.min(at + 1, bytes.length);
  }
}
