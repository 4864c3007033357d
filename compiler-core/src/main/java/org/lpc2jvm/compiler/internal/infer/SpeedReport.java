package org.lpc2jvm.compiler.internal.infer;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.compiler.internal.ir.Kinds;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.ir.Rep;
import org.lpc2jvm.compiler.internal.ir.Variable;
import org.lpc2jvm.runtime.internal.value.ValueType;

/** Says which of a procedure's variables are not plain JVM numbers, and why. */
public final class SpeedReport {
  private SpeedReport() {}

  /** A sentence for each named variable that can hold a number and is tagged or boxed. */
  public static List<String> explain(Representations reps) {
    List<String> findings = new ArrayList<>();
    for (Variable parameter : reps.procedure().parameters()) {
      explain(parameter, "callers may pass anything", reps, findings);
    }
    for (Variable local : reps.locals()) {
      if (local.name().equals(Variable.SHARED_FRAME)) {
        findings.add("the variables that its parts share are boxed: it is too long for one method");
        continue;
      }
      int kinds = reps.kindsOf(local);
      String reason =
          kinds == Kinds.ANY
              ? "it is given a value of unknown type, from a call, a global or an index"
              : "it may be "
                  + Kinds.describe(kinds)
                  + (Kinds.mayBe(kinds, Kinds.UNDEFINED)
                      ? "; give it a value where it is declared"
                      : "");
      explain(local, reason, reps, findings);
    }
    explainCells(reps.procedure().body(), findings);
    return findings;
  }

  private static void explainCells(Node node, List<String> findings) {
    if (node instanceof Node.Store store
        && !store.variable().name().isEmpty()
        && store.value() instanceof Node.Primitive made
        && made.op() == Op.CELL) {
      findings.add("'" + store.variable().name() + "' is boxed: it is passed by ref");
    }
    node.children().forEach(child -> explainCells(child, findings));
  }

  private static void explain(
      Variable variable, String reason, Representations reps, List<String> findings) {
    Rep rep = reps.of(variable);
    boolean mayHoldNumbers =
        rep == Rep.TAGGED
            || (variable.declared().valueMask() == ValueType.ANY
                && Kinds.mayBe(reps.kindsOf(variable), Kinds.INT | Kinds.FLOAT));
    if (variable.name().isEmpty() || !mayHoldNumbers || rep == Rep.INT || rep == Rep.FLOAT) {
      return;
    }
    findings.add(
        "'"
            + variable.name()
            + (rep == Rep.TAGGED
                ? "' is unboxed, with its type tested at each use: " + reason
                : "' is boxed: " + reason + ", and it is neither declared nor used as a number"));
  }
}
