package org.lpc2jvm.compiler.internal.ir;

import java.util.List;
import org.lpc2jvm.runtime.internal.program.LpcType;

/**
 * What becomes one JVM method.
 *
 * @param required how many parameters get the undefined zero if left out; later ones get {@link
 *     Node#ABSENT}
 * @param rest whether the last parameter collects the remaining arguments
 * @param isPart whether this is a piece of a split procedure, and so no call of its own
 */
public record Procedure(
    String name,
    int line,
    LpcType returnType,
    List<Variable> parameters,
    int required,
    boolean rest,
    boolean isPart,
    Node body) {
  /** Whether no other LPC can run within this, so that it need not count itself as running. */
  public boolean isLeaf() {
    return !isPart && !Nodes.any(body, Procedure::mayRunLpc);
  }

  private static boolean mayRunLpc(Node node) {
    if (node instanceof Node.Primitive primitive) {
      return primitive.op().mayRunLpc();
    }
    if (node instanceof Node.EfunCall call) {
      return call.efun().takesWorld();
    }
    return node instanceof Node.Call
        || node instanceof Node.Catch
        || node instanceof Node.Deferring;
  }

  public Procedure withBody(Node newBody) {
    return new Procedure(name, line, returnType, parameters, required, rest, isPart, newBody);
  }
}
