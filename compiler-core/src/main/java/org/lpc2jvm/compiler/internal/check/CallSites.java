package org.lpc2jvm.compiler.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lpc2jvm.compiler.internal.efuns.EfunDefinition;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.program.Access;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** Decides what each call reaches, and checks its arguments. */
final class CallSites {
  private static final String CALL_OTHER = "call_other";
  private static final String CLONE_OBJECT = "clone_object";

  private CallSites() {}

  static Typed call(Expression.Call call, Scope scope) {
    Position at = call.at();
    String name = call.name();
    String qualifier = call.qualifier();
    if (qualifier == null && (name.equals("sscanf") || name.equals("parse_command"))) {
      return scan(call, name.equals("sscanf") ? 2 : 3, scope);
    }
    List<Typed> arguments = Expressions.list(call.arguments(), true, scope);
    if (qualifier == null) {
      return unqualified(at, name, arguments, scope);
    }
    if (!qualifier.equals("efun")) {
      return inherited(at, qualifier, name, arguments, scope);
    }
    EfunDefinition efun = EfunCalls.overridden(at, name, scope);
    return efun == null ? Typed.INVALID : EfunCalls.call(at, efun, arguments, scope);
  }

  static Typed callOther(Expression.CallOther call, Scope scope) {
    List<Typed> arguments = new ArrayList<>();
    arguments.add(Expressions.check(call.receiver(), scope));
    arguments.add(Typed.constant(LpcString.of(call.name())));
    arguments.addAll(Expressions.list(call.arguments(), true, scope));
    return simulOrEfun(call.at(), CALL_OTHER, arguments, scope);
  }

  /** A call of the value of {@code function}. */
  static Typed evaluate(Position at, Typed function, List<Typed> arguments, Scope scope) {
    List<Typed> all = new ArrayList<>(arguments);
    all.add(0, function);
    return EfunCalls.call(
        at, Objects.requireNonNull(scope.program.efuns.find("evaluate")), all, scope);
  }

  static boolean hasSpread(List<Typed> arguments) {
    for (Typed argument : arguments) {
      if (argument.expr() instanceof Expr.Spread) {
        return true;
      }
    }
    return false;
  }

  private static Typed unqualified(Position at, String name, List<Typed> arguments, Scope scope) {
    Symbols program = scope.program;
    Symbols.Callable function = program.function(name);
    if (function != null) {
      return local(at, function, arguments, scope);
    }
    if (name.equals("new")) {
      return Typed.mixed(simulOrEfun(at, CLONE_OBJECT, arguments, scope).expr());
    }
    if (program.simulEfun(name) != null || program.efuns.isStandard(name)) {
      return simulOrEfun(at, name, arguments, scope);
    }
    Typed variable = Variables.holdsFunction(name, scope) ? Variables.find(at, name, scope) : null;
    if (variable != null) {
      return evaluate(at, variable, arguments, scope);
    }
    boolean definedLater = program.definedAnywhere.contains(name);
    EfunDefinition extension = program.efuns.find(name);
    if (extension != null && !definedLater) {
      return EfunCalls.call(at, extension, arguments, scope);
    }
    if (extension == null && definedLater && scope.typed) {
      scope.strictError(
          at,
          "Undefined function "
              + name
              + "; it is defined further down, so declare a prototype before this call");
    } else if (extension == null && !definedLater) {
      String advice =
          program.efuns.isRetired(name)
              ? "; it is no longer an efun: " + Dialect.adviceFor(Quirk.RETIRED_EFUNS)
              : Suggestions.near(name, program.callableNames());
      if (scope.typed) {
        return scope.error(at, "Undefined function " + name + advice);
      }
      scope.warn(
          at, "Undefined function " + name + " can only be called if an heir defines it" + advice);
    }
    scope.usesObject = true;
    return Typed.mixed(new Expr.CallLocal(at, name, Expressions.exprs(arguments)));
  }

