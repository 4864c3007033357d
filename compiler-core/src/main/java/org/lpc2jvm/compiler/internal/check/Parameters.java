package org.lpc2jvm.compiler.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Declaration;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.compiler.internal.typed.Local;
import org.lpc2jvm.runtime.internal.program.LpcType;

/** The checked parameters of a function, with the values of those that may be left out. */
record Parameters(List<Local> locals, Map<Local, Expr> defaults) {
  /** A JVM method takes 255 slots of arguments, and each parameter needs at least one. */
  private static final int MAX_PARAMETERS = 250;

  static Parameters declare(List<Declaration.Parameter> parameters, boolean rest, Scope scope) {
    List<Local> locals = new ArrayList<>();
    Map<Local, Expr> defaults = new LinkedHashMap<>();
    for (Declaration.Parameter parameter : parameters) {
      Position at = parameter.at();
      boolean untyped = parameter.type().is(LpcType.Kind.UNKNOWN);
      if (untyped) {
        scope.typeError(at, "Missing type for argument '" + parameter.name() + "'");
      }
      if (locals.size() == MAX_PARAMETERS) {
        scope.error(at, "Too many parameters; the limit is " + MAX_PARAMETERS);
      }
      Expr value =
          parameter.defaultValue() == null
              ? null
              : Pointers.defaultValue(at, parameter.defaultValue(), scope);
      Local local =
          scope.declare(
              at,
              parameter.name(),
              untyped ? LpcType.MIXED : parameter.type(),
              parameter.byReference());
      locals.add(local);
      if (value != null && !rest) {
        defaults.put(local, value);
      } else if (!defaults.isEmpty()) {
        scope.error(
            at, "Function arguments with default value closure must be specified continuously");
      }
    }
    return new Parameters(locals, defaults);
  }
}
