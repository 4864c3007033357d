package org.lpc2jvm.compiler.internal.lower;

import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.compiler.internal.typed.Expr;

/** Lowers the conditions of branches and loops. */
final class ConditionLowering {
  private ConditionLowering() {}

  /**
   * The whole condition of an {@code if} or a {@code ?:}. There FluffOS takes a {@code !} as the
   * opposite branch, so that {@code if (!x)} and {@code if (x == 0)} hold for 0.0.
   */
  static Node ofBranch(Expr expr, Lowering in) {
    return expr instanceof Expr.Unary not && not.operator() == Operator.NOT
        ? opposite(ofBranch(not.operand(), in))
        : test(expr, in);
  }

  /** Like {@link #ofBranch}, for a loop, where only the outermost {@code !} is taken so. */
  static Node ofLoop(Expr expr, Lowering in) {
    return expr instanceof Expr.Unary not && not.operator() == Operator.NOT
        ? opposite(test(not.operand(), in))
        : test(expr, in);
  }

  private static Node opposite(Node test) {
    return new Node.If(test, Node.Constant.ZERO, Node.of(1));
  }

  /** An expression of which only the truth is used. */
  private static Node test(Expr expr, Lowering in) {
    if (expr instanceof Expr.Binary binary && binary.operator() == Operator.AND) {
      return new Node.If(test(binary.left(), in), test(binary.right(), in), Node.Constant.ZERO);
    }
    if (expr instanceof Expr.Binary binary && binary.operator() == Operator.OR) {
      return new Node.If(test(binary.left(), in), Node.of(1), test(binary.right(), in));
    }
    return withoutRemainder(ExpressionLowering.borrowedIfLocal(expr, in));
  }

  /** Whether a power of two divides an int shows in its low bits, whatever its sign. */
  private static Node withoutRemainder(Node test) {
    return test instanceof Node.Primitive remainder
            && remainder.op() == Op.MODULO
            && remainder.children().get(1) instanceof Node.Constant constant
            && constant.value() instanceof Long divisor
            && Long.bitCount(divisor) == 1
        ? Node.primitive(
            Op.BIT_AND, 0, remainder.line(), remainder.children().get(0), Node.of(divisor - 1))
        : test;
  }
}
