package org.lpc2jvm.compiler.internal.lex;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import org.lpc2jvm.compiler.internal.source.SourceText;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.program.Names;

/**
 * Cuts text into tokens. Faults become tokens too, since a macro that is never used may hold
 * anything.
 */
public final class Lexer {
  private static final int MAX_ARGUMENT = 255;

  /** More faults than a compilation reports; the rest of such text is not worth reading. */
  private static final int MAX_STRAY_BYTES = 200;

  private final Scanner in;
  private final Vocabulary vocabulary;
  private final QuotedText quoted;
  private final boolean inDirective;

  /** For each open <code>${</code>, innermost first, the braces that were open outside it. */
  private final Deque<Integer> templates = new ArrayDeque<>();

  private int braces;
  private int strayBytes;

  /**
   * The tokens of a stretch of code.
   *
   * @param end the offset of the {@code #} of the next directive, or the end of the text
   */
  public record Run(List<Token> tokens, int end) {}

  private Lexer(Scanner in, Vocabulary vocabulary, boolean inDirective) {
    this.in = in;
    this.vocabulary = vocabulary;
    this.inDirective = inDirective;
    this.quoted = new QuotedText(in, vocabulary.has(Quirk.BYTE_LITERALS));
  }

  /** Reads from the start of a line to the next directive. */
  public static Run code(SourceText text, int from, Vocabulary vocabulary) {
    Scanner in = new Scanner(text, from, text.bytes().length);
    new Lexer(in, vocabulary, false).readAll();
    return new Run(in.tokens, in.at);
  }

  /** Reads a part of a directive, where {@code #} and {@code ##} are operators. */
  public static List<Token> fragment(SourceText text, int from, int to, Vocabulary vocabulary) {
    Scanner in = new Scanner(text, from, to);
    new Lexer(in, vocabulary, true).readAll();
    return in.tokens;
  }

  /** Like {@link #fragment}, but reads a word first, whatever that starts with. */
  public static List<Token> wordAndFragment(
      SourceText text, int from, int to, Vocabulary vocabulary) {
    Scanner in = new Scanner(text, from, to);
    Lexer lexer = new Lexer(in, vocabulary, true);
    in.start = from;
    lexer.word();
    lexer.readAll();
    return in.tokens;
  }

  private void readAll() {
    boolean lineStart = !inDirective;
    for (int c = in.peek(); c != Scanner.END; c = in.peek()) {
      if (c == '\n') {
        lineStart = !inDirective;
        in.at++;
      } else if (Characters.isBlank(c)) {
        in.at++;
      } else if (c == '#' && lineStart) {
        return;
      } else {
        lineStart = false;
        in.start = in.at;
        if (Characters.isWordStart(c)) {
          word();
        } else if (Characters.isDigit(c)) {
          Numbers.read(in);
        } else {
          in.at++;
          symbol(c);
        }
      }
    }
  }

  private void word() {
    in.skipWord();
    if (in.at - in.start > Names.LONGEST) {
      in.error(in.start, "a name can have at most " + Names.LONGEST + " characters");
    }
    String word = in.ascii(in.start, in.at);
    in.tokens.add(new Token(vocabulary.kindOf(word), in.text, in.start, in.at, word, null));
  }

  private void symbol(int c) {
    switch (c) {
      case '(' -> in.emit(Kind.OPEN_PAREN);
      case ')' -> in.emit(Kind.CLOSE_PAREN);
      case '[' -> in.emit(Kind.OPEN_BRACKET);
      case ']' -> in.emit(Kind.CLOSE_BRACKET);
      case ',' -> in.emit(Kind.COMMA);
      case ';' -> in.emit(Kind.SEMICOLON);
      case '~' -> in.emit(Kind.TILDE);
      case '{' -> {
        braces++;
        in.emit(Kind.OPEN_BRACE);
      }
      case '}' -> closeBrace();
      case '"' -> quoted.string();
      case '\'' -> quoted.character();
      case '`' -> template(Kind.TEMPLATE_HEAD, Kind.STRING);
      case '@' -> quoted.block();
      case ':' -> in.emit(in.accept(':') ? Kind.SCOPE : Kind.COLON);
      case '#' -> in.emit(in.accept('#') ? Kind.PASTE : Kind.HASH);
      case '.' -> dot();
      case '?' -> question();
      case '$' -> dollar();
      case '/' -> slash();
      case '\\' -> {
        if (!in.accept('\n')) {
          stray(c);
        }
      }
      default -> operator(c);
    }
  }