  private static Typed simulOrEfun(Position at, String name, List<Typed> arguments, Scope scope) {
    ProgramInfo.Function simul = scope.program.simulEfun(name);
    if (simul != null) {
      return new Typed(
          new Expr.CallSimul(at, name, Expressions.exprs(arguments)), simul.returnType());
    }
    EfunDefinition efun = scope.program.efuns.find(name);
    return efun == null
        ? scope.error(at, "Undefined function " + name)
        : EfunCalls.call(at, efun, arguments, scope);
  }

  private static Typed local(
      Position at, Symbols.Callable callable, List<Typed> arguments, Scope scope) {
    ProgramInfo.Function function = callable.function();
    String name = function.name();
    if (callable.modifiers().access() == Access.HIDDEN) {
      return scope.error(at, "Illegal to call inherited private function '" + name + "'");
    }
    if (scope.typed && !function.returnType().is(LpcType.Kind.UNKNOWN)) {
      checkArguments(at, function, arguments, scope);
    }
    scope.usesObject = true;
    return new Typed(
        new Expr.CallLocal(at, name, Expressions.exprs(arguments)), function.returnType());
  }

  private static void checkArguments(
      Position at, ProgramInfo.Function function, List<Typed> arguments, Scope scope) {
    if (!function.modifiers().varargs() && !function.rest()) {
      if (hasSpread(arguments)) {
        scope.strictError(
            at,
            "Illegal to pass a variable number of arguments to non-varargs function '"
                + function.name()
                + "'");
      } else if (arguments.size() < function.required()) {
        scope.strictError(
            at,
            "Wrong number of arguments to '"
                + function.name()
                + "', expected: "
                + function.parameters().size()
                + ", minimum: "
                + function.required()
                + ", got: "
                + arguments.size());
      }
    }
    int checked = Math.min(arguments.size(), function.required() - (function.rest() ? 1 : 0));
    for (int i = 0; i < checked && !(arguments.get(i).expr() instanceof Expr.Spread); i++) {
      LpcType wanted = function.parameters().get(i);
      if (!TypeRules.compatible(arguments.get(i).type(), wanted)) {
        scope.strictError(
            at,
            "Bad type for argument "
                + (i + 1)
                + " of "
                + function.name()
                + " ("
                + wanted
                + " vs "
                + arguments.get(i).type()
                + ")");
      }
    }
  }

  /** {@code parent::name}, or with an empty qualifier the first inherit that has the function. */
  private static Typed inherited(
      Position at, String qualifier, String name, List<Typed> arguments, Scope scope) {
    Layout program = scope.program.inherited;
    for (int i = 0; i < program.parents().size(); i++) {
      Layout parent = program.parents().get(i);
      Layout.Member member = parent.function(name);
      if (member != null
          && member.function().isDefined()
          && (qualifier.isEmpty() || parent.info().objectName().endsWith("/" + qualifier))) {
        if (!member.modifiers().access().isAtLeast(Access.PROTECTED)) {
          return scope.error(at, "Called function '" + name + "' is private");
        }
        scope.usesObject = true;
        return new Typed(
            new Expr.CallInherited(at, i, name, Expressions.exprs(arguments)),
            member.function().returnType());
      }
    }
    return scope.error(
        at,
        "Unable to find the inherited function '"
            + name
            + "'"
            + (qualifier.isEmpty() ? "" : " in file '" + qualifier + "'")
            + Suggestions.near(name, program.functionNames()));
  }

  private static Typed scan(Expression.Call call, int inputCount, Scope scope) {
    List<Expression> arguments = call.arguments();
    if (arguments.size() < inputCount) {
      return scope.error(call.at(), "Too few arguments to '" + call.name() + "'");
    }
    List<Expr> inputs =
        Expressions.exprs(Expressions.each(arguments.subList(0, inputCount), scope));
    List<Expr> targets = new ArrayList<>();
    for (Expression target : arguments.subList(inputCount, arguments.size())) {
      targets.add(Assignments.target(target, scope).expr());
    }
    return new Typed(new Expr.Scan(call.at(), inputs, targets), LpcType.INT);
  }
}
