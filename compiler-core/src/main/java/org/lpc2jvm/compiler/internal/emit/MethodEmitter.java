package org.lpc2jvm.compiler.internal.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lpc2jvm.compiler.internal.infer.Representations;
import org.lpc2jvm.compiler.internal.ir.Exit;
import org.lpc2jvm.compiler.internal.ir.Kinds;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Nodes;
import org.lpc2jvm.compiler.internal.ir.Procedure;
import org.lpc2jvm.compiler.internal.ir.Rep;
import org.lpc2jvm.compiler.internal.ir.Variable;
import org.lpc2jvm.runtime.internal.value.Values;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Writes one procedure: its variables and control flow. {@link OperationEmitter} and {@link
 * HandlerEmitter} write the rest.
 */
final class MethodEmitter {
  static final int SELF_SLOT = 1;

  private static final int ROUNDS_PER_POLL = 256;

  private final Representations reps;
  private final Procedure procedure;
  private final MethodVisitor out;
  private final Assembler asm;
  private final OperationEmitter operations;
  private final HandlerEmitter handlers;
  private final Slots slots;
  private final Map<Exit, Label> exits = new HashMap<>();
  private final int machineSlot;

  /** The slot of the depth to put back on returning, or -1 if this method does not add to it. */
  private final int depthSlot;

  private int line;

  MethodEmitter(Representations reps, MethodVisitor out, Linkage linkage) {
    this.reps = reps;
    this.out = out;
    procedure = reps.procedure();
    slots = new Slots(reps);
    for (Variable parameter : procedure.parameters()) {
      slots.allocate(parameter);
    }
    machineSlot = slots.reserve();
    depthSlot = procedure.isPart() || procedure.isLeaf() ? -1 : slots.reserve();
    asm = new Assembler(out, machineSlot);
    operations = new OperationEmitter(this, asm, reps, linkage);
    handlers = new HandlerEmitter(this, asm, slots);
  }

  /** Writes the method, which the dispatcher knows as {@code entry} unless it is a part. */
  void write(int entry) {
    out.visitCode();
    asm.fetchMachine();
    out.visitVarInsn(ASTORE, machineSlot);
    // Before the first line, so that a call which is refused does not show in the trace.
    if (depthSlot >= 0) {
      asm.enter(entry);
      out.visitVarInsn(ISTORE, depthSlot);
    } else if (isLeaf()) {
      asm.loadMachine();
      asm.callMachine("admit", "()V");
    }
    for (Variable local : reps.locals()) {
      Rep rep = reps.of(local);
      emit(rep == Rep.INT || rep == Rep.FLOAT ? Node.Constant.ZERO : Node.Constant.UNDEFINED, rep);
      asm.store(rep, slots.allocate(local));
    }
    Label start = new Label();
    out.visitLabel(start);
    markLine(procedure.line());
    emit(procedure.body(), Rep.VOID);
    if (!Nodes.leaves(procedure.body())) {
      // Every path has returned, but the verifier cannot tell that of a split body.
      result(Node.Constant.ZERO);
    }
    Label end = new Label();
    out.visitLabel(end);
    for (Variable parameter : procedure.parameters()) {
      slots.describe(out, parameter, start, end);
    }
    for (Variable local : reps.locals()) {
      slots.describe(out, local, start, end);
    }
    out.visitMaxs(0, 0);
    out.visitEnd();
  }

  boolean isLeaf() {
    return depthSlot < 0 && !procedure.isPart();
  }

  /** Starts a line of the source, unless it is 0 or the present one. */
  void markLine(int number) {
    if (number > 0 && number != line) {
      line = number;
      Label here = new Label();
      out.visitLabel(here);
      out.visitLineNumber(number, here);
    }
  }

