package org.lpc2jvm.compiler.internal.check;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;

/** Works out operators on constants, as the runtime would. */
final class ConstantFolder {
  private ConstantFolder() {}

  /** The result, or null if it is not a constant. A divisor must not be zero. */
  static @Nullable Object fold(Operator operator, @Nullable Object left, @Nullable Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return operator.onInts(a, b);
    }
    if (left instanceof Number a && right instanceof Number b) {
      return foldFloats(operator, a.doubleValue(), b.doubleValue());
    }
    if (operator == Operator.ADD && left instanceof LpcString a && right instanceof LpcString b) {
      return a.concat(b);
    }
    return null;
  }

  static @Nullable Object fold(Operator operator, @Nullable Object operand) {
    if (operand instanceof Long number) {
      return operator == Operator.NOT
          ? Values.of(number == 0)
          : Long.valueOf(operator == Operator.NEGATE ? -number : ~number);
    }
    return operator == Operator.NEGATE && operand instanceof Double number
        ? (Object) (-number)
        : null;
  }

  private static @Nullable Double foldFloats(Operator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      default -> null;
    };
  }
}
