package org.lpc2jvm.compiler.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.runtime.internal.op.Form;

/** Lowers everything that stores: assignments, increments and {@code sscanf}. */
final class AssignmentLowering {
  private AssignmentLowering() {}

  /** An assignment, which has a value only if it {@code isUsed}. */
  static Node assign(Expr.Assign assign, boolean isUsed, Lowering in) {
    Operator operator = assign.operator();
    Expr target = assign.target();
    if (operator != null && operator.shortCircuits()) {
      return conditional(assign, operator, in);
    }
    Temporaries held = new Temporaries();
    if (target instanceof Expr.LocalVariable || target instanceof Expr.GlobalVariable) {
      Lvalue variable = Lvalue.of(target, held, in);
      Node resized = ResizeLowering.resized(assign, variable, held, in);
      if (resized != null) {
        return held.around(
            isUsed
                ? Node.sequence(variable.store(resized), variable.load())
                : variable.store(resized));
      }
      if (operator == null) {
        return storing(variable, ResizeLowering.assigned(assign, in), isUsed);
      }
    }
    Expr pushed = operator == Operator.ADD ? ResizeLowering.onlyItem(assign.value()) : null;
    if (pushed != null) {
      Node item = held.hold(ExpressionLowering.value(pushed, in));
      Lvalue list = Lvalue.of(target, held, in);
      Node longer = in.primitive(Op.PUSH, Form.COMPOUND, assign.at(), item, list.load());
      return held.around(storing(list, longer, isUsed));
    }
    Node value = held.hold(ResizeLowering.assigned(assign, in));
    Lvalue place = Lvalue.of(target, held, in);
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
    Lvalue place = Lvalue.of(increment.target(), held, in);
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
      Lvalue place = Lvalue.of(target, ofTarget, in);
      steps.add(
          ofTarget.around(
              new Node.If(
                  Node.primitive(Op.IS_ABSENT, 0, 0, value),
                  place.claim(place.load()),
                  place.store(value))));
    }
    steps.add(Node.primitive(Op.SLOT, 0, 0, results));
    return held.around(new Node.Sequence(steps));
  }

  /** {@code ||=}, {@code &&=} or {@code ??=}, which alone settle their place before their value. */
  private static Node conditional(Expr.Assign assign, Operator operator, Lowering in) {
    Temporaries held = new Temporaries();
    Lvalue place =
        Effects.storesNothing(assign.value())
            ? Lvalue.of(assign.target(), held, in)
            : Lvalue.pinned(assign.target(), held, in);
    Node present = held.hold(place.load());
    Node store = storing(place, ExpressionLowering.value(assign.value(), in), true);
    return held.around(
        Node.sequence(place.claim(present), OperatorLowering.choose(operator, present, store)));
  }

  private static Node storing(Lvalue place, Node value, boolean isUsed) {
    if (!isUsed) {
      return place.store(value);
    }
    Temporaries held = new Temporaries();
    Node kept = held.hold(value);
    return held.around(Node.sequence(place.store(kept), kept));
  }
}
