package org.lpc2jvm.compiler.internal.infer;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.lpc2jvm.compiler.internal.ir.DefiniteAssignment;
import org.lpc2jvm.compiler.internal.ir.Kinds;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.ir.Procedure;
import org.lpc2jvm.compiler.internal.ir.Variable;
import org.lpc2jvm.runtime.internal.op.Form;

/** What each variable and node of one procedure may be at run time, as {@link Kinds}. */
final class KindInference {
  /** What may count as an int: a destructed object is 0 too. */
  private static final int INT_LIKE = Kinds.INT | Kinds.UNDEFINED | Kinds.OTHER;

  private final Map<Variable, Integer> variables = new HashMap<>();
  private final Map<Node, Integer> settled = new IdentityHashMap<>();
  private boolean isSettled;

  KindInference(Procedure procedure, Usage usage, DefiniteAssignment assignment) {
    for (Variable parameter : procedure.parameters()) {
      variables.put(parameter, Kinds.ANY);
    }
    for (Variable unset : assignment.readUnassigned()) {
      variables.put(unset, Kinds.UNDEFINED);
    }
    while (!isSettled) {
      boolean changed = false;
      for (Usage.Assignment each : usage.assignments()) {
        int before = of(each.variable());
        int after = before == Kinds.ANY ? before : before | of(each.value());
        variables.put(each.variable(), after);
        changed |= after != before;
      }
      isSettled = !changed;
    }
  }

  int of(Variable variable) {
    return variables.getOrDefault(variable, 0);
  }

  /** The kinds of a node's value; none if it never gives one. */
  int of(Node node) {
    if (node instanceof Node.Load load) {
      return of(load.variable());
    }
    if (node instanceof Node.Constant constant) {
      return Kinds.of(constant.value());
    }
    Integer known = isSettled ? settled.get(node) : null;
    if (known == null) {
      known = compute(node);
      if (isSettled) {
        settled.put(node, known);
      }
    }
    return known;
  }

  private int compute(Node node) {
    if (node instanceof Node.Primitive primitive) {
      return ofPrimitive(primitive);
    }
    if (node instanceof Node.Sequence sequence) {
      return of(sequence.children().get(sequence.children().size() - 1));
    }
    if (node instanceof Node.Let let) {
      return of(let.body());
    }
    if (node instanceof Node.If choice) {
      return of(choice.then()) | of(choice.otherwise());
    }
    if (node instanceof Node.EfunCall call) {
      Class<?> result = call.efun().method().getReturnType();
      return result == double.class ? Kinds.FLOAT : result.isPrimitive() ? Kinds.INT : Kinds.ANY;
    }
    if (node instanceof Node.Pack || node instanceof Node.Absent) {
      return Kinds.OTHER;
    }
    return node instanceof Node.Call || node instanceof Node.Catch ? Kinds.ANY : Kinds.INT;
  }

  private int ofPrimitive(Node.Primitive primitive) {
    Op op = primitive.op();
    return switch (op) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, BIT_AND, BIT_OR, INCREMENT ->
          arithmetic(
              op,
              primitive.form(),
              of(primitive.children().get(0)),
              of(primitive.children().get(1)));
      case NEGATE -> arithmetic(op, Form.PLAIN, of(primitive.children().get(0)), Kinds.INT);
      case TO_INT ->
          Kinds.mayBe(of(primitive.children().get(0)), ~(Kinds.INT | Kinds.FLOAT))
              ? Kinds.INT | Kinds.UNDEFINED
              : Kinds.INT;
      case CHECK_TYPE -> of(primitive.children().get(0));
      default -> op.kinds();
    };
  }

  private static int arithmetic(Op op, int form, int left, int right) {
    if (left == 0 || right == 0) {
      return 0;
    }
    int result = Kinds.mayBe(left, INT_LIKE) && Kinds.mayBe(right, INT_LIKE) ? Kinds.INT : 0;
    if (Kinds.mayBe(left | right, Kinds.FLOAT) && op != Op.BIT_AND && op != Op.BIT_OR) {
      result |= Kinds.FLOAT;
    }
    if (op == Op.ADD
        && Kinds.mayBe(Form.has(form, Form.COMPOUND) ? left : left | right, Kinds.STRING)) {
      result |= Kinds.STRING;
    }
    if (op != Op.DIVIDE
        && Kinds.mayBe(left, Kinds.OTHER)
        && Kinds.mayBe(right, op == Op.ADD ? Kinds.OTHER | Kinds.STRING : Kinds.OTHER)) {
      result |= Kinds.OTHER;
    }
    // An operation that always fails must still be given a representation.
    return result == 0 ? Kinds.INT : result;
  }
}
