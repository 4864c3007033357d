package org.lpc2jvm.compiler.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.compiler.internal.ir.Exit;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.ir.Variable;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.compiler.internal.typed.Stmt;
import org.lpc2jvm.runtime.internal.op.Form;

/** Lowers statements to blocks, loops and jumps. */
final class StatementLowering {
  private StatementLowering() {}

  static Node lower(Stmt statement, Lowering in) {
    if (statement instanceof Stmt.Evaluate evaluate) {
      return onLine(evaluate.at(), ExpressionLowering.effect(evaluate.expression(), in), in);
    }
    if (statement instanceof Stmt.Block block) {
      List<Node> steps = new ArrayList<>(block.statements().size());
      for (Stmt each : block.statements()) {
        Node step = lower(each, in);
        if (step instanceof Node.Sequence inner) {
          steps.addAll(inner.children());
        } else if (!(step instanceof Node.Constant)) {
          steps.add(step);
        }
      }
      return steps.isEmpty() ? Node.Constant.ZERO : new Node.Sequence(steps);
    }
    if (statement instanceof Stmt.If choice) {
      return onLine(
          choice.at(),
          new Node.If(
              ConditionLowering.ofBranch(choice.condition(), in),
              lower(choice.then(), in),
              lower(choice.otherwise(), in)),
          in);
    }
    if (statement instanceof Stmt.Return result) {
      return onLine(result.at(), new Node.Return(ExpressionLowering.value(result.value(), in)), in);
    }
    if (statement instanceof Stmt.Loop loop) {
      return loop(loop, in);
    }
    if (statement instanceof Stmt.Foreach loop) {
      return onLine(loop.at(), foreach(loop, in), in);
    }
    if (statement instanceof Stmt.Switch choice) {
      return onLine(choice.at(), SwitchLowering.lower(choice, in), in);
    }
    return new Node.Jump(((Stmt.Leave) statement).continues() ? in.continueExit : in.breakExit);
  }

  private static Node onLine(Position at, Node statement, Lowering in) {
    return Node.sequence(new Node.Line(in.line(at)), statement);
  }

  private static Node loop(Stmt.Loop loop, Lowering in) {
    Exit exit = new Exit();
    Node test =
        onLine(
            loop.at(),
            new Node.If(
                ConditionLowering.ofLoop(loop.condition(), in),
                Node.Constant.ZERO,
                new Node.Jump(exit)),
            in);
    Node body = body(loop.body(), exit, in);
    return new Node.Block(
        exit,
        new Node.Loop(
            loop.testFirst()
                ? Node.sequence(test, body, lower(loop.step(), in))
                : Node.sequence(body, test)));
  }

  private static Node body(Stmt body, Exit loopExit, Lowering in) {
    Exit outerBreak = in.breakExit;
    Exit outerContinue = in.continueExit;
    in.breakExit = loopExit;
    in.continueExit = new Exit();
    Node block = new Node.Block(in.continueExit, lower(body, in));
    in.breakExit = outerBreak;
    in.continueExit = outerContinue;
    return block;
  }

  private static Node foreach(Stmt.Foreach loop, Lowering in) {
    Position at = loop.at();
    Temporaries held = new Temporaries();
    Node collection = ExpressionLowering.value(loop.collection(), in);
    Variable counter = Variable.temporary();
    Node position = new Node.Load(counter, false);
    Node items;
    Node advance;
    if (loop.key() == null) {
      Node subject = loop.byReference() ? collection : LiteralLowering.readOnly(collection);
      items = held.holdObject(in.primitive(Op.ITEMS, 0, at, subject));
      advance =
          setItem(loop, position, items, in.primitive(Op.ITEM_AT, 0, at, position, items), in);
    } else {
      Node entries = held.holdObject(collection);
      items = held.holdObject(in.primitive(Op.KEYS, 0, at, entries));
      Temporaries current = new Temporaries();
      Node key = current.holdObject(in.primitive(Op.KEY_AT, 0, at, position, items));
      advance =
          current.around(
              Node.sequence(
                  Lvalue.of(loop.key(), current, in).store(key),
                  setItem(
                      loop,
                      key,
                      entries,
                      in.primitive(Op.VALUE_OF_KEY, 0, at, key, position, entries),
                      in)));
    }
    // A reference needs an index. Otherwise a string is walked by bytes, and need not be measured.
    boolean byIndex = loop.byReference() || loop.key() != null;
    Node size = held.hold(in.primitive(byIndex ? Op.SIZE : Op.END_OF_ITEMS, 0, at, items));
    Node next =
        byIndex
            ? in.primitive(Op.ADD, Form.PLAIN, at, position, Node.of(1))
            : in.primitive(Op.POSITION_AFTER, 0, at, position, items);
    Exit exit = new Exit();
    Node round =
        Node.sequence(
            new Node.Line(in.line(at)),
            new Node.If(
                in.primitive(Op.LESS, 0, at, position, size),
                Node.Constant.ZERO,
                new Node.Jump(exit)),
            advance,
            body(loop.body(), exit, in),
            new Node.Store(counter, next));
    return held.around(
        new Node.Let(counter, Node.Constant.ZERO, new Node.Block(exit, new Node.Loop(round))));
  }

  private static Node setItem(
      Stmt.Foreach loop, Node index, Node collection, Node item, Lowering in) {
    Position at = loop.at();
    if (loop.byReference()) {
      Node reference =
          in.primitive(
              Op.REF_TO_ITEM, Form.PLAIN, at, index, in.primitive(Op.CELL, 0, at, collection));
      return new Node.Store(in.variable(((Expr.LocalVariable) loop.item()).local()), reference);
    }
    return Lvalue.of(loop.item(), new Temporaries(), in).store(item);
  }
}
