package org.lpc2jvm.compiler.internal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.runtime.internal.op.Slices;

/** Lowers reads of indices and slices, fusing a slice with a use that does not need it to exist. */
final class SubscriptLowering {
  private SubscriptLowering() {}

  static Node index(Expr.Index index, Lowering in) {
    Position at = index.at();
    if (index.optionality() == Expression.Optionality.UNLESS_ZERO) {
      return unlessZero(
          index.subject(),
          subject ->
              in.primitive(
                  Op.INDEX, index.form(), at, ExpressionLowering.value(index.index(), in), subject),
          in);
    }
    Node key = ExpressionLowering.value(index.index(), in);
    if (index.optionality() == Expression.Optionality.MAPPING_ONLY) {
      return in.primitive(
          Op.INDEX_IF_MAPPING, 0, at, key, ExpressionLowering.borrowed(index.subject(), in));
    }
    if (index.subject() instanceof Expr.Slice slice && !slice.optional()) {
      return onSlice(
          Op.SLICE_ITEM,
          slice,
          List.of(key, Node.of(index.form())),
          List.of(ExpressionLowering.borrowed(slice.subject(), in)),
          in);
    }
    return in.primitive(
        Op.INDEX,
        index.form(),
        at,
        key,
        asInner(LiteralLowering.readOnly(ExpressionLowering.borrowed(index.subject(), in))));
  }

  /** A subject, read in the way that suits an array or mapping within another. */
  static Node asInner(Node subject) {
    if (subject instanceof Node.Primitive item
        && (item.op() == Op.INDEX || item.op() == Op.INDEX_TO_CHANGE)) {
      return new Node.Primitive(
          item.op() == Op.INDEX ? Op.INNER : Op.INNER_TO_CHANGE,
          item.form(),
          item.line(),
          item.children());
    }
    return subject;
  }

  static Node slice(Expr.Slice slice, Lowering in) {
    if (slice.optional()) {
      return unlessZero(
          slice.subject(),
          subject -> onSlice(Op.SLICE, slice, List.of(), List.of(subject), in),
          in);
    }
    return onSlice(
        Op.SLICE, slice, List.of(), List.of(ExpressionLowering.borrowed(slice.subject(), in)), in);
  }

  /** {@code sizeof(value)}. */
  static Node size(Expr value, Position at, Lowering in) {
    if (value instanceof Expr.Slice slice && !slice.optional()) {
      return onSlice(
          Op.SLICE_SIZE,
          slice,
          List.of(),
          List.of(ExpressionLowering.borrowed(slice.subject(), in)),
          in);
    }
    return in.primitive(Op.SIZE, 0, at, ExpressionLowering.borrowed(value, in));
  }

  /** {@code left == right} if {@code left} is a slice, and otherwise null. */
  static @Nullable Node sliceEqual(Expr left, Expr right, Lowering in) {
    if (!(left instanceof Expr.Slice slice) || slice.optional()) {
      return null;
    }
    // The other operand runs after the subject is read, and may resize its variable.
    Node subject =
        right instanceof Expr.Constant
            ? ExpressionLowering.borrowed(slice.subject(), in)
            : ExpressionLowering.value(slice.subject(), in);
    return onSlice(
        Op.SLICE_EQUAL,
        slice,
        List.of(),
        List.of(subject, ExpressionLowering.value(right, in)),
        in);
  }

  /** The start, end and step of a slice, as ints. */
  static List<Node> bounds(Expr.Slice slice, boolean assigned, Lowering in) {
    int role = assigned ? Slices.ASSIGNED : 0;
    return List.of(
        bound(slice.start(), Slices.START + role, slice, in),
        bound(slice.end(), Slices.END + role, slice, in),
        bound(slice.step(), Slices.STEP, slice, in));
  }

  private static Node bound(Expr bound, int role, Expr.Slice slice, Lowering in) {
    Node value = ExpressionLowering.value(bound, in);
    return bound instanceof Expr.Constant constant && constant.value() instanceof Long
        ? value
        : in.primitive(Op.BOUND, role, slice.at(), value);
  }

  private static Node onSlice(
      Op op, Expr.Slice slice, List<Node> before, List<Node> after, Lowering in) {
    List<Node> operands = new ArrayList<>(before);
    operands.addAll(bounds(slice, false, in));
    operands.addAll(after);
    return new Node.Primitive(op, slice.form(), in.line(slice.at()), operands);
  }

  private static Node unlessZero(Expr subject, UnaryOperator<Node> subscript, Lowering in) {
    Temporaries held = new Temporaries();
    Node value = held.holdObject(ExpressionLowering.value(subject, in));
    return held.around(
        new Node.If(
            Node.primitive(Op.IS_ZERO, 0, 0, value),
            Node.Constant.UNDEFINED,
            subscript.apply(value)));
  }
}