  private void operator(int c) {
    switch (c) {
      case '+' -> {
        if (in.accept('+')) {
          in.emit(Kind.INCREMENT);
        } else {
          assignable(Operator.ADD);
        }
      }
      case '-' -> {
        if (in.accept('-')) {
          in.emit(Kind.DECREMENT);
        } else if (in.accept('>')) {
          in.emit(Kind.ARROW);
        } else {
          assignable(Operator.SUBTRACT);
        }
      }
      case '*' -> assignable(Operator.MULTIPLY);
      case '%' -> assignable(Operator.MODULO);
      case '^' -> assignable(Operator.BIT_XOR);
      case '&' -> assignable(in.accept('&') ? Operator.AND : Operator.BIT_AND);
      case '|' -> assignable(in.accept('|') ? Operator.OR : Operator.BIT_OR);
      case '<' -> angle('<', Operator.SHIFT_LEFT, Operator.LESS_EQUAL, Operator.LESS);
      case '>' -> angle('>', Operator.SHIFT_RIGHT, Operator.GREATER_EQUAL, Operator.GREATER);
      case '=' -> equality(Operator.EQUAL, Kind.ASSIGN);
      case '!' -> equality(Operator.NOT_EQUAL, Kind.NOT);
      default -> stray(c);
    }
  }

  private void assignable(Operator operator) {
    in.emit(in.accept('=') ? Kind.COMPOUND_ASSIGN : Kind.INFIX, operator);
  }

  private void angle(char again, Operator shift, Operator orEqual, Operator strict) {
    if (in.accept(again)) {
      assignable(shift);
    } else {
      in.emit(Kind.INFIX, in.accept('=') ? orEqual : strict);
    }
  }

  private void equality(Operator withEquals, Kind alone) {
    if (in.accept('=')) {
      in.emit(Kind.INFIX, withEquals);
    } else {
      in.emit(alone);
    }
  }

  private void dot() {
    if (in.accept('.')) {
      in.emit(in.accept('.') ? Kind.ELLIPSIS : Kind.RANGE);
    } else {
      in.emit(in.accept('?') ? Kind.DOT_QUESTION : Kind.DOT);
    }
  }

  private void question() {
    if (in.accept('?')) {
      assignable(Operator.NULLISH);
    } else {
      boolean optional =
          (Characters.isWordStart(in.peek(1)) || in.peek(1) == '[') && in.accept('.');
      in.emit(optional ? Kind.QUESTION_DOT : Kind.QUESTION);
    }
  }

  private void dollar() {
    if (!Characters.isDigit(in.peek())) {
      in.emit(Kind.DOLLAR);
      return;
    }
    long number = Numbers.digits(in, 10);
    if (number < 1 || number > MAX_ARGUMENT) {
      in.error(in.start, "arguments are numbered from $1 to $" + MAX_ARGUMENT);
      number = 1;
    }
    in.emit(Kind.ARGUMENT, number);
  }

  private void slash() {
    if (in.accept('/')) {
      if (inDirective) {
        in.at = in.limit;
      } else {
        in.skipLine();
      }
    } else if (in.accept('*')) {
      blockComment();
    } else {
      assignable(Operator.DIVIDE);
    }
  }

  private void blockComment() {
    byte[] bytes = in.bytes;
    for (int at = in.at + 1; at < in.limit; at++) {
      if (bytes[at] == '/' && bytes[at - 1] == '*') {
        in.at = at + 1;
        return;
      }
    }
    in.at = in.limit;
    in.error(in.start, "End of file in a comment");
  }

  private void closeBrace() {
    if (braces == 0 && !templates.isEmpty()) {
      braces = templates.pop();
      template(Kind.TEMPLATE_MIDDLE, Kind.TEMPLATE_TAIL);
    } else {
      braces--;
      in.emit(Kind.CLOSE_BRACE);
    }
  }

  private void template(Kind beforeValue, Kind last) {
    if (quoted.templatePart(beforeValue, last)) {
      templates.push(braces);
      braces = 0;
    }
  }

  private void stray(int c) {
    if (c >= 0x80) {
      while (in.peek() >= 0x80) {
        in.at++;
      }
      in.error(
          in.start,
          "Illegal character '" + in.text.show(in.start, in.at) + "' outside a string or comment");
    } else if (c > ' ' && c < 0x7F) {
      in.error(in.start, "Illegal character '" + (char) c + "'");
    } else {
      in.error(in.start, "Illegal character 0x" + HexFormat.of().toHexDigits((byte) c));
    }
    if (++strayBytes == MAX_STRAY_BYTES) {
      in.at = in.limit;
    }
  }
}
