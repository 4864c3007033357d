package org.lpc2jvm.runtime.internal.efun.ed;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * Indents LPC a line at a time. Directives, text blocks and continued strings stay as they are, and
 * a comment moves as a whole.
 */
final class Indenter {
  private static final int UNDECIDED = -1;

  private final Machine machine;
  private final EditOptions settings;
  private final Nesting nesting;

  /** For each open bracket, whether it began an array or a mapping, which ends with a {@code )}. */
  private final Deque<Boolean> literals = new ArrayDeque<>();

  private boolean inDirective;
  private boolean inComment;
  private @Nullable LpcString textBlockEnd;
  private int openQuote;
  private boolean brokenString;

  /** How far the line on which the open comment began has moved. */
  private int commentShift;

  /** Where the line in hand belongs. Its first token or comment decides. */
  private int column;

  Indenter(Machine machine, EditOptions settings) {
    this.machine = machine;
    this.settings = settings;
    nesting = new Nesting(settings.shiftWidth(), machine.config().hasOption("ED_INDENT_CASE"));
  }

  /** Whether the last line ended inside a string, with no backslash to continue it. */
  boolean isInBrokenString() {
    return brokenString;
  }

  LpcString indent(LpcString line) {
    LineCursor code = new LineCursor(line);
    if (openQuote == 0 && textBlockEnd == null && (inDirective || code.peek() == '#')) {
      inDirective = !line.isEmpty() && line.byteAt(line.byteLength() - 1) == '\\';
      return line;
    }
    if (textBlockEnd != null) {
      if (!line.matchesAt(0, textBlockEnd)) {
        return line;
      }
      textBlockEnd = null;
      scan(code, 0);
      return line;
    }
    if (openQuote != 0) {
      scan(code, 0);
      return line;
    }
    int width = settings.skipIndent(code);
    LpcString text = code.rest();
    column = inComment ? Math.max(0, width + commentShift) : UNDECIDED;
    scan(code, width);
    if (text.isEmpty()) {
      return text;
    }
    return column == UNDECIDED ? line : indented(text);
  }

  private LpcString indented(LpcString text) {
    int tabs = machine.config().hasOption("ED_USE_TABS") ? column / settings.tabWidth() : 0;
    StringMaker line = machine.newString().repeat('\t', tabs);
    return line.repeat(' ', column - tabs * settings.tabWidth()).add(text).build();
  }

  private void scan(LineCursor code, int width) {
    while (!code.atEnd()) {
      if (inComment) {
        inComment = !(code.next() == '*' && code.take('/'));
      } else if (openQuote != 0) {
        skipString(code);
      } else if (code.atBlank()) {
        code.next();
      } else if (code.peek() == '/' && (code.peek(1) == '/' || code.peek(1) == '*')) {
        decide(nesting.commentColumn());
        code.next();
        if (code.next() == '/') {
          return;
        }
        inComment = true;
        commentShift = column - width;
      } else if (code.takeAll('@') > 0) {
        textBlockEnd = identifier(code);
        return;
      } else {
        decide(nesting.place(token(code)));
        brokenString = openQuote != 0 && code.atEnd();
      }
    }
  }

  private void decide(int wanted) {
    if (column == UNDECIDED) {
      column = wanted;
    }
  }

  private void skipString(LineCursor code) {
    while (!code.take(openQuote)) {
      if (code.atEnd()) {
        brokenString = true;
        return;
      }
      if (code.next() == '\\' && code.next() == LineCursor.END) {
        return;
      }
    }
    openQuote = 0;
  }

  private Nesting.Token token(LineCursor code) {
    LpcString word = identifier(code);
    if (!word.isEmpty()) {
      return keyword(word.toString());
    }
    int symbol = code.next();
    return switch (symbol) {
      case '"', '\'' -> {
        openQuote = symbol;
        yield Nesting.Token.OTHER;
      }
      case ';' -> Nesting.Token.SEMICOLON;
      case '{' -> {
        literals.push(false);
        yield Nesting.Token.OPEN_BLOCK;
      }
      case '(', '[' -> openGroup(code, symbol == '(' && !nesting.expectsCondition());
      case '}' -> closeBracket(code) ? Nesting.Token.CLOSE_GROUP : Nesting.Token.CLOSE_BLOCK;
      case ':' -> code.take(')') ? closeGroup(code) : Nesting.Token.OTHER;
      case ')', ']' -> closeGroup(code);
      default -> Nesting.Token.OTHER;
    };
  }

  /** An array, a mapping and a function pointer open with two characters, which count as one. */
  private Nesting.Token openGroup(LineCursor code, boolean mayBeLiteral) {
    boolean literal = mayBeLiteral && (code.take('[') || code.take('{'));
    if (mayBeLiteral && !literal && code.peek(1) != ':') {
      code.take(':');
    }
    literals.push(literal);
    return Nesting.Token.OPEN_GROUP;
  }

  private Nesting.Token closeGroup(LineCursor code) {
    closeBracket(code);
    return Nesting.Token.CLOSE_GROUP;
  }

  /** Ends the innermost bracket, and says whether that was an array or a mapping. */
  private boolean closeBracket(LineCursor code) {
    boolean literal = !literals.isEmpty() && literals.pop();
    if (literal) {
      code.skipBlanks();
      code.take(')');
    }
    return literal;
  }

  private static Nesting.Token keyword(String word) {
    return switch (word) {
      case "if" -> Nesting.Token.IF;
      case "else" -> Nesting.Token.ELSE;
      case "while", "for", "foreach" -> Nesting.Token.LOOP;
      case "do" -> Nesting.Token.DO;
      case "case", "default" -> Nesting.Token.LABEL;
      default -> Nesting.Token.OTHER;
    };
  }

  private static LpcString identifier(LineCursor code) {
    int start = code.position();
    while (Ascii.isWordPart(code.peek())) {
      code.next();
    }
    return code.since(start);
  }
}
