package org.lpc2jvm.compiler.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.runtime.internal.op.Form;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.vm.CallCache;

/** Lowers expressions, handing each family to its own lowering. */
final class ExpressionLowering {
  private ExpressionLowering() {}

  static Node value(Expr expr, Lowering in) {
    if (expr instanceof Expr.Constant constant) {
      return new Node.Constant(constant.value());
    }
    if (expr instanceof Expr.LocalVariable || expr instanceof Expr.GlobalVariable) {
      return Lvalue.of(expr, new Temporaries(), in).load();
    }
    if (expr instanceof Expr.CallEfun call) {
      return CallLowering.efun(call, in);
    }
    if (expr instanceof Expr.CallLocal call) {
      return CallLowering.local(call, in);
    }
    if (expr instanceof Expr.Binary binary) {
      return OperatorLowering.binary(binary, in);
    }
    if (expr instanceof Expr.Unary unary) {
      return OperatorLowering.unary(unary, in);
    }
    if (expr instanceof Expr.Index index) {
      return SubscriptLowering.index(index, in);
    }
    if (expr instanceof Expr.Slice slice) {
      return SubscriptLowering.slice(slice, in);
    }
    if (expr instanceof Expr.Assign assign) {
      return AssignmentLowering.assign(assign, true, in);
    }
    if (expr instanceof Expr.Increment increment) {
      return AssignmentLowering.increment(increment, true, in);
    }
    if (expr instanceof Expr.ArrayOf array) {
      return LiteralLowering.array(array, in);
    }
    if (expr instanceof Expr.MappingOf mapping) {
      return LiteralLowering.mapping(mapping, in);
    }
    if (expr instanceof Expr.Conditional choice) {
      return new Node.If(
          ConditionLowering.ofBranch(choice.condition(), in),
          value(choice.then(), in),
          value(choice.otherwise(), in));
    }
    if (expr instanceof Expr.Member member) {
      return in.primitive(Op.MEMBER, member.index(), member.at(), value(member.subject(), in));
    }
    if (expr instanceof Expr.CallSimul call) {
      return in.primitive(
          Op.CALL_SIMUL,
          CallCache.hashOf(call.name()),
          call.at(),
          new Node.Constant(call.name()),
          LiteralLowering.pack(call.arguments(), in));
    }
    if (expr instanceof Expr.CallInherited call) {
      String name = call.inherit() + ":" + call.name();
      return in.primitive(
          Op.CALL_INHERITED,
          CallCache.hashOf(name),
          call.at(),
          new Node.Constant(name),
          LiteralLowering.pack(call.arguments(), in));
    }
    return uncommonValue(expr, in);
  }

  /**
   * An expression whose value is used at once and not kept, so that a variable stays its only
   * holder.
   */
  static Node borrowed(Expr expr, Lowering in) {
    return expr instanceof Expr.LocalVariable || expr instanceof Expr.GlobalVariable
        ? Lvalue.of(expr, new Temporaries(), in).borrow()
        : value(expr, in);
  }

  static Node borrowedIfLocal(Expr expr, Lowering in) {
    return expr instanceof Expr.LocalVariable ? borrowed(expr, in) : value(expr, in);
  }

  /** An expression whose value is not used. */
  static Node effect(Expr expr, Lowering in) {
    if (expr instanceof Expr.Assign assign) {
      return AssignmentLowering.assign(assign, false, in);
    }
    if (expr instanceof Expr.Increment increment) {
      return AssignmentLowering.increment(increment, false, in);
    }
    return expr instanceof Expr.Comma comma ? sequence(comma.parts(), false, in) : value(expr, in);
  }

  static List<Node> values(List<Expr> exprs, Lowering in) {
    List<Node> nodes = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      nodes.add(value(expr, in));
    }
    return nodes;
  }

  @SuppressWarnings("EnumOrdinal")
  private static Node uncommonValue(Expr expr, Lowering in) {
    if (expr instanceof Expr.Convert convert) {
      return in.primitive(
          conversionTo(convert.to()), 0, convert.at(), value(convert.operand(), in));
    }
    if (expr instanceof Expr.TypeCheck check) {
      return in.primitive(Op.CHECK_TYPE, check.valueMask(), check.at(), value(check.operand(), in));
    }
    if (expr instanceof Expr.Comma comma) {
      return sequence(comma.parts(), true, in);
    }
    if (expr instanceof Expr.Scan scan) {
      return AssignmentLowering.scan(scan, in);
    }
    if (expr instanceof Expr.Instance instance) {
      return Node.primitive(Op.INSTANCE, 0, 0, LiteralLowering.pack(instance.members(), in));
    }
    if (expr instanceof Expr.LocalPointer pointer) {
      return in.primitive(
          Op.LOCAL_POINTER,
          0,
          pointer.at(),
          new Node.Constant(pointer.name()),
          LiteralLowering.pack(pointer.bound(), in));
    }
    if (expr instanceof Expr.AsCaller call) {
      return in.primitive(Op.EVALUATE_AS_CALLER, 0, call.at(), value(call.pointer(), in));
    }
    if (expr instanceof Expr.Closure closure) {
      return in.primitive(
          Op.CLOSURE,
          closure.kind().ordinal(),
          closure.at(),
          Node.of(closure.entry()),
          new Node.Constant(closure.sketch()),
          LiteralLowering.pack(closure.bound(), in));
    }
    if (expr instanceof Expr.Catch guarded) {
      return guarded(guarded, in);
    }
    if (expr instanceof Expr.Ref ref) {
      return Lvalue.referenceTo(ref.target(), in);
    }
    return timed((Expr.Timed) expr, in);
  }

  private static Node timed(Expr.Timed timed, Lowering in) {
    Temporaries held = new Temporaries();
    Node start = held.hold(Node.primitive(Op.MICROSECONDS, 0, 0));
    Node elapsed =
        Node.primitive(Op.SUBTRACT, Form.PLAIN, 0, Node.primitive(Op.MICROSECONDS, 0, 0), start);
    return held.around(Node.sequence(StatementLowering.lower(timed.body(), in), elapsed));
  }

  /** As in FluffOS, what is deferred within a {@code catch} is called when that ends. */
  private static Node guarded(Expr.Catch guarded, Lowering in) {
    Node attempt = new Node.Catch(StatementLowering.lower(guarded.body(), in));
    if (!in.defers()) {
      return attempt;
    }
    Temporaries held = new Temporaries();
    Node mark = held.hold(Node.primitive(Op.DEFER_MARK, 0, 0));
    Node error = held.holdObject(attempt);
    return held.around(Node.sequence(in.primitive(Op.RUN_DEFERRED, 0, guarded.at(), mark), error));
  }

  private static Node sequence(List<Expr> parts, boolean isUsed, Lowering in) {
    List<Node> steps = new ArrayList<>();
    for (Expr part : parts) {
      steps.add(isUsed && steps.size() == parts.size() - 1 ? value(part, in) : effect(part, in));
    }
    return new Node.Sequence(steps);
  }

  private static Op conversionTo(LpcType.Kind kind) {
    return switch (kind) {
      case INT -> Op.TO_INT;
      case FLOAT -> Op.TO_FLOAT;
      case BUFFER -> Op.TO_BUFFER;
      default -> Op.TO_TEXT;
    };
  }
}
