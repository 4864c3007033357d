package org.lpc2jvm.compiler.internal.parse;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.compiler.internal.lex.Kind;
import org.lpc2jvm.compiler.internal.lex.Token;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.compiler.internal.syntax.Statement;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** Parses literals, names, calls and the other expressions that no operator starts. */
final class PrimaryParser {
  private final Cursor in;
  private final TypeParser types;
  private final ExpressionParser expressions;
  private final StatementParser statements;

  PrimaryParser(
      Cursor in, TypeParser types, ExpressionParser expressions, StatementParser statements) {
    this.in = in;
    this.types = types;
    this.expressions = expressions;
    this.statements = statements;
  }

  Expression primary() {
    Token token = in.peek();
    return switch (token.kind()) {
      case INT -> integer();
      case FLOAT -> new Expression.Literal(in.skip(), token.literal());
      case STRING, TEMPLATE_HEAD -> text();
      case LINES -> lines(in.skip(), (LpcString[]) token.literal());
      case ARGUMENT -> new Expression.Argument(in.skip(), ((Long) token.literal()).intValue());
      case DOLLAR -> new Expression.Captured(in.skip(), expressions.parenthesized());
      case OPEN_PAREN -> bracketed();
      case CATCH -> new Expression.Catch(in.skip(), guardedBody());
      case SCOPE -> qualifiedCall(in.here(), "");
      default -> word(token);
    };
  }

  private Expression integer() {
    Position at = in.here();
    Token whole = in.next();
    if (in.has(Quirk.FLOATS_FROM_MACROS) && in.at(Kind.DOT) && in.at(1, Kind.INT)) {
      String digits = whole.literal() + "." + in.peek(1).spelling();
      if (digits.matches("\\d+\\.\\d+")) {
        in.next();
        in.next();
        return new Expression.Literal(at, Double.valueOf(digits));
      }
    }
    return new Expression.Literal(at, whole.literal());
  }

  private Expression word(Token token) {
    Position at = in.here();
    if (token.word() != null && in.at(1, Kind.SCOPE) && in.isName(2) && in.at(3, Kind.OPEN_PAREN)) {
      in.next();
      return qualifiedCall(at, token.word());
    }
    boolean called = in.at(1, Kind.OPEN_PAREN);
    if (token.kind() == Kind.TIME_EXPRESSION && (called || in.at(1, Kind.OPEN_BRACE))) {
      return new Expression.Timed(in.skip(), guardedBody());
    }
    if (called && token.isWord("function")) {
      in.next();
      TypeParser.Parameters parameters = types.parameters(expressions);
      return new Expression.AnonymousFunction(
          at, parameters.list(), parameters.rest(), statements.block());
    }
    if (called && token.isWord("new") && in.at(2, Kind.CLASS) && in.isName(3)) {
      return newClass();
    }
    if (!in.isName(0)) {
      throw in.expected(SyntaxAdvice.EXPRESSION);
    }
    String name = in.name();
    return called
        ? new Expression.Call(at, null, name, expressions.arguments())
        : new Expression.Name(at, name);
  }

  private Expression qualifiedCall(Position at, String qualifier) {
    in.expect(Kind.SCOPE);
    return new Expression.Call(at, qualifier, in.name(), expressions.arguments());
  }

  private Expression newClass() {
    Position at = in.skip();
    in.expect(Kind.OPEN_PAREN);
    in.expect(Kind.CLASS);
    String name = in.name();
    List<Expression.MemberValue> values = new ArrayList<>();
    while (in.accept(Kind.COMMA) && !in.at(Kind.CLOSE_PAREN)) {
      Position memberAt = in.here();
      String member = in.name();
      in.expect(Kind.COLON);
      values.add(new Expression.MemberValue(memberAt, member, expressions.expression()));
    }
    in.expect(Kind.CLOSE_PAREN);
    return new Expression.NewClass(at, name, values);
  }

  private Statement guardedBody() {
    return in.at(Kind.OPEN_BRACE)
        ? statements.block()
        : new Statement.Evaluate(in.here(), expressions.parenthesized());
  }

  private Expression bracketed() {
    Position at = in.skip();
    if (in.accept(Operator.MULTIPLY)) {
      Expression function = expressions.commaExpression();
      in.expect(Kind.CLOSE_PAREN);
      return new Expression.CallPointer(at, function, expressions.arguments());
    }
    Expression inside;
    if (in.accept(Kind.OPEN_BRACE)) {
      inside = new Expression.ArrayLiteral(at, expressions.items(Kind.CLOSE_BRACE));
    } else if (in.accept(Kind.OPEN_BRACKET)) {
      inside = mapping(at);
    } else if (in.accept(Kind.COLON)) {
      inside = functional(at);
    } else {
      inside = expressions.commaExpression();
    }
    in.expect(Kind.CLOSE_PAREN);
    return inside;
  }

  private Expression mapping(Position at) {
    List<Expression> keysAndValues = new ArrayList<>();
    while (!in.accept(Kind.CLOSE_BRACKET)) {
      keysAndValues.add(expressions.expression());
      in.expect(Kind.COLON);
      keysAndValues.add(expressions.expression());
      expressions.requireSeparator(Kind.CLOSE_BRACKET);
    }
    return new Expression.MappingLiteral(at, keysAndValues);
  }

  private Expression functional(Position at) {
    if (in.peek().isWord("efun")
        && in.at(1, Kind.SCOPE)
        && (in.at(3, Kind.COLON) || in.at(3, Kind.COMMA))) {
      in.next();
      in.next();
      String name = in.name();
      in.accept(Kind.COMMA);
      return new Expression.EfunPointer(at, name, expressions.items(Kind.COLON));
    }
    if (in.at(Kind.COLON)) {
      throw in.expected(SyntaxAdvice.EXPRESSION);
    }
    return new Expression.Functional(at, expressions.items(Kind.COLON));
  }

  private static Expression lines(Position at, LpcString[] lines) {
    List<Expression> items = new ArrayList<>();
    for (LpcString line : lines) {
      items.add(new Expression.Literal(at, line));
    }
    return new Expression.ArrayLiteral(at, items);
  }

  /** Adjacent strings and templates, which are one value. */
  private Expression text() {
    Position at = in.here();
    List<Expression> parts = new ArrayList<>();
    boolean template = false;
    while (in.at(Kind.STRING) || in.at(Kind.TEMPLATE_HEAD)) {
      if (in.at(Kind.STRING)) {
        parts.add(strings());
      } else {
        template = true;
        templateParts(parts);
      }
    }
    return template ? new Expression.Template(at, parts) : parts.get(0);
  }

  private Expression strings() {
    if (!in.at(1, Kind.STRING)) {
      return piece();
    }
    Position at = in.here();
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    while (in.at(Kind.STRING)) {
      joined.writeBytes(((LpcString) in.next().literal()).toBytes());
    }
    return new Expression.Literal(at, LpcString.wrap(joined.toByteArray()));
  }

  private void templateParts(List<Expression> parts) {
    do {
      parts.add(piece());
      parts.add(expressions.expression());
    } while (in.at(Kind.TEMPLATE_MIDDLE));
    if (!in.at(Kind.TEMPLATE_TAIL)) {
      throw in.expected(Kind.TEMPLATE_TAIL.description());
    }
    parts.add(piece());
  }

  private Expression piece() {
    return new Expression.Literal(in.here(), in.next().literal());
  }
}
