package org.lpc2jvm.compiler.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.syntax.Statement;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.compiler.internal.typed.Local;
import org.lpc2jvm.compiler.internal.typed.Stmt;
import org.lpc2jvm.runtime.internal.program.LpcType;

/** Checks statements. */
final class Statements {
  private Statements() {}

  static Stmt check(Statement statement, Scope scope) {
    if (statement instanceof Statement.Evaluate evaluate) {
      return effect(evaluate.at(), evaluate.expression(), scope);
    }
    if (statement instanceof Statement.Block block) {
      return block(block.statements(), scope);
    }
    if (statement instanceof Statement.If choice) {
      return new Stmt.If(
          choice.at(),
          Expressions.value(choice.condition(), scope),
          check(choice.then(), scope),
          choice.otherwise() == null ? Stmt.NOTHING : check(choice.otherwise(), scope));
    }
    if (statement instanceof Statement.Return result) {
      return result(result, scope);
    }
    if (statement instanceof Statement.Local local) {
      return local(local, scope);
    }
    if (statement instanceof Statement.For loop) {
      return forLoop(loop, scope);
    }
    if (statement instanceof Statement.Foreach loop) {
      return foreach(loop, scope);
    }
    if (statement instanceof Statement.DoWhile loop) {
      Stmt body = within(Scope.Exits.BREAK_AND_CONTINUE, loop.body(), scope);
      return new Stmt.Loop(
          loop.condition().at(),
          Expressions.value(loop.condition(), scope),
          false,
          body,
          Stmt.NOTHING);
    }
    if (statement instanceof Statement.Switch choice) {
      return new Switches(scope).check(choice);
    }

    if (statement instanceof Statement.Break || statement instanceof Statement.Continue) {
      return leave(statement.at(), statement instanceof Statement.Continue, scope);
    }
    throw new IllegalArgumentException("no rule checks a " + statement.getClass().getSimpleName());
  }

  /**
   * Checks a statement from which {@code break} and {@code continue} go where {@code exits} says.
   */
  static Stmt within(Scope.Exits exits, Statement statement, Scope scope) {
    Scope.Exits before = scope.exits;
    scope.exits = exits;
    Stmt checked = check(statement, scope);
    scope.exits = before;
    return checked;
  }

  private static Stmt effect(Position at, Expression expression, Scope scope) {
    Expr checked = Expressions.value(expression, scope);
    boolean idle =
        checked instanceof Expr.CallEfun call
            && call.arguments().isEmpty()
            && call.efun().reportsOnly();
    return idle ? Stmt.NOTHING : new Stmt.Evaluate(at, checked);
  }

  private static Stmt block(List<Statement> statements, Scope scope) {
    int mark = scope.openBlock();
    List<Stmt> checked = new ArrayList<>(statements.size());
    for (Statement statement : statements) {
      checked.add(check(statement, scope));
    }
    scope.closeBlock(mark);
    return new Stmt.Block(checked);
  }

  /** As in FluffOS, a declaration with no value does nothing when a loop reaches it again. */
  private static Stmt local(Statement.Local declaration, Scope scope) {
    Position at = declaration.at();
    Expr initial =
        declaration.initial() == null
            ? null
            : Assignments.initial(
                at, declaration.name(), declaration.type(), declaration.initial(), scope);
    Local local = scope.declare(at, declaration.name(), declaration.type(), false);
    scope.expectUse(local, at);
    return initial == null
        ? Stmt.NOTHING
        : new Stmt.Evaluate(at, new Expr.Assign(at, null, new Expr.LocalVariable(local), initial));
  }

  private static Stmt result(Statement.Return result, Scope scope) {
    LpcType wanted = scope.returnType;
    if (result.value() == null) {
      if (scope.typed && !wanted.is(LpcType.Kind.VOID) && !TypeRules.isOpen(wanted)) {
        scope.warn(result.at(), "Non-void functions must return a value");
      }
      return new Stmt.Return(result.at(), Expr.ZERO);
    }
    Typed value = Expressions.check(result.value(), scope);
    if (!TypeRules.compatible(value.type(), wanted)) {
      scope.typeError(
          result.at(),
          "Type of returned value doesn't match function return type ("
              + value.type()
              + " vs "
              + wanted
              + ")");
    }
    return new Stmt.Return(
        result.at(),
        scope.typed ? Assignments.betweenNumbers(result.at(), value, wanted) : value.expr());
  }

  private static Stmt forLoop(Statement.For loop, Scope scope) {
    int mark = scope.openBlock();
    List<Stmt> parts = new ArrayList<>();
    for (Statement initial : loop.initial()) {
      parts.add(check(initial, scope));
    }
    Expr condition =
        loop.condition() == null ? Expr.ONE : Expressions.value(loop.condition(), scope);
    Stmt step = loop.step() == null ? Stmt.NOTHING : effect(loop.step().at(), loop.step(), scope);
    parts.add(
        new Stmt.Loop(
            loop.at(),
            condition,
            true,
            within(Scope.Exits.BREAK_AND_CONTINUE, loop.body(), scope),
            step));
    scope.closeBlock(mark);
    return new Stmt.Block(parts);
  }

  private static Stmt foreach(Statement.Foreach loop, Scope scope) {
    int mark = scope.openBlock();
    if (loop.key() != null && loop.key().byReference()) {
      scope.error(loop.key().at(), "Mapping key may not be a reference in foreach()");
    }
    Expr key = loop.key() == null ? null : loopVariable(loop.key(), scope);
    Expr item = loopVariable(loop.item(), scope);
    Expr collection = Expressions.value(loop.collection(), scope);
    Stmt body = within(Scope.Exits.BREAK_AND_CONTINUE, loop.body(), scope);
    scope.closeBlock(mark);
    return new Stmt.Foreach(loop.at(), key, item, loop.item().byReference(), collection, body);
  }

  private static Expr loopVariable(Statement.LoopVariable variable, Scope scope) {
    if (variable.type() != null) {
      return new Expr.LocalVariable(
          scope.declare(variable.at(), variable.name(), variable.type(), variable.byReference()));
    }
    Typed existing = Variables.find(variable.at(), variable.name(), scope);
    return (existing != null
            ? existing
            : Variables.undefined(variable.at(), variable.name(), scope))
        .expr();
  }

  private static Stmt leave(Position at, boolean continues, Scope scope) {
    String word = continues ? "continue" : "break";
    if (scope.exits == Scope.Exits.BLOCKED) {
      scope.error(at, "Cannot " + word + " out of catch { } or time_expression { }");
    } else if (scope.exits == Scope.Exits.NONE || (continues && scope.exits == Scope.Exits.BREAK)) {
      scope.error(at, word + " statement outside loop");
    }
    return new Stmt.Leave(continues);
  }
}
