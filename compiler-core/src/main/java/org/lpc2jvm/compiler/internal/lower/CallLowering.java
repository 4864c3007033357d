package org.lpc2jvm.compiler.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.efuns.EfunSignature;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.runtime.internal.efun.Intrinsic;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.CallCache;

/** Lowers calls of local functions and efuns. */
final class CallLowering {
  private CallLowering() {}

  static Node local(Expr.CallLocal call, Lowering in) {
    ProgramInfo.Function function = in.directlyCallable.get(call.name());
    if (function != null
        && function.parameters().size() == call.arguments().size()
        && !spreads(call.arguments())) {
      return new Node.Call(
          call.name(),
          !function.modifiers().nomask(),
          in.line(call.at()),
          ExpressionLowering.values(call.arguments(), in));
    }
    return in.primitive(
        Op.CALL_LOCAL,
        CallCache.hashOf(call.name()),
        call.at(),
        new Node.Constant(call.name()),
        LiteralLowering.pack(call.arguments(), in));
  }

  static Node efun(Expr.CallEfun written, Lowering in) {
    Expr.CallEfun call = written.efun().isCalledByName() ? byName(written) : written;
    Node primitive = asPrimitive(call, in);
    if (primitive != null) {
      return primitive;
    }
    List<EfunSignature.Parameter> parameters = call.efun().signature().parameters();
    List<Expr> arguments = call.arguments();
    int fixed = parameters.size() - (call.efun().signature().hasRest() ? 1 : 0);
    if (spreads(arguments.subList(0, Math.min(fixed, arguments.size())))
        || (fixed == parameters.size() && spreads(arguments))) {
      return unpacking(call, in);
    }
    List<Node> operands = new ArrayList<>();
    for (int i = 0; i < fixed; i++) {
      operands.add(
          i < arguments.size()
              ? ExpressionLowering.value(arguments.get(i), in)
              : omitted(parameters.get(i)));
    }
    if (call.efun().intrinsic() == Intrinsic.MEMBER_ARRAY) {
      operands.set(1, LiteralLowering.readOnly(operands.get(1)));
    }
    if (fixed < parameters.size()) {
      Node rest =
          LiteralLowering.pack(
              arguments.subList(Math.min(fixed, arguments.size()), arguments.size()), in);
      operands.add(arguments.size() > fixed ? Node.primitive(Op.REST_ARGUMENTS, 0, 0, rest) : rest);
    }
    return new Node.EfunCall(call.efun(), in.line(call.at()), operands);
  }

  private static Expr.CallEfun byName(Expr.CallEfun call) {
    List<Expr> all = new ArrayList<>(call.arguments());
    all.add(0, new Expr.Constant(LpcString.of(call.efun().name())));
    return new Expr.CallEfun(call.at(), call.efun().byName(), all);
  }

  /** The efuns that are as common as operators, and that gain from being compiled like them. */
  private static @Nullable Node asPrimitive(Expr.CallEfun call, Lowering in) {
    List<Expr> arguments = call.arguments();
    Position at = call.at();
    boolean hasFirst = !arguments.isEmpty() && !(arguments.get(0) instanceof Expr.Spread);
    boolean isUnary = hasFirst && arguments.size() == 1;
    return switch (call.efun().intrinsic()) {
      case THIS_OBJECT -> arguments.isEmpty() ? Node.primitive(Op.THIS_OBJECT, 0, 0) : null;
      case EVALUATE -> hasFirst ? evaluate(call, in) : null;
      case CALL_OTHER -> hasFirst && !isUnary ? callOther(call, in) : null;
      case SIZE_OF -> isUnary ? SubscriptLowering.size(arguments.get(0), at, in) : null;
      case TO_INT -> isUnary ? unary(Op.TO_INT, call, in) : null;
      case TO_FLOAT -> isUnary ? unary(Op.TO_FLOAT, call, in) : null;
      case NONE, MEMBER_ARRAY, DEFER -> null;
    };
  }

  private static Node unary(Op op, Expr.CallEfun call, Lowering in) {
    return in.primitive(op, 0, call.at(), ExpressionLowering.value(call.arguments().get(0), in));
  }

  private static Node evaluate(Expr.CallEfun call, Lowering in) {
    List<Expr> arguments = call.arguments();
    return in.primitive(
        Op.EVALUATE,
        0,
        call.at(),
        ExpressionLowering.value(arguments.get(0), in),
        LiteralLowering.pack(arguments.subList(1, arguments.size()), in));
  }

  /** Null unless the function's name is a constant. */
  private static @Nullable Node callOther(Expr.CallEfun call, Lowering in) {
    List<Expr> arguments = call.arguments();
    if (!(arguments.get(1) instanceof Expr.Constant name)
        || !(name.value() instanceof LpcString text)
        || text.byteLength() > Names.LONGEST) {
      return null;
    }
    return in.primitive(
        Op.CALL_OTHER,
        CallCache.hashOf(text.toString()),
        call.at(),
        ExpressionLowering.value(arguments.get(0), in),
        new Node.Constant(text.toString()),
        LiteralLowering.pack(arguments.subList(2, arguments.size()), in));
  }

  /** A call whose number of arguments is known only at run time. */
  private static Node unpacking(Expr.CallEfun call, Lowering in) {
    EfunSignature signature = call.efun().signature();
    Temporaries held = new Temporaries();
    Node all =
        held.holdObject(
            in.primitive(
                Op.COUNTED,
                0,
                call.at(),
                LiteralLowering.pack(call.arguments(), in),
                Node.of(signature.leastArguments()),
                Node.of(signature.mostArguments()),
                new Node.Constant(signature.name())));
    List<Node> operands = new ArrayList<>();
    for (EfunSignature.Parameter parameter : signature.parameters()) {
      Node given = Node.primitive(Op.ARGUMENT, operands.size(), 0, all);
      operands.add(
          switch (parameter.presence()) {
            case REQUIRED, OPTIONAL -> given;
            case REST -> Node.primitive(Op.REST_ARGUMENTS, operands.size(), 0, all);
            default ->
                new Node.If(Node.primitive(Op.IS_ABSENT, 0, 0, given), omitted(parameter), given);
          });
    }
    return held.around(new Node.EfunCall(call.efun(), in.line(call.at()), operands));
  }

  private static Node omitted(EfunSignature.Parameter parameter) {
    return switch (parameter.presence()) {
      case DEFAULT_NUMBER -> Node.of(parameter.defaultNumber());
      case DEFAULT_THIS_OBJECT -> Node.primitive(Op.THIS_OBJECT, 0, 0);
      default -> Node.Absent.ARGUMENT;
    };
  }

  private static boolean spreads(List<Expr> arguments) {
    for (Expr argument : arguments) {
      if (argument instanceof Expr.Spread) {
        return true;
      }
    }
    return false;
  }
}
