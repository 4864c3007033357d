package org.lpc2jvm.compiler.internal.check;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** Checks expressions, handing each family to its own checker. */
final class Expressions {
  private static final Set<Operator> INT_ONLY =
      EnumSet.of(
          Operator.SHIFT_LEFT,
          Operator.SHIFT_RIGHT,
          Operator.BIT_OR,
          Operator.BIT_XOR,
          Operator.BIT_AND,
          Operator.MODULO);

  private Expressions() {}

  static Typed check(Expression expression, Scope scope) {
    if (expression instanceof Expression.Literal literal) {
      return Typed.constant(literal.value());
    }
    if (expression instanceof Expression.Name name) {
      return name(name, scope);
    }
    if (expression instanceof Expression.Call call) {
      return CallSites.call(call, scope);
    }
    if (expression instanceof Expression.Binary binary) {
      return binary(binary, scope);
    }
    if (expression instanceof Expression.CallOther call) {
      return CallSites.callOther(call, scope);
    }
    if (expression instanceof Expression.Assign assign) {
      return Assignments.assign(assign, scope);
    }
    if (expression instanceof Expression.Index index) {
      return Subscripts.index(index, scope);
    }
    if (expression instanceof Expression.Unary unary) {
      return unary(unary, scope);
    }
    if (expression instanceof Expression.ArrayLiteral array) {
      return new Typed(
          new Expr.ArrayOf(array.at(), exprs(list(array.items(), false, scope))),
          LpcType.MIXED_ARRAY);
    }
    if (expression instanceof Expression.MappingLiteral mapping) {
      return new Typed(
          new Expr.MappingOf(mapping.at(), exprs(each(mapping.keysAndValues(), scope))),
          LpcType.MAPPING);
    }
    if (expression instanceof Expression.Cast cast) {
      return new Typed(check(cast.operand(), scope).expr(), scope.resolve(cast.at(), cast.type()));
    }
    if (expression instanceof Expression.Conditional choice) {
      return conditional(choice, scope);
    }
    if (expression instanceof Expression.Increment increment) {
      return Assignments.increment(increment, scope);
    }
    if (expression instanceof Expression.Range range) {
      return Subscripts.range(range, false, scope);
    }
    if (expression instanceof Expression.Slice slice) {
      return Subscripts.slice(slice, scope);
    }
    if (expression instanceof Expression.Member member) {
      return ClassTypes.member(member, scope);
    }
    if (expression instanceof Expression.NewClass instance) {
      return ClassTypes.instance(instance, scope);
    }
    return rarer(expression, scope);
  }

  /** An expression whose type does not matter. */
  static Expr value(Expression expression, Scope scope) {
    return check(expression, scope).expr();
  }

