package org.lpc2jvm.compiler.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Nodes;

/**
 * A JVM handler clears the operand stack, so nothing may wait on it while a {@code catch} runs.
 * Where an operand holds one, that operand and those before it go into temporaries first.
 */
final class CatchHoister {
  /** Whether the tree that was rewritten last holds a {@code catch}. */
  private boolean found;

  private CatchHoister() {}

  static Node hoist(Node body) {
    return Nodes.any(body, node -> node instanceof Node.Catch)
        ? new CatchHoister().rewrite(body)
        : body;
  }

  private Node rewrite(Node node) {
    List<Node> children = new ArrayList<>(node.children());
    int lastWithCatch = -1;
    for (int i = 0; i < children.size(); i++) {
      children.set(i, rewrite(children.get(i)));
      lastWithCatch = found ? i : lastWithCatch;
    }
    found = lastWithCatch >= 0 || node instanceof Node.Catch;
    if (lastWithCatch < 0) {
      return node;
    }
    Temporaries held = new Temporaries();
    if (node instanceof Node.Primitive
        || node instanceof Node.Call
        || node instanceof Node.EfunCall
        || node instanceof Node.Pack) {
      for (int i = 0; i <= lastWithCatch; i++) {
        children.set(i, held.hold(children.get(i)));
      }
    }
    return held.around(node.with(children));
  }
}
