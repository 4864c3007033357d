package org.lpc2jvm.compiler.internal.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lpc2jvm.compiler.internal.efuns.EfunDefinition;
import org.lpc2jvm.runtime.internal.value.Values;

/**
 * A node of the IR. Each has a value, which is 0 for a statement. A {@code line} is a number of the
 * class's line table.
 */
public sealed interface Node {
  /** The nodes directly within this one, in the order they run. */
  default List<Node> children() {
    return List.of();
  }

  /** This node with other children in their places. */
  default Node with(List<Node> children) {
    return this;
  }

  static Node of(long number) {
    return new Constant(number);
  }

  static Node sequence(Node... steps) {
    return new Sequence(List.of(steps));
  }

  static Node primitive(Op op, int form, int line, Node... operands) {
    return new Primitive(op, form, line, List.of(operands));
  }

  /** An LPC value, or a Java string that names something to a primitive. */
  record Constant(Object value) implements Node {
    public static final Node ZERO = new Constant(Values.ZERO);
    public static final Node UNDEFINED = new Constant(Values.UNDEFINED);
  }

  /** Java's null, for an argument that was left out. */
  record Absent() implements Node {
    public static final Node ARGUMENT = new Absent();
  }

  /** Starts a statement on a line. */
  record Line(int line) implements Node {}

  /**
   * A variable's value. A {@code borrowed} one is used at once and not kept: see {@code Sequence}.
   */
  record Load(Variable variable, boolean borrowed) implements Node {}

  /** Gives a variable a value. */
  record Store(Variable variable, Node value) implements Node {
    @Override
    public List<Node> children() {
      return List.of(value);
    }

    @Override
    public Node with(List<Node> children) {
      return new Store(variable, children.get(0));
    }
  }

  /** The value of {@code body}, in which a temporary lives. */
  record Let(Variable variable, Node value, Node body) implements Node {
    @Override
    public List<Node> children() {
      return List.of(value, body);
    }

    @Override
    public Node with(List<Node> children) {
      return new Let(variable, children.get(0), children.get(1));
    }
  }

  /** One or more steps, with the value of the last. */
  record Sequence(List<Node> children) implements Node {
    @Override
    public Node with(List<Node> steps) {
      return new Sequence(steps);
    }
  }

  /** A choice, by whether {@code condition} is true in LPC's sense. */
  record If(Node condition, Node then, Node otherwise) implements Node {
    @Override
    public List<Node> children() {
      return List.of(condition, then, otherwise);
    }

    @Override
    public Node with(List<Node> children) {
      return new If(children.get(0), children.get(1), children.get(2));
    }
  }

  /** A statement that can be left early. */
  record Block(Exit exit, Node body) implements Node {
    @Override
    public List<Node> children() {
      return List.of(body);
    }

    @Override
    public Node with(List<Node> children) {
      return new Block(exit, children.get(0));
    }
  }

  /** Leaves an enclosing block. It never leaves a {@link Catch} or a {@link Deferring}. */
  record Jump(Exit exit) implements Node {}

  /** Repeats until a jump or a return, within the evaluation limit. */
  record Loop(Node body) implements Node {
    @Override
    public List<Node> children() {
      return List.of(body);
    }

    @Override
    public Node with(List<Node> children) {
      return new Loop(children.get(0));
    }
  }

  /**
   * Runs the sections from the one that {@code targets} gives for the selector, an int, or else
   * from {@code fallback}, which may be one past the last.
   */
  record Switch(Node selector, Map<Integer, Integer> targets, int fallback, List<Node> sections)
      implements Node {
    @Override
    public List<Node> children() {
      List<Node> children = new ArrayList<>(sections);
      children.add(0, selector);
      return children;
    }

    @Override
    public Node with(List<Node> children) {
      return new Switch(children.get(0), targets, fallback, children.subList(1, children.size()));
    }
  }

  /** Ends the method. */
  record Return(Node value) implements Node {
    @Override
    public List<Node> children() {
      return List.of(value);
    }

    @Override
    public Node with(List<Node> children) {
      return new Return(children.get(0));
    }
  }

  /** The error that {@code body} raises, or 0. The operand stack must be empty when it starts. */
  record Catch(Node body) implements Node {
    @Override
    public List<Node> children() {
      return List.of(body);
    }

    @Override
    public Node with(List<Node> children) {
      return new Catch(children.get(0));
    }
  }

  /** A procedure's whole body, after which what it passed to {@code defer} is called. */
  record Deferring(Node body) implements Node {
    @Override
    public List<Node> children() {
      return List.of(body);
    }

    @Override
    public Node with(List<Node> children) {
      return new Deferring(children.get(0));
    }
  }

  /** A Java array of boxed values. */
  record Pack(List<Node> children) implements Node {
    @Override
    public Node with(List<Node> items) {
      return new Pack(items);
    }
  }

  /** A primitive. Its {@code form} is a constant: {@link Form} bits, a slot or a position. */
  record Primitive(Op op, int form, int line, List<Node> children) implements Node {
    @Override
    public Node with(List<Node> operands) {
      return new Primitive(op, form, line, operands);
    }
  }

  /**
   * A call of a procedure of this class, with exactly its arguments. An heir may override an {@code
   * overridable} one.
   */
  record Call(String procedure, boolean overridable, int line, List<Node> children)
      implements Node {
    @Override
    public Node with(List<Node> arguments) {
      return new Call(procedure, overridable, line, arguments);
    }
  }

  /** A call of an efun, with one child for each of its parameters. */
  record EfunCall(EfunDefinition efun, int line, List<Node> children) implements Node {
    @Override
    public Node with(List<Node> arguments) {
      return new EfunCall(efun, line, arguments);
    }
  }
}
