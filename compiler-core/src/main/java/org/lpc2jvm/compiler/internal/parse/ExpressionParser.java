package org.lpc2jvm.compiler.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.lex.Kind;
import org.lpc2jvm.compiler.internal.lex.Token;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.syntax.Operator;

/** Parses operators, by precedence climbing. */
final class ExpressionParser {
  private final Cursor in;
  private final TypeParser types;
  private final PrimaryParser primaries;
  private final SuffixParser suffixes;

  ExpressionParser(Cursor in, TypeParser types, StatementParser statements) {
    this.in = in;
    this.types = types;
    this.primaries = new PrimaryParser(in, types, this, statements);
    this.suffixes = new SuffixParser(in, this);
  }

  Expression commaExpression() {
    Expression first = expression();
    if (!in.at(Kind.COMMA)) {
      return first;
    }
    Position at = in.here();
    List<Expression> parts = new ArrayList<>();
    parts.add(first);
    while (in.accept(Kind.COMMA)) {
      parts.add(expression());
    }
    return new Expression.Comma(at, parts);
  }

  Expression parenthesized() {
    in.expect(Kind.OPEN_PAREN);
    Expression inside = commaExpression();
    in.expect(Kind.CLOSE_PAREN);
    return inside;
  }

  Expression expression() {
    int entered = in.enter();
    Expression result = binary(1);
    if (in.at(Kind.QUESTION)) {
      Position at = in.skip();
      Expression then = expression();
      in.expect(Kind.COLON);
      result = new Expression.Conditional(at, result, then, expression());
    }
    in.leave(entered);
    return result;
  }

  /** The value after {@code =} in a declaration, if there is one. */
  @Nullable Expression initializer() {
    if (in.at(Kind.COMPOUND_ASSIGN)) {
      in.error(in.skip(), "Only '=' is allowed in initializers.");
      return expression();
    }
    return in.accept(Kind.ASSIGN) ? expression() : null;
  }

  List<Expression> arguments() {
    in.expect(Kind.OPEN_PAREN);
    return items(Kind.CLOSE_PAREN);
  }

  /** Values that may be spread, with an optional last comma, through their closing token. */
  List<Expression> items(Kind close) {
    List<Expression> items = new ArrayList<>();
    while (!in.accept(close)) {
      Expression item = expression();
      items.add(in.at(Kind.ELLIPSIS) ? new Expression.Spread(in.skip(), item) : item);
      requireSeparator(close);
    }
    return items;
  }

  void requireSeparator(Kind close) {
    if (!in.accept(Kind.COMMA) && !in.at(close)) {
      throw in.expected("',' or " + close.description());
    }
  }

  private Expression binary(int weakest) {
    Expression left = unary();
    while (in.at(Kind.INFIX) && in.peek().operator().precedence() >= weakest) {
      Operator operator = in.peek().operator();
      Position at = in.skip();
      left = new Expression.Binary(at, operator, left, binary(operator.precedence() + 1));
      in.link();
    }
    return left;
  }

  private Expression unary() {
    Token token = in.peek();
    if (token.kind() == Kind.NOT) {
      return new Expression.Unary(in.skip(), Operator.NOT, nestedUnary());
    }
    if (token.kind() == Kind.TILDE) {
      return new Expression.Unary(in.skip(), Operator.COMPLEMENT, nestedUnary());
    }
    if (token.is(Operator.SUBTRACT)) {
      return new Expression.Unary(in.skip(), Operator.NEGATE, nestedUnary());
    }
    if (token.kind() == Kind.OPEN_PAREN && types.atCast()) {
      return new Expression.Cast(in.here(), types.cast(), nestedUnary());
    }
    if (token.is(Operator.BIT_AND) || in.atKeyword(Kind.REF)) {
      return new Expression.Ref(in.skip(), operand());
    }
    if (stepOf(token) != 0) {
      return new Expression.Increment(in.skip(), operand(), stepOf(token), true);
    }
    return assignment(operand());
  }

  private Expression nestedUnary() {
    int entered = in.enter();
    Expression operand = unary();
    in.leave(entered);
    return operand;
  }

  /**
   * An assignment binds its target tighter than any operator: {@code !x = f()} assigns to {@code
   * x}.
   */
  private Expression assignment(Expression target) {
    Token token = in.peek();
    return switch (token.kind()) {
      case ASSIGN -> new Expression.Assign(in.skip(), null, target, expression());
      case COMPOUND_ASSIGN ->
          new Expression.Assign(in.skip(), token.operator(), target, expression());
      case INCREMENT, DECREMENT ->
          new Expression.Increment(in.skip(), target, stepOf(token), false);
      default -> target;
    };
  }

  private Expression operand() {
    return suffixes.after(primaries.primary());
  }

  private static int stepOf(Token token) {
    return switch (token.kind()) {
      case INCREMENT -> 1;
      case DECREMENT -> -1;
      default -> 0;
    };
  }
}
