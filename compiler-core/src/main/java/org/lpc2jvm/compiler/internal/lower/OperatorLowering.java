package org.lpc2jvm.compiler.internal.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.runtime.internal.op.Form;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** Lowers unary and binary operators. */
final class OperatorLowering {
  private OperatorLowering() {}

  static Node unary(Expr.Unary unary, Lowering in) {
    Op op =
        unary.operator() == Operator.NOT
            ? Op.IS_ZERO
            : unary.operator() == Operator.NEGATE ? Op.NEGATE : Op.COMPLEMENT;

    return in.primitive(op, 0, unary.at(), ExpressionLowering.borrowedIfLocal(unary.operand(), in));
  }

  static Node binary(Expr.Binary binary, Lowering in) {
    Operator operator = binary.operator();
    Position at = binary.at();
    if (operator == Operator.ADD) {
      return sum(binary, in);
    }
    if (operator == Operator.EQUAL) {
      return equal(binary, in);
    }
    if (operator == Operator.NOT_EQUAL) {
      return in.primitive(Op.IS_ZERO, 0, at, equal(binary, in));
    }
    Node left = ExpressionLowering.value(binary.left(), in);
    Node right = ExpressionLowering.value(binary.right(), in);
    if (!operator.shortCircuits()) {
      return apply(operator, Form.PLAIN, at, left, right, in);
    }
    Temporaries held = new Temporaries();
    return held.around(choose(operator, held.hold(left), right));
  }

  /** {@code &&}, {@code ||} or {@code ??}, whose left operand can be run more than once. */
  static Node choose(Operator operator, Node left, Node right) {
    return switch (operator) {
      case AND -> new Node.If(left, right, left);
      case OR -> new Node.If(left, left, right);
      default -> new Node.If(Node.primitive(Op.IS_UNDEFINED, 0, 0, left), right, left);
    };
  }

  /** An operator that evaluates both operands. */
  static Node apply(Operator operator, int form, Position at, Node left, Node right, Lowering in) {
    Op op = opOf(operator);
    if (op != Op.MODULO && op != Op.BIT_XOR && op != Op.SHIFT_LEFT && op != Op.SHIFT_RIGHT) {
      return in.primitive(op, form, at, left, right);
    }
    String symbol = operator + (Form.has(form, Form.COMPOUND) ? "=" : "");
    return in.primitive(
        op,
        form,
        at,
        intOperand(left, "1" + symbol, at, in),
        intOperand(right, "2" + symbol, at, in));
  }

  private static Node intOperand(Node operand, String description, Position at, Lowering in) {
    return operand instanceof Node.Constant constant && constant.value() instanceof Long
        ? operand
        : in.primitive(Op.INT_OPERAND, 0, at, operand, new Node.Constant(description));
  }

  private static Node equal(Expr.Binary binary, Lowering in) {
    Node fused = SubscriptLowering.sliceEqual(binary.left(), binary.right(), in);
    if (fused == null && binary.left() instanceof Expr.Constant) {
      fused = SubscriptLowering.sliceEqual(binary.right(), binary.left(), in);
    }
    return fused != null
        ? fused
        : in.primitive(
            Op.EQUAL,
            0,
            binary.at(),
            ExpressionLowering.value(binary.left(), in),
            ExpressionLowering.value(binary.right(), in));
  }

  /** A chain of {@code +}. From its first string constant on, it is one concatenation. */
  private static Node sum(Expr.Binary last, Lowering in) {
    Deque<Expr.Binary> chain = new ArrayDeque<>();
    Expr first = last;
    while (first instanceof Expr.Binary binary && binary.operator() == Operator.ADD) {
      chain.push(binary);
      first = binary.left();
    }
    Node sum = ExpressionLowering.value(first, in);
    while (!chain.isEmpty()) {
      Expr.Binary next = chain.peek();
      if (chain.size() > 1 && (isString(next.right()) || isString(next.left()))) {
        break;
      }
      sum =
          in.primitive(
              Op.ADD,
              Form.PLAIN,
              next.at(),
              sum,
              ExpressionLowering.value(chain.pop().right(), in));
    }
    if (chain.isEmpty()) {
      return sum;
    }
    List<Node> pieces = new ArrayList<>(List.of(sum));
    for (Expr.Binary next : chain) {
      pieces.add(ExpressionLowering.value(next.right(), in));
    }
    return in.primitive(Op.CONCATENATE, 0, last.at(), LiteralLowering.packNodes(pieces));
  }

  private static boolean isString(Expr expr) {
    return expr instanceof Expr.Constant constant && constant.value() instanceof LpcString;
  }

  private static Op opOf(Operator operator) {
    return switch (operator) {
      case ADD -> Op.ADD;
      case SUBTRACT -> Op.SUBTRACT;
      case MULTIPLY -> Op.MULTIPLY;
      case DIVIDE -> Op.DIVIDE;
      case MODULO -> Op.MODULO;
      case BIT_AND -> Op.BIT_AND;
      case BIT_OR -> Op.BIT_OR;
      case BIT_XOR -> Op.BIT_XOR;
      case SHIFT_LEFT -> Op.SHIFT_LEFT;
      case SHIFT_RIGHT -> Op.SHIFT_RIGHT;
      case LESS -> Op.LESS;
      case LESS_EQUAL -> Op.LESS_EQUAL;
      case GREATER -> Op.GREATER;
      case GREATER_EQUAL -> Op.GREATER_EQUAL;
      default -> throw new IllegalArgumentException(operator.name());
    };
  }
}
