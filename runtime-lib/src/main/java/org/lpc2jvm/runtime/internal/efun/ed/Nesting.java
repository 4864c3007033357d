package org.lpc2jvm.runtime.internal.efun.ed;

import java.util.ArrayDeque;
import java.util.Deque;

/** Follows the brackets and control statements of LPC, to say how far in each token belongs. */
final class Nesting {
  enum Token {
    OPEN_BLOCK,
    CLOSE_BLOCK,
    OPEN_GROUP,
    CLOSE_GROUP,
    SEMICOLON,
    IF,
    ELSE,
    /** {@code while}, {@code for} or {@code foreach}. */
    LOOP,
    DO,
    /** {@code case} or {@code default}. */
    LABEL,
    OTHER
  }

  /**
   * Something that is open: a block, a group, or the body of a control statement.
   *
   * @param keyword for a group, the token before it
   */
  private record Level(Token opener, Token keyword, int outer, int inner) {
    boolean isBody() {
      return opener != Token.OPEN_BLOCK && opener != Token.OPEN_GROUP;
    }
  }

  private final int step;
  private final boolean indentsLabels;
  private final Deque<Level> levels = new ArrayDeque<>();
  private Token previous = Token.OTHER;

  /** The bodies that a statement completes stay open until it is clear whether an else follows. */
  private boolean statementEnded;

  private int commentColumn;

  Nesting(int step, boolean indentsLabels) {
    this.step = step;
    this.indentsLabels = indentsLabels;
  }

  /** The column for a comment that comes next. */
  int commentColumn() {
    return commentColumn;
  }

  /** Whether the last token was one that a condition in parentheses follows. */
  boolean expectsCondition() {
    return previous == Token.IF || previous == Token.LOOP;
  }

  /** Takes in a token, and gives its column if it were the first on its line. */
  int place(Token token) {
    if (statementEnded || token == Token.CLOSE_BLOCK) {
      closeBodies(token);
    }

    statementEnded = false;
    int column = inner();
    switch (token) {
      case OPEN_BLOCK -> {
        column = isInBody() ? outer() : column;
        open(token, column, step);
      }
      case OPEN_GROUP -> open(token, column, step / 2);
      case CLOSE_BLOCK -> {
        column = close(Token.OPEN_BLOCK);
        statementEnded = true;
      }
      case CLOSE_GROUP -> column = closeGroup();
      case SEMICOLON -> statementEnded = !isIn(Token.OPEN_GROUP);
      case ELSE, DO -> open(token, column, step);
      case IF -> {
        if (previous == Token.ELSE) {
          column = close(Token.ELSE);
        }
      }
      case LABEL -> column -= isIn(Token.OPEN_BLOCK) && !indentsLabels ? step : 0;
      default -> {}
    }
    previous = token;
    commentColumn = statementEnded && isInBody() && !isIn(Token.DO) ? outer() : inner();
    return Math.max(0, column);
  }

  /** An {@code else} belongs to the nearest {@code if}, and a {@code do} awaits its condition. */
  private void closeBodies(Token next) {
    while (isInBody()) {
      Token closed = levels.pop().opener();
      if ((closed == Token.IF && next == Token.ELSE)
          || (closed == Token.DO && next == Token.LOOP)) {
        return;
      }
    }
  }

  private int closeGroup() {
    Token keyword = isIn(Token.OPEN_GROUP) ? levels.element().keyword() : Token.OTHER;
    int column = close(Token.OPEN_GROUP);
    if (keyword == Token.IF || keyword == Token.LOOP) {
      open(keyword, column, step);
    }
    return column;
  }

  private void open(Token opener, int column, int deeper) {
    levels.push(new Level(opener, previous, column, column + deeper));
  }

  /** A bracket that closes nothing stays where it is. */
  private int close(Token opener) {
    return isIn(opener) ? levels.pop().outer() : inner();
  }

  private boolean isIn(Token opener) {
    return !levels.isEmpty() && levels.element().opener() == opener;
  }

  private boolean isInBody() {
    return !levels.isEmpty() && levels.element().isBody();
  }

  private int inner() {
    return levels.isEmpty() ? 0 : levels.element().inner();
  }

  private int outer() {
    return levels.isEmpty() ? 0 : levels.element().outer();
  }
}
