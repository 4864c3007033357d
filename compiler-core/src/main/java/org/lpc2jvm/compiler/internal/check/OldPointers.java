package org.lpc2jvm.compiler.internal.check;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.value.LpcString;

/**
 * The function pointers of early MudOS, which name their function in a string. Later drivers read
 * the same text as an expression, so it is a call here only where that expression would be
 * pointless.
 */
final class OldPointers {
  /** Efuns whose only use before a comma is to name an object. */
  private static final Set<String> FINDERS =
      Set.of(
          "this_object",
          "this_player",
          "previous_object",
          "environment",
          "find_object",
          "find_player",
          "find_living",
          "load_object",
          "present",
          "master",
          "file_name",
          "base_name");

  private OldPointers() {}

  /** The pointer for {@code (: "name" :)} or {@code (: object, "name" :)}; null for any other. */
  static @Nullable Typed check(Expression.Functional functional, Scope scope) {
    List<Expression> parts = functional.parts();
    if (parts.size() > 1) {
      return namesObject(parts.get(0), scope)
          ? Pointers.named(functional.at(), "call_other", parts, scope)
          : null;
    }
    String name =
        parts.get(0) instanceof Expression.Literal literal
                && literal.value() instanceof LpcString text
            ? text.toString()
            : "";
    if (scope.program.function(name) == null && !scope.program.definedAnywhere.contains(name)) {
      return null;
    }
    scope.usesObject = true;
    return new Typed(new Expr.LocalPointer(functional.at(), name, List.of()), LpcType.FUNCTION);
  }

  private static boolean namesObject(Expression first, Scope scope) {
    if (first instanceof Expression.Name name) {
      return Variables.exists(name.name(), scope);
    }
    if (first instanceof Expression.Call call) {
      return FINDERS.contains(call.name());
    }
    if (first instanceof Expression.Binary sum) {
      return sum.operator() == Operator.ADD;
    }
    return first instanceof Expression.Literal || first instanceof Expression.Index;
  }
}
