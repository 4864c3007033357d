package org.lpc2jvm.compiler.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.runtime.internal.op.Form;
import org.lpc2jvm.runtime.internal.program.LpcType;

/** Lowers the assignments that can grow or shrink, in place, the array that they replace. */
final class ResizeLowering {
  private ResizeLowering() {}

  /** The new value for {@code v += w}, {@code v = v + w} or {@code v = v[x..y]}; else null. */
  static @Nullable Node resized(
      Expr.Assign assign, Lvalue variable, Temporaries held, Lowering in) {
    LpcType type = variable.variableType();
    if (type == null || Lvalue.inPlaceForm(type) != Form.IN_VARIABLE) {
      return null;
    }
    Expr value = assign.value();
    if (assign.operator() == Operator.ADD) {
      return isScalar(value)
          ? null
          : appended(assign.at(), Form.COMPOUND, variable, value, held, in);
    }
    if (assign.operator() != null) {
      return null;
    }
    if (value instanceof Expr.Slice slice
        && !slice.optional()
        && isSameVariable(slice.subject(), assign.target())) {
      List<Node> operands = new ArrayList<>(SubscriptLowering.bounds(slice, false, in));
      operands.add(variable.borrow());
      return new Node.Primitive(
          Op.SLICE, slice.form() | Form.IN_VARIABLE, in.line(slice.at()), operands);
    }
    // This reads the variable after the operand, which only a store in between could tell.
    if (value instanceof Expr.Binary sum
        && sum.operator() == Operator.ADD
        && isSameVariable(sum.left(), assign.target())
        && sum.right() instanceof Expr.ArrayOf more
        && Effects.storesNothing(more)) {
      return appended(sum.at(), Form.PLAIN, variable, more, held, in);
    }
    return null;
  }

  /** The value of an assignment. If that is {@code place = place[x..y]}, the range is told so. */
  static Node assigned(Expr.Assign assign, Lowering in) {
    Node value = ExpressionLowering.value(assign.value(), in);
    return assign.operator() == null
            && assign.value() instanceof Expr.Slice slice
            && looksAlike(slice.subject(), assign.target())
            && value instanceof Node.Primitive range
            && range.op() == Op.SLICE
        ? new Node.Primitive(Op.SLICE, range.form() | Form.REPLACED, range.line(), range.children())
        : value;
  }

  /** The {@code x} of {@code ({ x })}, which can be appended with no array around it. */
  static @Nullable Expr onlyItem(Expr value) {
    if (!(value instanceof Expr.ArrayOf array) || array.items().size() != 1) {
      return null;
    }
    Expr item = array.items().get(0);
    return item instanceof Expr.Spread ? null : item;
  }

  /** Whether two places are probably one. A wrong guess costs only time. */
  private static boolean looksAlike(Expr one, Expr other) {
    if (one instanceof Expr.TypeCheck check) {
      return looksAlike(check.operand(), other);
    }
    if (one instanceof Expr.Member a && other instanceof Expr.Member b) {
      return a.index() == b.index() && looksAlike(a.subject(), b.subject());
    }
    if (one instanceof Expr.Index a && other instanceof Expr.Index b) {
      return looksAlike(a.subject(), b.subject()) && looksAlike(a.index(), b.index());
    }
    if (one instanceof Expr.Constant a && other instanceof Expr.Constant b) {
      return a.value().equals(b.value());
    }
    return isSameVariable(one, other);
  }

  private static Node appended(
      Position at, int form, Lvalue variable, Expr more, Temporaries held, Lowering in) {
    Expr item = onlyItem(more);
    if (item != null) {
      return in.primitive(
          Op.PUSH,
          form | Form.IN_VARIABLE,
          at,
          ExpressionLowering.value(item, in),
          variable.borrow());
    }
    Node operand = held.hold(ExpressionLowering.value(more, in));
    return in.primitive(Op.ADD, form | Form.IN_VARIABLE, at, variable.borrow(), operand);
  }

  private static boolean isSameVariable(Expr one, Expr other) {
    if (one instanceof Expr.LocalVariable a && other instanceof Expr.LocalVariable b) {
      return a.local() == b.local();
    }
    return one instanceof Expr.GlobalVariable a
        && other instanceof Expr.GlobalVariable b
        && a.slot() == b.slot();
  }

  /** Whether a value is plainly a number or a string. */
  private static boolean isScalar(Expr value) {
    if (value instanceof Expr.Binary binary) {
      return binary.operator() == Operator.MULTIPLY
          || binary.operator() == Operator.DIVIDE
          || binary.operator() == Operator.MODULO;
    }
    return value instanceof Expr.Constant;
  }
}