  static List<Typed> each(List<Expression> expressions, Scope scope) {
    List<Typed> checked = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      checked.add(check(expression, scope));
    }
    return checked;
  }

  /**
   * The items of an array or, with {@code areArguments}, of a call, where {@code ref} is allowed
   * too.
   */
  static List<Typed> list(List<Expression> items, boolean areArguments, Scope scope) {
    List<Typed> checked = new ArrayList<>(items.size());
    for (Expression item : items) {
      if (item instanceof Expression.Spread spread) {
        checked.add(Typed.mixed(new Expr.Spread(spread.at(), check(spread.items(), scope).expr())));
      } else if (areArguments && item instanceof Expression.Ref ref) {
        checked.add(Assignments.reference(ref, scope));
      } else {
        checked.add(check(item, scope));
      }
    }
    return checked;
  }

  static List<Expr> exprs(List<Typed> checked) {
    List<Expr> exprs = new ArrayList<>(checked.size());
    for (Typed each : checked) {
      exprs.add(each.expr());
    }
    return exprs;
  }

  private static Typed rarer(Expression expression, Scope scope) {
    if (expression instanceof Expression.Functional functional) {
      return Pointers.functional(functional, scope);
    }
    if (expression instanceof Expression.Argument argument) {
      return Variables.argument(argument, scope);
    }
    if (expression instanceof Expression.Captured captured) {
      return Variables.captured(captured, scope);
    }
    if (expression instanceof Expression.EfunPointer pointer) {
      return Pointers.efunPointer(pointer, scope);
    }
    if (expression instanceof Expression.AnonymousFunction function) {
      return Pointers.anonymous(function, scope);
    }
    if (expression instanceof Expression.CallPointer call) {
      return CallSites.evaluate(
          call.at(), check(call.function(), scope), list(call.arguments(), true, scope), scope);
    }
    if (expression instanceof Expression.Comma comma) {
      List<Typed> parts = each(comma.parts(), scope);
      return new Typed(new Expr.Comma(exprs(parts)), parts.get(parts.size() - 1).type());
    }
    if (expression instanceof Expression.Catch guarded) {
      return Typed.mixed(
          new Expr.Catch(
              guarded.at(), Statements.within(Scope.Exits.BLOCKED, guarded.body(), scope)));
    }
    if (expression instanceof Expression.Timed timed) {
      return Typed.mixed(
          new Expr.Timed(Statements.within(Scope.Exits.BLOCKED, timed.body(), scope)));
    }
    if (expression instanceof Expression.Template template) {
      return template(template, scope);
    }
    if (expression instanceof Expression.Ref) {
      return scope.error(expression.at(), "ref illegal outside function argument list");
    }
    if (expression instanceof Expression.Spread) {
      return scope.error(expression.at(), "'...' is only allowed among arguments and array items");
    }
    return Typed.INVALID;
  }

  private static Typed name(Expression.Name name, Scope scope) {
    Typed variable = Variables.find(name.at(), name.name(), scope);
    Typed meaning =
        variable != null ? variable : Pointers.named(name.at(), name.name(), List.of(), scope);
    return meaning != null ? meaning : Variables.undefined(name.at(), name.name(), scope);
  }

  private static Typed unary(Expression.Unary unary, Scope scope) {
    Operator operator = unary.operator();
    Typed operand = check(unary.operand(), scope);
    Object folded = ConstantFolder.fold(operator, operand.value());
    if (folded != null) {
      return operand.foldedTo(folded);
    }
    boolean suits =
        operator == Operator.NOT
            || (operator == Operator.NEGATE
                ? TypeRules.mayBeNumber(operand.type())
                : TypeRules.mayBeInt(operand.type()));
    if (!suits) {
      scope.typeError(
          unary.at(), "Bad argument to unary '" + operator + "' (" + operand.type() + ")");
    }
    LpcType type =
        operator != Operator.NEGATE
            ? LpcType.INT
            : scope.typed && suits ? operand.type() : LpcType.MIXED;
    return new Typed(new Expr.Unary(unary.at(), operator, operand.expr()), type);
  }

  private static Typed binary(Expression.Binary binary, Scope scope) {
    Operator operator = binary.operator();
    Typed left = check(binary.left(), scope);
    Typed right = check(binary.right(), scope);
    LpcType type =
        scope.typed
            ? TypeRules.resultOf(operator, left.type(), right.type())
            : TypeRules.uncheckedResultOf(operator, left.type(), right.type());
    if (type == null) {
      scope.strictError(
          binary.at(), mismatch(operator) + " (" + left.type() + " vs " + right.type() + ")");
      type = LpcType.MIXED;
    }
    if ((operator == Operator.DIVIDE || operator == Operator.MODULO)
        && left.value() instanceof Number
        && right.value() instanceof Number divisor
        && divisor.doubleValue() == 0) {
      return scope.error(
          binary.at(),
          operator == Operator.DIVIDE ? "Divide by zero in constant" : "Modulo by zero constant");
    }
    Object folded = ConstantFolder.fold(operator, left.value(), right.value());
    if (folded != null) {
      // FluffOS folds these into the left operand, so (0 << 5) | 1 is as typeless as its 0.
      return left.type().equals(LpcType.MIXED) && INT_ONLY.contains(operator)
          ? Typed.mixed(new Expr.Constant(folded))
          : left.foldedTo(folded);
    }
    // FluffOS compiles "x == 0" as "!x", which differs for the float 0.0.
    if (operator == Operator.EQUAL && (left.isZero() || right.isZero())) {
      return new Typed(
          new Expr.Unary(binary.at(), Operator.NOT, left.isZero() ? right.expr() : left.expr()),
          type);
    }
    return new Typed(new Expr.Binary(binary.at(), operator, left.expr(), right.expr()), type);
  }

  private static String mismatch(Operator operator) {
    return switch (operator) {
      case EQUAL -> "== always false because of incompatible types";
      case NOT_EQUAL -> "!= always true because of incompatible types";
      default -> "Invalid argument types to '" + operator + "'";
    };
  }

  private static Typed conditional(Expression.Conditional choice, Scope scope) {
    Expr condition = value(choice.condition(), scope);
    Typed then = check(choice.then(), scope);
    Typed otherwise = check(choice.otherwise(), scope);
    if (scope.typed && !TypeRules.comparable(then.type(), otherwise.type())) {
      scope.warn(
          choice.at(),
          "Types in ?: do not match (" + then.type() + " vs " + otherwise.type() + ")");
    }
    return new Typed(
        new Expr.Conditional(condition, then.expr(), otherwise.expr()),
        TypeRules.either(then.type(), otherwise.type()));
  }

  private static Typed template(Expression.Template template, Scope scope) {
    Expr text = new Expr.Constant(LpcString.EMPTY);
    for (Typed part : each(template.parts(), scope)) {
      Expr piece =
          part.value() instanceof LpcString
              ? part.expr()
              : new Expr.Convert(template.at(), LpcType.Kind.STRING, part.expr());
      text = new Expr.Binary(template.at(), Operator.ADD, text, piece);
    }
    return new Typed(text, LpcType.STRING);
  }
}
