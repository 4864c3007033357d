package org.lpc2jvm.compiler.internal.check;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.compiler.internal.typed.Local;
import org.lpc2jvm.runtime.internal.program.Access;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.LpcType;

/** Resolves the names of variables. */
final class Variables {
  private Variables() {}

  /** The local or global that a name means, or null. */
  static @Nullable Typed find(Position at, String name, Scope scope) {
    Local local = scope.local(name);
    if (local != null) {
      return new Typed(new Expr.LocalVariable(local), local.type());
    }
    if (scope.isOuterLocal(name)) {
      return scope.error(
          at,
          "Illegal to use local variable in functional; write $("
              + name
              + ") for its present value");
    }
    Layout.Global global = scope.program.global(name);
    if (global == null) {
      return null;
    }
    if (global.modifiers().access() == Access.HIDDEN) {
      return scope.error(at, "Illegal to use private variable '" + name + "'");
    }
    scope.usesObject = true;
    return new Typed(new Expr.GlobalVariable(global.slot(), global.type()), global.type());
  }

  static boolean exists(String name, Scope scope) {
    return scope.local(name) != null
        || scope.isOuterLocal(name)
        || scope.program.global(name) != null;
  }

  /** Whether a name means a variable declared as {@code function}, which can be called. */
  static boolean holdsFunction(String name, Scope scope) {
    Local local = scope.local(name);
    Layout.Global global = scope.program.global(name);
    LpcType type = local != null ? local.type() : global != null ? global.type() : LpcType.MIXED;
    return type.is(LpcType.Kind.FUNCTION) || scope.isOuterLocal(name);
  }

  /** Reports a name that means nothing, and declares it so that it is reported only once. */
  static Typed undefined(Position at, String name, Scope scope) {
    Set<String> names = scope.program.globalNames();
    names.addAll(scope.localNames());
    String advice =
        scope.outer != null && scope.outer.local(name) != null
            ? "; an anonymous function cannot see the locals around it"
            : Suggestions.near(name, names);
    scope.declare(at, name, LpcType.MIXED, false);
    return scope.error(at, "Undefined variable '" + name + "'" + advice);
  }

  /** {@code $1}, {@code $2} and so on. */
  static Typed argument(Expression.Argument argument, Scope scope) {
    if (scope.kind != Scope.Kind.FUNCTIONAL) {
      return scope.error(argument.at(), "$var illegal outside of function pointer");
    }
    if (argument.number() > Pointers.MAX_ARGUMENTS) {
      return scope.error(
          argument.at(),
          "In function parameter $num, num must be from 1 to " + Pointers.MAX_ARGUMENTS);
    }
    while (scope.arguments.size() < argument.number()) {
      scope.arguments.add(new Local("$" + (scope.arguments.size() + 1), LpcType.MIXED, false));
    }
    return Typed.mixed(new Expr.LocalVariable(scope.arguments.get(argument.number() - 1)));
  }

  /** {@code $(value)}, which is evaluated where the functional is made. */
  static Typed captured(Expression.Captured captured, Scope scope) {
    if (scope.kind != Scope.Kind.FUNCTIONAL || scope.outer == null) {
      return scope.error(captured.at(), "$var illegal outside of function pointer");
    }
    if (scope.captured.size() == Pointers.MAX_ARGUMENTS) {
      return scope.error(captured.at(), "Too many $() values in one functional");
    }
    Typed value = Expressions.check(captured.value(), scope.outer);
    Local parameter = new Local("$captured" + scope.captured.size(), value.type(), false);
    scope.captured.put(parameter, value.expr());
    return new Typed(new Expr.LocalVariable(parameter), value.type());
  }
}
