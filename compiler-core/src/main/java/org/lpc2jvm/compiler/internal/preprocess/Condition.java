package org.lpc2jvm.compiler.internal.preprocess;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.lpc2jvm.compiler.internal.lex.Kind;
import org.lpc2jvm.compiler.internal.lex.Token;
import org.lpc2jvm.compiler.internal.syntax.Operator;

/**
 * Evaluates the expression of an {@code #if} in 64 bits, on stacks of its own so that any depth
 * will do.
 */
final class Condition {
  private static final int CONDITIONAL_PRECEDENCE = 0;
  private static final int PREFIX_PRECEDENCE = Integer.MAX_VALUE;

  private final Tokens tokens;
  private final Predicate<String> efunExists;
  private final Macros macros;
  private final Deque<Long> values = new ArrayDeque<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private int at;

  /** An operator or bracket that waits for what follows it. A bracket has precedence -1. */
  private record Pending(Token token, int precedence) {}

  /** An expression that has no value. */
  static final class Invalid extends Exception {
    private static final long serialVersionUID = 1;

    Invalid(String reason) {
      super(reason, null, false, false);
    }
  }

  Condition(Tokens tokens, Macros macros, Predicate<String> efunExists) {
    this.tokens = tokens;
    this.macros = macros;
    this.efunExists = efunExists;
  }

  /** Whether the name after this token is asked about, rather than expanded. */
  static boolean isQuery(Token token) {
    return token.isWord("defined") || token.isWord("efun_defined");
  }

  boolean holds() throws Invalid {
    operand();
    while (at < tokens.size()) {
      Token token = tokens.get(at++);
      if (token.kind() == Kind.CLOSE_PAREN) {
        close(Kind.OPEN_PAREN);
      } else {
        pending.push(new Pending(token, precedenceOf(token)));
        operand();
      }
    }
    reduce(CONDITIONAL_PRECEDENCE);
    if (!pending.isEmpty()) {
      throw unpaired(pending.pop().token);
    }
    return values.pop() != 0;
  }

  /** Applies what binds tighter than an infix token, and gives the token's own precedence. */
  private int precedenceOf(Token token) throws Invalid {
    switch (token.kind()) {
      case INFIX -> {
        reduce(token.operator().precedence());
        return token.operator().precedence();
      }
      case QUESTION -> {
        reduce(CONDITIONAL_PRECEDENCE + 1);
        return -1;
      }
      case COLON -> {
        close(Kind.QUESTION);
        return CONDITIONAL_PRECEDENCE;
      }
      default -> throw new Invalid("expected an operator before '" + token.spelling() + "'");
    }
  }

  private void close(Kind opener) throws Invalid {
    reduce(CONDITIONAL_PRECEDENCE);
    if (pending.isEmpty() || pending.pop().token.kind() != opener) {
      throw unpaired(tokens.get(at - 1));
    }
  }

  private static Invalid unpaired(Token token) {
    return new Invalid("'" + token.spelling() + "' is not paired");
  }

  /** Reads prefixes and one value. As in FluffOS, a macro that is empty counts as 0. */
  private void operand() throws Invalid {
    while (at < tokens.size()) {
      Token token = tokens.get(at);
      Kind kind = token.kind();
      if (kind == Kind.OPEN_PAREN) {
        pending.push(new Pending(token, -1));
      } else if (kind == Kind.NOT
          || kind == Kind.TILDE
          || token.is(Operator.SUBTRACT)
          || token.is(Operator.ADD)) {
        pending.push(new Pending(token, PREFIX_PRECEDENCE));
      } else if (kind == Kind.INFIX || kind == Kind.CLOSE_PAREN) {
        break;
      } else {
        at++;
        values.push(valueOf(token));
        return;
      }
      at++;
    }
    values.push(0L);
  }

  private long valueOf(Token token) throws Invalid {
    if (token.kind() == Kind.FLOAT) {
      throw new Invalid("floating point constants are not allowed");
    }
    if (token.kind() == Kind.INT) {
      return (Long) token.literal();
    }
    if (!isQuery(token)) {
      return 0;
    }
    boolean bracketed = accept(Kind.OPEN_PAREN);
    String name = at < tokens.size() ? tokens.get(at++).word() : null;
    if (name == null || (bracketed && !accept(Kind.CLOSE_PAREN))) {
      throw new Invalid("'" + token.word() + "' takes one name");
    }
    return truth(token.isWord("defined") ? macros.has(name) : efunExists.test(name));
  }

  private boolean accept(Kind kind) {
    boolean found = at < tokens.size() && tokens.get(at).kind() == kind;
    if (found) {
      at++;
    }
    return found;
  }

  private void reduce(int weakest) throws Invalid {
    while (!pending.isEmpty() && pending.element().precedence >= weakest) {
      Pending next = pending.pop();
      long right = values.pop();
      if (next.precedence == PREFIX_PRECEDENCE) {
        values.push(prefixed(next.token, right));
      } else if (next.precedence == CONDITIONAL_PRECEDENCE) {
        long then = values.pop();
        values.push(values.pop() != 0 ? then : right);
      } else {
        values.push(combined(values.pop(), next.token.operator(), right));
      }
    }
  }

  private static long prefixed(Token prefix, long value) {
    return switch (prefix.kind()) {
      case NOT -> truth(value == 0);
      case TILDE -> ~value;
      default -> prefix.is(Operator.SUBTRACT) ? -value : value;
    };
  }

  private static long combined(long left, Operator operator, long right) throws Invalid {
    if (right == 0 && (operator == Operator.DIVIDE || operator == Operator.MODULO)) {
      throw new Invalid("division by 0");
    }
    Long result =
        switch (operator) {
          case AND -> truth(left != 0 && right != 0);
          case OR -> truth(left != 0 || right != 0);
          default -> operator.onInts(left, right);
        };
    if (result == null) {
      throw new Invalid("'" + operator + "' is not allowed");
    }
    return result;
  }

  private static long truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
