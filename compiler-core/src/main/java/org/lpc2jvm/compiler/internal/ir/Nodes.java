package org.lpc2jvm.compiler.internal.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Questions about whole trees. */
public final class Nodes {
  private Nodes() {}

  /** Whether the node or one within it passes the test. */
  public static boolean any(Node node, Predicate<Node> test) {
    if (test.test(node)) {
      return true;
    }
    for (Node child : node.children()) {
      if (any(child, test)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the node plainly ends in a return or a jump, so that nothing after it can run. */
  public static boolean leaves(Node node) {
    if (node instanceof Node.Sequence sequence) {
      return leaves(sequence.children().get(sequence.children().size() - 1));
    }
    return node instanceof Node.Return || node instanceof Node.Jump;
  }

  /** The node with each child replaced by what {@code change} makes of it. */
  public static Node mapChildren(Node node, UnaryOperator<Node> change) {
    List<Node> children = new ArrayList<>(node.children());
    children.replaceAll(change);
    return children.isEmpty() ? node : node.with(children);
  }
}
