package org.lpc2jvm.compiler.internal.check;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.compiler.internal.typed.Local;
import org.lpc2jvm.runtime.internal.program.LpcType;

/** A checked expression with its static type. */
record Typed(Expr expr, LpcType type) {
  /** Stands in for an expression whose error has been reported. */
  static final Typed INVALID =
      new Typed(new Expr.LocalVariable(new Local("", LpcType.MIXED, false)), LpcType.MIXED);

  /** A constant. A written 0 has no type of its own, as it also means "no value". */
  static Typed constant(Object value) {
    LpcType type =
        value instanceof Long number
            ? (number == 0 ? LpcType.MIXED : LpcType.INT)
            : value instanceof Double ? LpcType.FLOAT : LpcType.STRING;
    return new Typed(new Expr.Constant(value), type);
  }

  /** A constant that was worked out from this one. Even a zero is then an int, if this was. */
  Typed foldedTo(Object result) {
    return result instanceof Long && type.is(LpcType.Kind.INT)
        ? new Typed(new Expr.Constant(result), type)
        : constant(result);
  }

  static Typed mixed(Expr expr) {
    return new Typed(expr, LpcType.MIXED);
  }

  /** The constant value, or null. */
  @Nullable Object value() {
    return expr instanceof Expr.Constant constant ? constant.value() : null;
  }

  boolean isZero() {
    return value() instanceof Long number && number == 0;
  }

  boolean isNegative() {
    return value() instanceof Long number && number < 0;
  }
}