  /** Leaves the node's value on the stack, held as {@code wanted}. */
  void emit(Node node, Rep wanted) {
    if (node instanceof Node.Load load) {
      load(load, wanted);
    } else if (node instanceof Node.Sequence sequence) {
      emit(allButLast(sequence), wanted);
    } else if (node instanceof Node.Let let) {
      int mark = bind(let);
      emit(let.body(), wanted);
      slots.releaseFrom(mark);
    } else if (node instanceof Node.If choice) {
      choice(choice, wanted);
    } else if (node instanceof Node.Catch guarded) {
      handlers.guarded(guarded);
      asm.convert(Rep.OBJECT, wanted, Kinds.ANY);
    } else if (!operations.emit(node, wanted)) {
      statement(node);
      asm.convert(Rep.VOID, wanted, Kinds.INT);
    }
  }

  /** Jumps to {@code target} if the node's truth is {@code sense}. */
  void branch(Node node, boolean sense, Label target) {
    if (node instanceof Node.Constant constant) {
      if (Values.isTrue(constant.value()) == sense) {
        out.visitJumpInsn(GOTO, target);
      }
    } else if (node instanceof Node.Sequence sequence) {
      branch(allButLast(sequence), sense, target);
    } else if (node instanceof Node.Let let) {
      int mark = bind(let);
      branch(let.body(), sense, target);
      slots.releaseFrom(mark);
    } else if (node instanceof Node.If choice) {
      branchOnChoice(choice, sense, target);
    } else {
      operations.branch(node, sense, target);
    }
  }

  private void branchOnChoice(Node.If choice, boolean sense, Label target) {
    Label end = new Label();
    if (choice.otherwise() instanceof Node.Constant constant) {
      branch(choice.condition(), false, Values.isTrue(constant.value()) == sense ? target : end);
      branch(choice.then(), sense, target);
    } else if (choice.then() instanceof Node.Constant constant) {
      branch(choice.condition(), true, Values.isTrue(constant.value()) == sense ? target : end);
      branch(choice.otherwise(), sense, target);
    } else {
      Label otherwise = new Label();
      branch(choice.condition(), false, otherwise);
      branch(choice.then(), sense, target);
      out.visitJumpInsn(GOTO, end);
      out.visitLabel(otherwise);
      branch(choice.otherwise(), sense, target);
    }
    out.visitLabel(end);
  }

  private void statement(Node node) {
    if (node instanceof Node.Line start) {
      markLine(start.line());
    } else if (node instanceof Node.Store store) {
      emit(store.value(), reps.of(store.variable()));
      store(store.variable());
    } else if (node instanceof Node.Return result) {
      result(result.value());
    } else if (node instanceof Node.Block block) {
      Label end = new Label();
      exits.put(block.exit(), end);
      emit(block.body(), Rep.VOID);
      out.visitLabel(end);
    } else if (node instanceof Node.Jump jump) {
      out.visitJumpInsn(GOTO, exits.get(jump.exit()));
    } else if (node instanceof Node.Loop loop) {
      repeat(loop);
    } else if (node instanceof Node.Switch choice) {
      select(choice);
    } else {
      handlers.deferring((Node.Deferring) node);
    }
  }

  private Node allButLast(Node.Sequence sequence) {
    List<Node> steps = sequence.children();
    for (int i = 0; i < steps.size() - 1; i++) {
      emit(steps.get(i), Rep.VOID);
    }
    return steps.get(steps.size() - 1);
  }

  private void load(Node.Load load, Rep wanted) {
    if (wanted == Rep.VOID) {
      return;
    }
    Variable variable = load.variable();
    if (!load.borrowed() && reps.escapesOnRead(variable)) {
      out.visitVarInsn(ALOAD, slots.of(variable));
      asm.callStatic(Jvm.VALUES, "escape", "(" + Jvm.OBJECT_TYPE + ")V");
    }
    Rep rep = reps.of(variable);
    boolean tagsInt = rep == Rep.INT && wanted == Rep.TAGGED;
    if (tagsInt) {
      asm.pushTag(true);
    }
    asm.load(rep, slots.of(variable));
    if (!tagsInt) {
      asm.convert(rep, wanted, reps.kindsOf(variable));
    }
  }

