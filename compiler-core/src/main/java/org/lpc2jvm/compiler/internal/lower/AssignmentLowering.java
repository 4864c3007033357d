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
import org.lpc2jvm.runtime.internal.value.ValueType;

/** Lowers everything that stores: assignments, increments and {@code sscanf}. */
final class AssignmentLowering {
  private AssignmentLowering() {}

  /** An assignment, which has a value only if it {@code isUsed}. */
  static Node assign(Expr.Assign assign, boolean isUsed, Lowering in) {
    Operator operator = assign.operator();
    Expr target = assign.target();
    Temporaries held = new Temporaries();
    if (operator != null && operator.shortCircuits()) {
      Place place = Place.of(target, held, in);
      Node present = held.hold(place.load());
      return held.around(
          OperatorLowering.choose(
              operator,
              present,
              storing(place, ExpressionLowering.value(assign.value(), in), true)));
    }
    if (target instanceof Expr.LocalVariable || target instanceof Expr.GlobalVariable) {
      Place variable = Place.of(target, held, in);
      Node resized = resized(assign, variable, held, in);
      if (resized != null) {
        return held.around(
            isUsed
                ? Node.sequence(variable.store(resized), variable.load())
                : variable.store(resized));
      }
      if (operator == null) {
        return storing(variable, ExpressionLowering.value(assign.value(), in), isUsed);
      }
    }
    Node value = held.hold(ExpressionLowering.value(assign.value(), in));
    Place place = Place.of(target, held, in);
    if (operator == null) {
      return held.around(isUsed ? Node.sequence(place.store(value), value) : place.store(value));
    }
    return held.around(
        storing(
            place,
            OperatorLowering.apply(operator, Form.COMPOUND, assign.at(), place.load(), value, in),
            isUsed));
  }

  static Node increment(Expr.Increment increment, boolean isUsed, Lowering in) {
    Temporaries held = new Temporaries();
    Place place = Place.of(increment.target(), held, in);
    boolean givesOld = isUsed && !increment.prefix();
    Node old = givesOld ? held.hold(place.load()) : place.load();
    Node changed = in.primitive(Op.INCREMENT, 0, increment.at(), old, Node.of(increment.step()));
    if (!givesOld) {
      return held.around(storing(place, changed, isUsed));
    }
    // Negating twice turns the undefined zero into a plain one, and changes no other number.
    Node negated = in.primitive(Op.NEGATE, 0, increment.at(), old);
    return held.around(
        Node.sequence(place.store(changed), in.primitive(Op.NEGATE, 0, increment.at(), negated)));
  }

  /**
   * The runtime matches, and each target that it found a value for is then assigned as by {@code
   * =}.
   */
  static Node scan(Expr.Scan scan, Lowering in) {
    Temporaries held = new Temporaries();
    Op op = scan.inputs().size() == 2 ? Op.SSCANF : Op.PARSE_COMMAND;
    Node results =
        held.holdObject(
            new Node.Primitive(
                op,
                scan.targets().size(),
                in.line(scan.at()),
                ExpressionLowering.values(scan.inputs(), in)));
    List<Node> steps = new ArrayList<>();
    for (Expr target : scan.targets()) {
      Node value = Node.primitive(Op.SLOT, steps.size() + 1, 0, results);
      Temporaries ofTarget = new Temporaries();
      Node store = Place.of(target, ofTarget, in).store(value);
      steps.add(
          ofTarget.around(
              new Node.If(Node.primitive(Op.IS_ABSENT, 0, 0, value), Node.Constant.ZERO, store)));
    }
    steps.add(Node.primitive(Op.SLOT, 0, 0, results));
    return held.around(new Node.Sequence(steps));
  }

  private static Node storing(Place place, Node value, boolean isUsed) {
    if (!isUsed) {
      return place.store(value);
    }
    Temporaries held = new Temporaries();
    Node kept = held.hold(value);
    return held.around(Node.sequence(place.store(kept), kept));
  }

  /**
   * The new value for {@code v += w}, {@code v = v + w} or {@code v = v[x..y]}, made in a way that
   * can grow or shrink an array that only {@code v} holds. Null for any other assignment.
   */
  private static @Nullable Node resized(
      Expr.Assign assign, Place variable, Temporaries held, Lowering in) {
    LpcType type = variable.variableType();
    if (type == null
        || !(type.array() || type.is(LpcType.Kind.BUFFER) || type.valueMask() == ValueType.ANY)) {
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
    // The variable is then read after the operand instead of before, which only a store in between
    // could tell.
    if (value instanceof Expr.Binary sum
        && sum.operator() == Operator.ADD
        && isSameVariable(sum.left(), assign.target())
        && sum.right() instanceof Expr.ArrayOf more
        && storesNothing(more)) {
      return appended(sum.at(), Form.PLAIN, variable, more, held, in);
    }
    return null;
  }

  private static Node appended(
      Position at, int form, Place variable, Expr more, Temporaries held, Lowering in) {
    if (more instanceof Expr.ArrayOf array
        && array.items().size() == 1
        && !(array.items().get(0) instanceof Expr.Spread)) {
      return in.primitive(
          Op.PUSH,
          form | Form.IN_VARIABLE,
          at,
          ExpressionLowering.value(array.items().get(0), in),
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

  private static boolean storesNothing(Expr expr) {
    if (expr instanceof Expr.ArrayOf array) {
      return array.items().stream().allMatch(AssignmentLowering::storesNothing);
    }
    if (expr instanceof Expr.Binary binary) {
      return storesNothing(binary.left()) && storesNothing(binary.right());
    }
    if (expr instanceof Expr.Index index) {
      return storesNothing(index.subject()) && storesNothing(index.index());
    }
    return expr instanceof Expr.Constant
        || expr instanceof Expr.LocalVariable
        || expr instanceof Expr.GlobalVariable;
  }
}
