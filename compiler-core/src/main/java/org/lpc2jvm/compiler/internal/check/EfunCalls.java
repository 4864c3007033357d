package org.lpc2jvm.compiler.internal.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.efuns.EfunDefinition;
import org.lpc2jvm.compiler.internal.efuns.EfunSignature;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.runtime.internal.efun.Intrinsic;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.value.ValueType;

/** Checks calls of efuns against their signatures. */
final class EfunCalls {
  private EfunCalls() {}

  static Typed call(Position at, EfunDefinition efun, List<Typed> arguments, Scope scope) {
    EfunSignature signature = efun.signature();
    boolean spreads = CallSites.hasSpread(arguments);
    if (!spreads && arguments.size() < signature.leastArguments()) {
      return scope.error(at, "Too few arguments to '" + efun.name() + "'");
    }
    if (!spreads && arguments.size() > signature.mostArguments()) {
      return scope.error(at, "Too many arguments to '" + efun.name() + "'");
    }
    scope.defers |= efun.intrinsic() == Intrinsic.DEFER;
    return new Typed(
        new Expr.CallEfun(at, efun, arguments(at, efun, arguments, scope)), signature.returnType());
  }

  /**
   * The arguments, or the first few, converted between int and float where the efun takes only one.
   */
  static List<Expr> arguments(
      Position at, EfunDefinition efun, List<Typed> arguments, Scope scope) {
    List<Expr> converted = Expressions.exprs(arguments);
    List<EfunSignature.Parameter> parameters = efun.signature().parameters();
    // FluffOS leaves the arguments of an efun that takes any number to be checked at run time.
    int checked =
        scope.typed && !efun.signature().hasRest()
            ? Math.min(arguments.size(), parameters.size())
            : 0;
    for (int i = 0; i < checked && !(converted.get(i) instanceof Expr.Spread); i++) {
      Typed argument = arguments.get(i);
      LpcType wanted = bestFit(argument.type(), parameters.get(i).types());
      if (wanted == null) {
        scope.strictError(
            at,
            "Bad argument "
                + (i + 1)
                + " to efun "
                + efun.name()
                + "() ("
                + ValueType.describe(parameters.get(i).valueMask())
                + " vs "
                + argument.type()
                + ")");
      } else if (TypeRules.isNumber(argument.type())) {
        converted.set(i, Assignments.betweenNumbers(at, argument, wanted));
      }
    }
    return converted;
  }

  /** The efun that {@code efun::name} means, if there is one and the master allows it. */
  static @Nullable EfunDefinition overridden(Position at, String name, Scope scope) {
    Symbols program = scope.program;
    EfunDefinition efun = program.efuns.find(name.equals("new") ? "clone_object" : name);
    if (efun == null) {
      scope.error(at, "Unknown efun: " + name + Suggestions.near(name, program.efuns.names()));
    } else if (!program.host.mayOverride(program.file, at.file(), name)) {
      scope.error(at, "Invalid simulated efunction override");
    }
    return efun;
  }

  private static @Nullable LpcType bestFit(LpcType given, List<LpcType> accepted) {
    LpcType best = null;
    for (LpcType type : accepted) {
      if (type.equals(given) || (best == null && TypeRules.compatible(given, type))) {
        best = type;
      }
    }
    return best;
  }
}
