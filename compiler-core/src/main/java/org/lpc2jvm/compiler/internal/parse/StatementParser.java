package org.lpc2jvm.compiler.internal.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.lex.Kind;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.syntax.Statement;
import org.lpc2jvm.runtime.internal.program.LpcType;

/** Parses statements. After a syntax error it goes on with the next one. */
final class StatementParser {
  private final Cursor in;
  private final TypeParser types;
  private final ExpressionParser expressions;

  /** One arm of a chain of {@code else if}s. */
  private record Arm(Position at, Expression condition, Statement then) {}

  StatementParser(Cursor in, TypeParser types) {
    this.in = in;
    this.types = types;
    this.expressions = new ExpressionParser(in, types, this);
  }

  ExpressionParser expressions() {
    return expressions;
  }

  Statement.Block block() {
    return new Statement.Block(in.here(), braced(false));
  }

  private List<Statement> braced(boolean inSwitch) {
    in.expect(Kind.OPEN_BRACE);
    List<Statement> statements = new ArrayList<>();
    while (!in.at(Kind.CLOSE_BRACE) && !in.at(Kind.END)) {
      Cursor.Mark mark = in.mark();
      Position at = in.here();
      try {
        if (inSwitch && (in.at(Kind.CASE) || in.at(Kind.DEFAULT))) {
          statements.add(label());
        } else if (types.atType() && !in.at(1, Kind.OPEN_PAREN)) {
          locals(statements);
          in.expectSemicolon();
        } else {
          statements.add(statement());
        }
      } catch (Cursor.Abandon reported) {
        in.recover(mark);
        statements.add(new Statement.Evaluate(at, new Expression.Invalid(at)));
      }
    }
    in.expect(Kind.CLOSE_BRACE);
    return statements;
  }

  private void locals(List<Statement> statements) {
    LpcType base = types.base();
    do {
      LpcType type = types.starred(base);
      Position at = in.here();
      String name = in.name();
      types.requireValueType(at, base, "local variable");
      try {
        statements.add(new Statement.Local(at, type, name, expressions.initializer()));
      } catch (Cursor.Abandon reported) {
        // Declaring it all the same spares an error at each use.
        statements.add(new Statement.Local(at, type, name, null));
        throw reported;
      }
    } while (in.accept(Kind.COMMA));
  }

  private Statement statement() {
    int entered = in.enter();
    Statement statement =
        switch (in.kind()) {
          case OPEN_BRACE -> block();
          case SEMICOLON -> new Statement.Block(in.skip(), List.of());
          case IF -> conditional();
          case WHILE ->
              new Statement.For(
                  in.skip(), List.of(), expressions.parenthesized(), null, statement());
          case FOR -> forLoop();
          case FOREACH -> foreach();
          case SWITCH -> new Statement.Switch(in.skip(), expressions.parenthesized(), braced(true));
          case CASE, DEFAULT -> misplacedLabel();
          default -> {
            Statement simple = simple();
            in.expectSemicolon();
            yield simple;
          }
        };
    in.leave(entered);
    return statement;
  }

  /** A statement that a semicolon ends. */
  private Statement simple() {
    return switch (in.kind()) {
      case BREAK -> new Statement.Break(in.skip());
      case CONTINUE -> new Statement.Continue(in.skip());
      case RETURN -> new Statement.Return(in.skip(), optionalBefore(Kind.SEMICOLON));
      case DO -> doWhile();
      default -> new Statement.Evaluate(in.here(), expressions.commaExpression());
    };
  }

  private Statement conditional() {
    Deque<Arm> arms = new ArrayDeque<>();
    Statement last = null;
    while (true) {
      arms.push(new Arm(in.skip(), expressions.parenthesized(), statement()));
      in.link();
      if (!in.accept(Kind.ELSE)) {
        break;
      }
      if (!in.at(Kind.IF)) {
        last = statement();
        break;
      }
    }
    do {
      Arm arm = arms.pop();
      last = new Statement.If(arm.at, arm.condition, arm.then, last);
    } while (!arms.isEmpty());
    return last;
  }

  private Statement doWhile() {
    Position at = in.skip();
    Statement body = statement();
    in.expect(Kind.WHILE);
    return new Statement.DoWhile(at, body, expressions.parenthesized());
  }

  private Statement forLoop() {
    Position at = in.skip();
    in.expect(Kind.OPEN_PAREN);
    List<Statement> initial = new ArrayList<>();
    if (types.atType()) {
      locals(initial);
    } else if (!in.at(Kind.SEMICOLON)) {
      initial.add(new Statement.Evaluate(in.here(), expressions.commaExpression()));
    }
    in.expect(Kind.SEMICOLON);
    Expression condition = optionalBefore(Kind.SEMICOLON);
    in.expect(Kind.SEMICOLON);
    Expression step = optionalBefore(Kind.CLOSE_PAREN);
    in.expect(Kind.CLOSE_PAREN);
    return new Statement.For(at, initial, condition, step, statement());
  }

  private Statement foreach() {
    Position at = in.skip();
    in.expect(Kind.OPEN_PAREN);
    Statement.LoopVariable key = null;
    Statement.LoopVariable item = loopVariable();
    if (in.accept(Kind.COMMA)) {
      key = item;
      item = loopVariable();
    }
    in.expect(Kind.IN);
    Expression collection = expressions.expression();
    in.expect(Kind.CLOSE_PAREN);
    return new Statement.Foreach(at, key, item, collection, statement());
  }

  private Statement.LoopVariable loopVariable() {
    if (!types.atType()) {
      return new Statement.LoopVariable(in.here(), null, false, in.name());
    }
    LpcType base = types.base();
    boolean byReference = types.acceptReference();
    LpcType type = types.starred(base);
    types.requireValueType(in.here(), type, "local variable");
    return new Statement.LoopVariable(in.here(), type, byReference, in.name());
  }

  private Statement label() {
    boolean isDefault = in.at(Kind.DEFAULT);
    Position at = in.skip();
    Expression low = isDefault || in.at(Kind.RANGE) ? null : expressions.expression();
    boolean range = !isDefault && in.accept(Kind.RANGE);
    Expression high =
        range && (low == null || !in.at(Kind.COLON)) ? expressions.expression() : null;
    in.expect(Kind.COLON);
    return new Statement.Case(at, low, high, range);
  }

  private Statement misplacedLabel() {
    in.error(
        in.here(), in.kind().description() + " must stand directly within the braces of a switch");
    return new Statement.Block(label().at(), List.of());
  }

  private @Nullable Expression optionalBefore(Kind end) {
    return in.at(end) ? null : expressions.commaExpression();
  }
}