  private void store(Variable variable) {
    asm.store(reps.of(variable), slots.of(variable));
    if (handlers.isInsideAny()) {
      // ASM works out a handler's frame from the ends of blocks, and has not heard of the handler
      // yet.
      out.visitLabel(new Label());
    }
  }

  /** Evaluates a temporary into new slots, and gives the first of them. */
  private int bind(Node.Let let) {
    emit(let.value(), reps.of(let.variable()));
    int slot = slots.allocate(let.variable());
    store(let.variable());
    return slot;
  }

  private void choice(Node.If choice, Rep wanted) {
    if (wanted == Rep.VOID
        && choice.then() instanceof Node.Constant
        && choice.otherwise() instanceof Node.Jump jump) {
      branch(choice.condition(), false, Objects.requireNonNull(exits.get(jump.exit())));
      return;
    }
    Label otherwise = new Label();
    branch(choice.condition(), false, otherwise);
    emit(choice.then(), wanted);
    if (wanted == Rep.VOID && choice.otherwise() instanceof Node.Constant) {
      out.visitLabel(otherwise);
      return;
    }
    Label end = new Label();
    if (!Nodes.leaves(choice.then())) {
      out.visitJumpInsn(GOTO, end);
    }
    out.visitLabel(otherwise);
    emit(choice.otherwise(), wanted);
    out.visitLabel(end);
  }

  /**
   * Reading the time-out flag keeps the JIT from moving loads out of a loop, so a loop of
   * primitives and direct calls, which test the limit themselves, reads it only once in many
   * rounds.
   */
  private void repeat(Node.Loop loop) {
    boolean counts = !Nodes.any(loop.body(), MethodEmitter::mayTakeLong);
    int counter = slots.reserve();
    Label top = new Label();
    Label round = new Label();
    out.visitLabel(top);
    if (counts) {
      asm.pushInt(ROUNDS_PER_POLL);
      out.visitVarInsn(ISTORE, counter);
      out.visitLabel(round);
    }
    emit(loop.body(), Rep.VOID);
    if (counts) {
      out.visitIincInsn(counter, -1);
      out.visitVarInsn(ILOAD, counter);
      out.visitJumpInsn(IFGT, round);
    }
    asm.loadMachine();
    asm.callMachine("poll", "()V");
    out.visitJumpInsn(GOTO, top);
    slots.releaseFrom(counter);
  }

  private static boolean mayTakeLong(Node node) {
    return node instanceof Node.Loop || node instanceof Node.EfunCall || node instanceof Node.Pack;
  }

  private void select(Node.Switch choice) {
    Label[] sections = new Label[choice.sections().size() + 1];
    for (int i = 0; i < sections.length; i++) {
      sections[i] = new Label();
    }
    int[] keys = new int[choice.targets().size()];
    Label[] targets = new Label[keys.length];
    int count = 0;
    for (Map.Entry<Integer, Integer> target : choice.targets().entrySet()) {
      keys[count] = target.getKey();
      targets[count++] = sections[target.getValue()];
    }
    emit(choice.selector(), Rep.INT);
    asm.callStatic(Jvm.CONTROL, "narrow", "(J)I");
    out.visitLookupSwitchInsn(sections[choice.fallback()], keys, targets);
    for (int i = 0; i < sections.length; i++) {
      out.visitLabel(sections[i]);
      if (i < sections.length - 1) {
        emit(choice.sections().get(i), Rep.VOID);
      }
    }
  }

  void result(Node value) {
    Rep rep = reps.signature().result();
    emit(value, rep);
    handlers.leaveAll();
    if (depthSlot >= 0) {
      asm.loadMachine();
      out.visitVarInsn(ILOAD, depthSlot);
      out.visitFieldInsn(PUTFIELD, Jvm.MACHINE, "depth", "I");
    }
    asm.prepareResult(rep);
    asm.op(ARETURN);
  }
}
