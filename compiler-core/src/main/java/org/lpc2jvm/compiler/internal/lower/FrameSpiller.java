package org.lpc2jvm.compiler.internal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.ir.DefiniteAssignment;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Nodes;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.ir.Procedure;
import org.lpc2jvm.compiler.internal.ir.Variable;

/**
 * Moves the variables that the parts of a split procedure share into an array that they all get.
 */
final class FrameSpiller {
  private final Variable frame;
  private final Map<Variable, Procedure> firstUser = new HashMap<>();
  private final Map<Variable, Integer> slots = new LinkedHashMap<>();

  FrameSpiller(Variable frame) {
    this.frame = frame;
  }

  /** Rewrites the procedure, and adds its rewritten parts to {@code output}. */
  Procedure spill(Procedure whole, List<Procedure> parts, List<Procedure> output) {
    for (Variable parameter : whole.parameters()) {
      firstUser.put(parameter, whole);
    }
    findShared(whole.body(), whole);
    for (Procedure part : parts) {
      findShared(part.body(), part);
      // A part that runs again must find what it left in a variable that it does not set first.
      for (Variable variable : DefiniteAssignment.of(part).readUnassigned()) {
        share(variable);
      }
    }
    for (Procedure part : parts) {
      output.add(part.withBody(rewrite(part.body())));
    }
    List<Node> steps = new ArrayList<>();
    steps.add(
        new Node.Store(
            frame, Node.primitive(Op.NEW_FRAME, Splitter.RESULT_SLOT + 1 + slots.size(), 0)));
    for (Variable parameter : whole.parameters()) {
      if (slots.containsKey(parameter)) {
        steps.add(store(parameter, new Node.Load(parameter, false)));
      }
    }
    steps.add(rewrite(whole.body()));
    return whole.withBody(new Node.Sequence(steps));
  }

  @SuppressWarnings("ReferenceEquality")
  private void findShared(Node node, Procedure user) {
    Variable variable = variableOf(node);
    if (variable != null && firstUser.computeIfAbsent(variable, unused -> user) != user) {
      share(variable);
    }
    for (Node child : node.children()) {
      findShared(child, user);
    }
  }

  private static @Nullable Variable variableOf(Node node) {
    if (node instanceof Node.Load load) {
      return load.variable();
    }
    if (node instanceof Node.Store store) {
      return store.variable();
    }
    return node instanceof Node.Let let ? let.variable() : null;
  }

  private void share(Variable variable) {
    if (variable != frame) {
      slots.putIfAbsent(variable, Splitter.RESULT_SLOT + 1 + slots.size());
    }
  }

  private Node rewrite(Node original) {
    Node node = Nodes.mapChildren(original, this::rewrite);
    if (node instanceof Node.Load load && slots.containsKey(load.variable())) {
      return Node.primitive(
          load.borrowed() ? Op.SLOT : Op.ESCAPING_SLOT,
          slots.get(load.variable()),
          0,
          new Node.Load(frame, true));
    }
    if (node instanceof Node.Store store && slots.containsKey(store.variable())) {
      return store(store.variable(), store.value());
    }
    if (node instanceof Node.Let let && slots.containsKey(let.variable())) {
      return Node.sequence(store(let.variable(), let.value()), let.body());
    }
    return node;
  }

  private Node store(Variable variable, Node value) {
    return Node.primitive(
        Op.SET_SLOT,
        Objects.requireNonNull(slots.get(variable)),
        0,
        value,
        new Node.Load(frame, true));
  }
}
