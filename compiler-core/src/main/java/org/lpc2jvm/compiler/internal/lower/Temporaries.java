package org.lpc2jvm.compiler.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Variable;
import org.lpc2jvm.runtime.internal.program.LpcType;

/** Collects values that must be worked out once and in order, and then wraps their user. */
final class Temporaries {
  private final List<Variable> variables = new ArrayList<>();
  private final List<Node> values = new ArrayList<>();

  /** A node that gives the value again each time it is run. */
  Node hold(Node value) {
    return hold(Variable.temporary(), value);
  }

  /** Like {@link #hold}, for a value that is not going to be a number. */
  Node holdObject(Node value) {
    return hold(new Variable("", LpcType.OBJECT), value);
  }

  Node around(Node body) {
    Node whole = body;
    for (int i = variables.size() - 1; i >= 0; i--) {
      whole = new Node.Let(variables.get(i), values.get(i), whole);
    }
    return whole;
  }

  private Node hold(Variable variable, Node value) {
    if (value instanceof Node.Constant || value instanceof Node.Absent) {
      return value;
    }
    variables.add(variable);
    values.add(value);
    return new Node.Load(variable, false);
  }
}
