package org.lpc2jvm.compiler.internal.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.ir.Kinds;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.ir.Procedure;
import org.lpc2jvm.compiler.internal.ir.Rep;
import org.lpc2jvm.compiler.internal.ir.Variable;
import org.lpc2jvm.runtime.internal.op.Form;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.value.ValueType;

/** How one procedure uses its variables. */
final class Usage {
  /** A value that a variable is given. */
  record Assignment(Variable variable, Node value) {}

  private final List<Assignment> assignments = new ArrayList<>();
  private final Map<Variable, Node> temporaries = new HashMap<>();
  private final Set<Variable> inArithmetic = new HashSet<>();
  private final Set<Variable> resized = new HashSet<>();
  private final List<Node> results = new ArrayList<>();

  Usage(Procedure procedure) {
    visit(procedure.body());
  }

  List<Assignment> assignments() {
    return assignments;
  }

  /** The first value of a temporary, or null for any other variable. */
  @Nullable Node valueOf(Variable variable) {
    return temporaries.get(variable);
  }

  /** Whether an array in the variable may grow or shrink in place, or a string be written. */
  boolean isResized(Variable variable) {
    return resized.contains(variable);
  }

  /** Whether the variable probably holds numbers, going by its declaration or else its uses. */
  boolean looksNumeric(Variable variable) {
    return isNumeric(variable.declared(), inArithmetic.contains(variable));
  }

  /** Whether the procedure probably returns numbers. */
  boolean returnsNumbers(LpcType declared) {
    boolean computes = false;
    for (Node result : results) {
      computes |= givesNumber(result);
    }
    return isNumeric(declared, computes);
  }

  private static boolean isNumeric(LpcType declared, boolean usedSo) {
    if (declared.is(LpcType.Kind.INT) || declared.is(LpcType.Kind.FLOAT)) {
      return true;
    }
    return usedSo && declared.valueMask() == ValueType.ANY;
  }

  private boolean givesNumber(Node node) {
    if (node instanceof Node.If choice) {
      return givesNumber(choice.then()) || givesNumber(choice.otherwise());
    }
    if (node instanceof Node.Load load) {
      return looksNumeric(load.variable());
    }
    return node instanceof Node.Primitive primitive
        && isArithmetic(primitive)
        && primitive.op().overloads().get(0).result() != Rep.BOOLEAN;
  }

  private boolean isArithmetic(Node.Primitive primitive) {
    if (primitive.op() != Op.ADD && primitive.op() != Op.SUBTRACT) {
      return primitive.op().isArithmetic();
    }
    // These two serve strings and arrays as often as numbers, so an operand has to tell.
    for (Node operand : primitive.children()) {
      if (operand instanceof Node.Constant constant
          ? constant.value() instanceof Number
          : isPlainlyNumber(operand)) {
        return true;
      }
    }
    return primitive.op() == Op.SUBTRACT
        && !(primitive.children().get(1) instanceof Node.Primitive right
            && right.op().kinds() == Kinds.OTHER);
  }

  private boolean isPlainlyNumber(Node operand) {
    if (operand instanceof Node.Load load) {
      Node value = temporaries.get(load.variable());
      return value != null ? isPlainlyNumber(value) : looksNumeric(load.variable());
    }
    return operand instanceof Node.Primitive primitive
        && primitive.op() != Op.SUBTRACT
        && (primitive.op().isArithmetic() || primitive.op() == Op.SIZE);
  }

  private void visit(Node node) {
    if (node instanceof Node.Let let) {
      temporaries.put(let.variable(), let.value());
    }
    for (Node child : node.children()) {
      visit(child);
      if (node instanceof Node.Let let && child == let.value()) {
        assignments.add(new Assignment(let.variable(), child));
      }
    }
    if (node instanceof Node.Store store) {
      assignments.add(new Assignment(store.variable(), store.value()));
      if (givesNumber(store.value())) {
        inArithmetic.add(store.variable());
      }
    } else if (node instanceof Node.Return result) {
      results.add(result.value());
    } else if (node instanceof Node.Primitive primitive) {
      visitOperands(primitive);
    }
  }

  private void visitOperands(Node.Primitive primitive) {
    Op op = primitive.op();
    boolean resizes =
        (op == Op.ADD
                || op == Op.PUSH
                || op == Op.SLICE
                || op == Op.SET_SLICE
                || op == Op.SET_INDEX)
            && Form.has(primitive.form(), Form.IN_VARIABLE | Form.IN_TEXT_VARIABLE);
    boolean arithmetic = isArithmetic(primitive);
    for (Node operand : primitive.children()) {
      if (operand instanceof Node.Load load) {
        if (arithmetic) {
          inArithmetic.add(load.variable());
        }
        if (resizes && load.borrowed()) {
          resized.add(load.variable());
        }
      }
    }
  }
}
