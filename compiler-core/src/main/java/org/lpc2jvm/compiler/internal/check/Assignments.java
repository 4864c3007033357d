package org.lpc2jvm.compiler.internal.check;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.op.Form;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.value.ValueType;

/**
 * Checks lvalues and what is stored in them, and adds the conversions that static types call for.
 */
final class Assignments {
  private Assignments() {}

  static Typed assign(Expression.Assign assign, Scope scope) {
    Position at = assign.at();
    Operator operator = assign.operator();
    Typed target = target(assign.target(), scope);
    Typed value = Expressions.check(assign.value(), scope);
    LpcType from = value.type();
    LpcType to = target.type();
    boolean appends = operator == Operator.ADD;
    boolean toBuffer = (operator == null || appends) && TypeRules.becomesBuffer(from, to);
    boolean toText =
        appends
            && to.is(LpcType.Kind.STRING)
            && (TypeRules.mayBeNumber(from) || from.is(LpcType.Kind.OBJECT));
    if (!TypeRules.compatible(from, to) && !toBuffer && !toText) {
      scope.typeError(at, "Bad assignment (" + to + " vs " + from + ")");
    }
    if (operator == null) {
      return new Typed(
          new Expr.Assign(at, null, target.expr(), converted(at, value, to, scope)), from);
    }
    boolean arithmetic =
        appends
            || operator == Operator.SUBTRACT
            || operator == Operator.MULTIPLY
            || operator == Operator.DIVIDE;
    boolean converts = arithmetic && TypeRules.isNumber(from) && TypeRules.isNumber(to);
    Expr operand = converts ? betweenNumbers(at, value, to) : value.expr();
    return new Typed(
        new Expr.Assign(at, operator, target.expr(), operand),
        converts || toBuffer || operator.shortCircuits() ? to : from);
  }

  static Typed increment(Expression.Increment increment, Scope scope) {
    Typed target = target(increment.target(), scope);
    boolean suits = TypeRules.isOpen(target.type()) || TypeRules.isNumber(target.type());
    if (!suits) {
      scope.typeError(
          increment.at(),
          "Bad argument to '" + (increment.step() > 0 ? "++" : "--") + "' (" + target.type() + ")");
    }
    return new Typed(
        new Expr.Increment(increment.at(), target.expr(), increment.step(), increment.prefix()),
        scope.typed && suits ? target.type() : LpcType.MIXED);
  }

  /** The first value of a variable. Its type is checked even where others are not. */
  static Expr initial(Position at, String name, LpcType type, Expression initial, Scope scope) {
    Typed value = Expressions.check(initial, scope);
    boolean untyped = type.is(LpcType.Kind.UNKNOWN);
    boolean fits =
        untyped
            ? TypeRules.isOpen(value.type())
            : TypeRules.comparable(value.type(), type)
                || TypeRules.becomesBuffer(value.type(), type);
    if (!fits && !scope.program.config.isOn(Setting.OLD_TYPE_BEHAVIOR)) {
      String advice = untyped ? "; outside a function this declares a variable with no type" : "";
      scope.strictError(
          at,
          "Type mismatch ("
              + type
              + " vs "
              + value.type()
              + ") when initializing "
              + name
              + advice);
    }
    return converted(at, value, type, scope);
  }

  /** {@code ref target}. */
  static Typed reference(Expression.Ref ref, Scope scope) {
    Expr target = target(ref.target(), scope).expr();
    if (target instanceof Expr.Slice) {
      return scope.error(ref.at(), "Illegal to make reference to range");
    }
    Expr root = target;
    while (root instanceof Expr.Index index) {
      root = unchecked(index.subject());
    }
    if (root instanceof Expr.LocalVariable variable && !variable.local().isReference()) {
      scope.referenced.add(variable.local());
    }
    return Typed.mixed(new Expr.Ref(target));
  }

  /** An expression that must be an lvalue. */
  static Typed target(Expression expression, Scope scope) {
    Typed target =
        expression instanceof Expression.Range range
            ? Subscripts.range(range, true, scope)
            : Expressions.check(expression, scope);
    Expr place = unchecked(target.expr());
    String fault =
        place instanceof Expr.Slice slice && !slice.optional()
            ? faultBelow(slice.subject(), false)
            : place instanceof Expr.Assign ? "Illegal lvalue" : faultBelow(place, false);
    if (fault != null) {
      return scope.error(expression.at(), fault);
    }

    return new Typed(place, target.type());
  }

  /** The value as an int or a float, if its static type is the other of the two. */
  static Expr betweenNumbers(Position at, Typed value, LpcType wanted) {
    if (wanted.is(LpcType.Kind.FLOAT) && value.value() instanceof Long number) {
      return new Expr.Constant(number.doubleValue());
    }
    boolean differs =
        TypeRules.isNumber(wanted)
            && TypeRules.isNumber(value.type())
            && !wanted.equals(value.type());
    return differs ? new Expr.Convert(at, wanted.kind(), value.expr()) : value.expr();
  }

  /** The value, checked at run time to be of the type if {@code #pragma strict_types} is on. */
  static Expr strictly(Position at, Expr value, LpcType type, Scope scope) {
    boolean checks =
        scope.pragmas.strictTypes()
            && type.valueMask() != ValueType.ANY
            && !(value instanceof Expr.Constant);
    return checks ? new Expr.TypeCheck(at, type.valueMask(), value) : value;
  }

  private static Expr converted(Position at, Typed value, LpcType wanted, Scope scope) {
    if (TypeRules.becomesBuffer(value.type(), wanted)) {
      return new Expr.Convert(at, LpcType.Kind.BUFFER, value.expr());
    }
    Expr number = betweenNumbers(at, value, wanted);
    return number != value.expr() || wanted.equals(value.type())
        ? number
        : strictly(at, number, wanted, scope);
  }

  private static Expr unchecked(Expr expr) {
    return expr instanceof Expr.TypeCheck check ? check.operand() : expr;
  }

  /**
   * Why an expression cannot be the start of an lvalue, or null if it can.
   *
   * @param indexed whether an index follows it
   */
  private static @Nullable String faultBelow(Expr subject, boolean indexed) {
    Expr expr = unchecked(subject);
    if (expr instanceof Expr.LocalVariable
        || expr instanceof Expr.GlobalVariable
        || expr instanceof Expr.Member) {
      return null;
    }
    if (expr instanceof Expr.Index index
        && index.optionality() == Expression.Optionality.REQUIRED) {
      return Form.has(index.form(), Form.MEMBER) ? null : faultBelow(index.subject(), true);
    }
    if (expr instanceof Expr.Slice slice && !slice.optional()) {
      return "Can't do " + (indexed ? "indexed" : "range") + " lvalue of range lvalue";
    }
    if (!(expr instanceof Expr.Assign assign)) {
      return "Illegal lvalue";
    }
    if (!indexed) {
      return "Illegal lvalue, a possible lvalue is (x <assign> y)[a]";
    }
    return assign.target() instanceof Expr.Slice
        ? "Illegal to have (x[a..b] <assign> y) to be the beginning of an lvalue"
        : null;
  }
}
