package org.lpc2jvm.compiler.internal.emit;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.lpc2jvm.compiler.internal.infer.Representations;
import org.lpc2jvm.compiler.internal.ir.Rep;
import org.lpc2jvm.compiler.internal.ir.Variable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Where a method keeps its variables and temporaries, after the code and the running object. */
final class Slots {
  private final Representations reps;
  private final Map<Variable, Integer> places = new HashMap<>();
  private int next = MethodEmitter.SELF_SLOT + 1;

  Slots(Representations reps) {
    this.reps = reps;
  }

  /** One slot for the emitter's own use. */
  int reserve() {
    return next++;
  }

  /** Frees a slot, and all that were taken after it. */
  void releaseFrom(int slot) {
    next = slot;
  }

  int allocate(Variable variable) {
    int slot = next;
    places.put(variable, slot);
    next += reps.of(variable).slots();
    return slot;
  }

  int of(Variable variable) {
    return Objects.requireNonNull(places.get(variable));
  }

  /** Names a variable for debuggers. A tagged one shows its number as {@code name$bits}. */
  void describe(MethodVisitor out, Variable variable, Label start, Label end) {
    if (variable.name().isEmpty()) {
      return;
    }
    Rep rep = reps.of(variable);
    out.visitLocalVariable(variable.name(), rep.resultDescriptor(), null, start, end, of(variable));
    if (rep == Rep.TAGGED) {
      out.visitLocalVariable(variable.name() + "$bits", "J", null, start, end, of(variable) + 1);
    }
  }
}
