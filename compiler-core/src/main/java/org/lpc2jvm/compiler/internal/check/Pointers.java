package org.lpc2jvm.compiler.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.efuns.EfunDefinition;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.compiler.internal.typed.Local;
import org.lpc2jvm.compiler.internal.typed.Stmt;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;

/** Checks function pointers. Each but a pointer to a local function gets a routine of its own. */
final class Pointers {
  /** The most {@code $1} parameters in one functional, and the most {@code $(…)} values. */
  static final int MAX_ARGUMENTS = 120;

  private Pointers() {}

  /** {@code (: … :)}: a function's name with any bound arguments, or else an expression. */
  static Typed functional(Expression.Functional functional, Scope scope) {
    Position at = functional.at();
    List<Expression> parts = functional.parts();
    Typed old =
        scope.program.config.has(Quirk.OLD_POINTERS) ? OldPointers.check(functional, scope) : null;
    if (old != null) {
      return old;
    }
    if (parts.get(0) instanceof Expression.Name first) {
      String name = first.name();
      boolean isVariable = Variables.exists(name, scope);
      if (isVariable && parts.size() > 1) {
        return scope.error(at, "Can't give parameters to functional");
      }
      Typed pointer = isVariable ? null : named(at, name, parts.subList(1, parts.size()), scope);
      if (pointer != null) {
        return pointer;
      }
    }
    Scope inner = scope.inner(Scope.Kind.FUNCTIONAL);
    Typed value =
        Expressions.check(
            parts.size() == 1 ? parts.get(0) : new Expression.Comma(at, parts), inner);
    if (value.value() instanceof LpcString) {
      scope.warn(at, "Function pointer returning string constant is NOT a function call");
    }
    List<Local> parameters = new ArrayList<>(inner.captured.keySet());
    parameters.addAll(inner.arguments);
    int entry = define(at, inner, parameters, false, new Stmt.Return(at, value.expr()));
    return closure(
        at,
        kindOf(inner),
        entry,
        sketch(inner.arguments.size()),
        List.copyOf(inner.captured.values()));
  }

  static Typed anonymous(Expression.AnonymousFunction function, Scope scope) {
    Scope inner = scope.inner(Scope.Kind.ANONYMOUS);
    List<Local> parameters =
        Parameters.declare(function.parameters(), function.rest(), inner).locals();
    int entry =
        define(
            function.at(),
            inner,
            parameters,
            function.rest(),
            Statements.check(function.body(), inner));
    return closure(function.at(), kindOf(inner), entry, sketch(parameters.size()), List.of());
  }

  static Typed efunPointer(Expression.EfunPointer pointer, Scope scope) {
    EfunDefinition efun = EfunCalls.overridden(pointer.at(), pointer.name(), scope);
    return efun == null
        ? Typed.INVALID
        : toEfun(pointer.at(), efun, boundArguments(pointer.arguments(), scope), scope);
  }

  /** A pointer to the function, simul_efun or efun of this name; null if there is none. */
  static @Nullable Typed named(Position at, String name, List<Expression> bound, Scope scope) {
    Symbols program = scope.program;
    boolean isSimul = program.simulEfun(name) != null;
    if (program.function(name) != null
        || (!isSimul
            && !program.efuns.isStandard(name)
            && program.definedAnywhere.contains(name))) {
      scope.usesObject = true;
      return new Typed(
          new Expr.LocalPointer(at, name, Expressions.exprs(boundArguments(bound, scope))),
          LpcType.FUNCTION);
    }
    if (isSimul) {
      List<Expr> arguments = Expressions.exprs(boundArguments(bound, scope));
      return forwarding(
          at,
          LpcFunction.Kind.SIMUL,
          name,
          all -> new Expr.CallSimul(at, name, all),
          arguments,
          scope);
    }
    EfunDefinition efun = program.efuns.find(name);
    return efun == null ? null : toEfun(at, efun, boundArguments(bound, scope), scope);
  }

  /**
   * The value of a parameter that was left out. It is written as a functional, sees no locals, and
   * runs as the calling object unless it needs this one.
   */
  static Expr defaultValue(Position at, Expression value, Scope scope) {
    Scope inner = scope.inner(Scope.Kind.FUNCTIONAL);
    Expr checked = Expressions.value(value, inner);
    if (!inner.arguments.isEmpty() || !inner.captured.isEmpty()) {
      scope.error(at, "A default value cannot use $1 or $()");
    }
    if (inner.hasDeclared) {
      scope.error(at, "A default value cannot declare a variable");
    }
    if (inner.usesObject || checked instanceof Expr.Constant) {
      return checked;
    }
    int entry = define(at, inner, List.of(), false, new Stmt.Return(at, checked));
    return new Expr.AsCaller(at, closure(at, kindOf(inner), entry, sketch(0), List.of()).expr());
  }

  /**
   * Bound arguments are evaluated when the pointer is made, which is all that {@code $(…)} asks
   * for.
   */
  private static List<Typed> boundArguments(List<Expression> bound, Scope scope) {
    List<Expression> plain = new ArrayList<>(bound.size());
    for (Expression argument : bound) {
      // Within a functional, it is that one which captures the value.
      plain.add(
          argument instanceof Expression.Captured captured && scope.kind != Scope.Kind.FUNCTIONAL
              ? captured.value()
              : argument);
    }
    return Expressions.list(plain, false, scope);
  }

  private static Typed toEfun(Position at, EfunDefinition efun, List<Typed> bound, Scope scope) {
    if (bound.size() > efun.signature().mostArguments() && !CallSites.hasSpread(bound)) {
      return scope.error(at, "Too many arguments to " + efun.name());
    }
    return forwarding(
        at,
        LpcFunction.Kind.EFUN,
        efun.name(),
        all -> new Expr.CallEfun(at, efun, all),
        EfunCalls.arguments(at, efun, bound, scope),
        scope);
  }

  /** A pointer to a routine that passes all its arguments on to {@code call}. */
  private static Typed forwarding(
      Position at,
      LpcFunction.Kind kind,
      String name,
      Function<List<Expr>, Expr> call,
      List<Expr> bound,
      Scope scope) {
    Local arguments = new Local("$arguments", LpcType.MIXED_ARRAY, false);
    Stmt body =
        new Stmt.Return(
            at, call.apply(List.of(new Expr.Spread(at, new Expr.LocalVariable(arguments)))));
    return closure(
        at,
        kind,
        define(at, scope.inner(Scope.Kind.FUNCTIONAL), List.of(arguments), true, body),
        name,
        bound);
  }

  private static int define(
      Position at, Scope inner, List<Local> parameters, boolean rest, Stmt body) {
    int entry = inner.program.reserveEntry();
    inner.program.define(
        entry,
        inner.routine(
            at, inner.function + Names.CLOSURE + entry, parameters, Map.of(), rest, body));
    if (inner.outer != null) {
      inner.outer.usesObject |= inner.usesObject;
    }
    return entry;
  }

  private static Typed closure(
      Position at, LpcFunction.Kind kind, int entry, String sketch, List<Expr> bound) {
    return new Typed(new Expr.Closure(at, kind, entry, sketch, bound), LpcType.FUNCTION);
  }

  private static LpcFunction.Kind kindOf(Scope inner) {
    return inner.usesObject ? LpcFunction.Kind.OWN_FUNCTIONAL : LpcFunction.Kind.FUNCTIONAL;
  }

  private static String sketch(int parameterCount) {
    StringJoiner sketch = new StringJoiner(", ", "<code>(", ")");
    for (int i = 1; i <= parameterCount; i++) {
      sketch.add("$" + i);
    }
    return sketch.toString();
  }
}
