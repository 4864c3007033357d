package org.lpc2jvm.compiler.internal.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lpc2jvm.compiler.internal.ir.Exit;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Nodes;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.ir.Procedure;
import org.lpc2jvm.compiler.internal.ir.Variable;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.program.Names;

/**
 * Splits a procedure that is too large for one method, which is beyond the 8,000 bytes that HotSpot
 * will compile. Subtrees become parts, and the variables that parts share move to an array: see
 * {@link FrameSpiller}.
 */
final class Splitter {
  /** The slot of the frame through which a part that may jump gives its value. */
  static final int RESULT_SLOT = 0;

  private static final int MAX_WHOLE = 9_000;
  private static final int MAX_PART = 5_000;
  private static final long FELL_THROUGH = -1;
  private static final long RETURNED = -2;

  private final Procedure procedure;
  private final Variable frame = new Variable(Variable.SHARED_FRAME, LpcType.OBJECT);
  private final List<Procedure> parts = new ArrayList<>();

  /** A tree with a generous estimate of its bytes of code. */
  private record Sized(Node node, int size) {}

  private Splitter(Procedure procedure) {
    this.procedure = procedure;
  }

  /** The procedure, made small enough by adding to {@code parts}. */
  static Procedure split(Procedure procedure, List<Procedure> parts) {
    if (sizeOf(procedure.body()) <= MAX_WHOLE) {
      return procedure;
    }
    Splitter splitter = new Splitter(procedure);
    Procedure shrunk = procedure.withBody(splitter.shrink(procedure.body()).node());
    return new FrameSpiller(splitter.frame).spill(shrunk, splitter.parts, parts);
  }

  private static int sizeOf(Node node) {
    int size = ownSize(node);
    for (Node child : node.children()) {
      size += sizeOf(child);
    }
    return size;
  }

  private static int ownSize(Node node) {
    if (node instanceof Node.Sequence || node instanceof Node.Line || node instanceof Node.Block) {
      return 0;
    }
    if (node instanceof Node.Switch choice) {
      return 20 + 8 * choice.targets().size();
    }
    if (node instanceof Node.Pack || node instanceof Node.Call) {
      return 5 + 4 * node.children().size();
    }
    if (node instanceof Node.EfunCall) {
      return 8 + 10 * node.children().size();
    }
    if (node instanceof Node.Catch || node instanceof Node.Deferring) {
      return 30;
    }
    return node instanceof Node.Primitive || node instanceof Node.Return ? 10 : 5;
  }

  private Sized shrink(Node node) {
    List<Sized> children = new ArrayList<>();
    for (Node child : node.children()) {
      children.add(shrink(child));
    }
    while (node instanceof Node.Sequence && children.size() > 1 && total(children) > MAX_PART) {
      children = outlineRuns(children);
    }
    while (ownSize(node) + total(children) > MAX_PART) {
      int largest = 0;
      for (int i = 0; i < children.size(); i++) {
        largest = children.get(i).size() > children.get(largest).size() ? i : largest;
      }
      Sized call = outline(children.get(largest));
      boolean shrank = call.size() < children.get(largest).size();
      children.set(largest, call);
      if (!shrank) {
        break;
      }
    }
    return new Sized(
        children.isEmpty() ? node : node.with(nodes(children)), ownSize(node) + total(children));
  }

  /** Outlines each run of steps that fills a part. */
  private List<Sized> outlineRuns(List<Sized> steps) {
    List<Sized> calls = new ArrayList<>();
    int first = 0;
    while (first < steps.size()) {
      int end = first + 1;
      int size = steps.get(first).size();
      for (; end < steps.size() && size + steps.get(end).size() <= MAX_PART; end++) {
        size += steps.get(end).size();
      }
      calls.add(outline(new Sized(new Node.Sequence(nodes(steps.subList(first, end))), size)));
      first = end;
    }
    return calls;
  }

  /**
   * Moves a tree to a new part, and gives the code that calls it and takes any jump that it
   * reports.
   */
  private Sized outline(Sized tree) {
    String name = procedure.name() + Names.PART + parts.size();
    Node call = new Node.Call(name, false, procedure.line(), List.of(new Node.Load(frame, true)));
    List<Exit> exits = new ArrayList<>();
    boolean returns = Nodes.any(tree.node(), node -> node instanceof Node.Return);
    Node body = reportExits(tree.node(), new HashSet<>(), exits);
    if (returns || !exits.isEmpty()) {
      body = Node.sequence(setResult(body), Node.of(FELL_THROUGH));
      call = followExits(call, returns, exits);
    }
    parts.add(
        new Procedure(
            name,
            procedure.line(),
            LpcType.OBJECT,
            List.of(frame),
            1,
            false,
            true,
            new Node.Return(body)));
    return new Sized(call, sizeOf(call));
  }

  /** Turns each return, and each jump out of the tree, into a return of the exit's number. */
  private Node reportExits(Node node, Set<Exit> inside, List<Exit> exits) {
    if (node instanceof Node.Block block) {
      inside.add(block.exit());
    }
    if (node instanceof Node.Jump jump && !inside.contains(jump.exit())) {
      if (!exits.contains(jump.exit())) {
        exits.add(jump.exit());
      }
      return new Node.Return(Node.of(exits.indexOf(jump.exit())));
    }
    Node rewritten = Nodes.mapChildren(node, child -> reportExits(child, inside, exits));
    if (!(rewritten instanceof Node.Return result)) {
      return rewritten;
    }
    return Node.sequence(setResult(result.value()), new Node.Return(Node.of(RETURNED)));
  }

  private Node followExits(Node call, boolean returns, List<Exit> exits) {
    Temporaries held = new Temporaries();
    Node signal = held.holdObject(call);
    Node result = Node.primitive(Op.SLOT, RESULT_SLOT, 0, new Node.Load(frame, true));
    List<Node> steps = new ArrayList<>();
    if (returns) {
      steps.add(onSignal(signal, RETURNED, new Node.Return(result)));
    }
    for (int i = 0; i < exits.size(); i++) {
      steps.add(onSignal(signal, i, new Node.Jump(exits.get(i))));
    }
    steps.add(result);
    return held.around(new Node.Sequence(steps));
  }

  private Node setResult(Node value) {
    return Node.primitive(Op.SET_SLOT, RESULT_SLOT, 0, value, new Node.Load(frame, true));
  }

  private static Node onSignal(Node signal, long expected, Node action) {
    return new Node.If(
        Node.primitive(Op.EQUAL, 0, 0, signal, Node.of(expected)), action, Node.Constant.ZERO);
  }

  private static int total(List<Sized> trees) {
    int total = 0;
    for (Sized tree : trees) {
      total += tree.size();
    }
    return total;
  }

  private static List<Node> nodes(List<Sized> trees) {
    List<Node> nodes = new ArrayList<>(trees.size());
    for (Sized tree : trees) {
      nodes.add(tree.node());
    }
    return nodes;
  }
}
