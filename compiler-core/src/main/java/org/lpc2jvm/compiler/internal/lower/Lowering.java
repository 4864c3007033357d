package org.lpc2jvm.compiler.internal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lpc2jvm.compiler.internal.ir.Exit;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Nodes;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.ir.Procedure;
import org.lpc2jvm.compiler.internal.ir.Variable;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.typed.CheckedProgram;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.compiler.internal.typed.Local;
import org.lpc2jvm.compiler.internal.typed.Routine;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;

/** Lowers one routine, and holds what its statements and expressions share. */
public final class Lowering {
  /** The functions of this program that can be called without going through their names. */
  final Map<String, ProgramInfo.Function> directlyCallable;

  private final Routine routine;
  private final LineTable lines;
  private final Map<Local, Variable> variables = new LinkedHashMap<>();

  /** Where {@code break} and {@code continue} go from the statement being lowered. */
  Exit breakExit = new Exit();

  Exit continueExit = new Exit();

  private Lowering(
      Routine routine, Map<String, ProgramInfo.Function> directlyCallable, LineTable lines) {
    this.routine = routine;
    this.directlyCallable = directlyCallable;
    this.lines = lines;
  }

  /** A procedure for each routine, in order, and then the parts that large ones were split into. */
  public static List<Procedure> lower(CheckedProgram program, LineTable lines, boolean optimized) {
    Map<String, ProgramInfo.Function> direct = new HashMap<>();
    for (ProgramInfo.Function function : program.functions()) {
      if (optimized && function.isDefined() && !function.rest()) {
        direct.put(function.name(), function);
      }
    }
    List<Procedure> procedures = new ArrayList<>();
    List<Procedure> parts = new ArrayList<>();
    for (Routine routine : program.routines()) {
      procedures.add(Splitter.split(new Lowering(routine, direct, lines).procedure(), parts));
    }
    procedures.addAll(parts);
    return procedures;
  }

  boolean defers() {
    return routine.defers();
  }

  int line(Position at) {
    return lines.numberOf(at);
  }

  Node primitive(Op op, int form, Position at, Node... operands) {
    return Node.primitive(op, form, line(at), operands);
  }

  /** Whether a local's variable holds a reference to its value, rather than the value. */
  boolean isIndirect(Local local) {
    return local.isReference() || routine.referenced().contains(local);
  }

  Variable variable(Local local) {
    Variable variable = variables.get(local);
    if (variable == null) {
      boolean holdsNoNumber = isIndirect(local) || routine.defaults().containsKey(local);
      variable = new Variable(local.name(), holdsNoNumber ? LpcType.OBJECT : local.type());
      variables.put(local, variable);
    }
    return variable;
  }

  private Procedure procedure() {
    List<Variable> parameters = new ArrayList<>();
    List<Node> steps = new ArrayList<>();
    for (Local parameter : routine.parameters()) {
      Variable variable = variable(parameter);
      parameters.add(variable);
      Expr fallback = routine.defaults().get(parameter);
      if (fallback != null) {
        Node isAbsent = primitive(Op.IS_ABSENT, 0, routine.at(), new Node.Load(variable, true));
        steps.add(
            new Node.If(
                isAbsent,
                new Node.Store(variable, ExpressionLowering.value(fallback, this)),
                Node.Constant.ZERO));
      }
    }
    Node body = StatementLowering.lower(routine.body(), this);
    for (Map.Entry<Local, Variable> local : variables.entrySet()) {
      if (routine.referenced().contains(local.getKey())) {
        Node first =
            routine.parameters().contains(local.getKey())
                ? new Node.Load(local.getValue(), false)
                : Node.Constant.UNDEFINED;
        steps.add(new Node.Store(local.getValue(), primitive(Op.CELL, 0, routine.at(), first)));
      }
    }
    steps.add(body);
    if (!Nodes.leaves(body)) {
      steps.add(new Node.Return(Node.Constant.ZERO));
    }
    Node whole = CatchHoister.hoist(new Node.Sequence(steps));
    return new Procedure(
        routine.name(),
        line(routine.at()),
        routine.returnType(),
        parameters,
        parameters.size() - routine.defaults().size(),
        routine.rest(),
        false,
        routine.defers() ? new Node.Deferring(whole) : whole);
  }
}
