package org.lpc2jvm.compiler.internal.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.SWAP;

import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Rep;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Writes the parts of a method that an error may leave: {@code catch}, and a body that defers. */
final class HandlerEmitter {
  private final MethodEmitter method;
  private final Assembler asm;
  private final MethodVisitor out;
  private final Slots slots;

  /** The slots of the outermost running {@code catch} and of the mark of deferred calls, or -1. */
  private int guardSlot = -1;

  private int deferSlot = -1;

  HandlerEmitter(MethodEmitter method, Assembler asm, Slots slots) {
    this.method = method;
    this.asm = asm;
    this.slots = slots;
    out = asm.out;
  }

  boolean isInsideAny() {
    return guardSlot >= 0 || deferSlot >= 0;
  }

  /** Ends the running catches and makes the deferred calls, ahead of a return. */
  void leaveAll() {
    if (guardSlot >= 0) {
      endCatch(guardSlot);
    }
    if (deferSlot >= 0) {
      asm.loadMachine();
      out.visitVarInsn(ILOAD, deferSlot);
      asm.callStatic(Jvm.DEFERS, "run", "(" + Jvm.MACHINE_TYPE + "I)V");
    }
  }

  /** Leaves the error, or 0, on the stack. */
  void guarded(Node.Catch guarded) {
    int slot = slots.reserve();
    asm.loadMachine();
    asm.callMachine("beginCatch", "()" + Jvm.GUARD_TYPE);
    out.visitVarInsn(ASTORE, slot);
    int outer = guardSlot;
    guardSlot = outer >= 0 ? outer : slot;
    Label start = new Label();
    out.visitLabel(start);
    method.emit(guarded.body(), Rep.VOID);
    endCatch(slot);
    method.emit(Node.Constant.ZERO, Rep.OBJECT);
    Label end = new Label();
    out.visitJumpInsn(GOTO, end);
    handleFrom(start);
    asm.loadMachine();
    asm.op(SWAP);
    out.visitVarInsn(ALOAD, slot);
    asm.callMachine("recover", "(L" + Jvm.THROWABLE + ";" + Jvm.GUARD_TYPE + ")" + Jvm.OBJECT_TYPE);
    out.visitLabel(end);
    guardSlot = outer;
    slots.releaseFrom(slot);
  }

  void deferring(Node.Deferring deferring) {
    int slot = slots.reserve();
    asm.loadMachine();
    asm.callStatic(Jvm.DEFERS, "mark", "(" + Jvm.MACHINE_TYPE + ")I");
    out.visitVarInsn(ISTORE, slot);
    deferSlot = slot;
    Label start = new Label();
    out.visitLabel(start);
    method.emit(deferring.body(), Rep.VOID);
    method.result(Node.Constant.ZERO);
    deferSlot = -1;
    handleFrom(start);
    asm.loadMachine();
    out.visitVarInsn(ILOAD, slot);
    asm.callStatic(Jvm.DEFERS, "fail", "(L" + Jvm.THROWABLE + ";" + Jvm.MACHINE_TYPE + "I)V");
  }

  /**
   * Starts the handler of the code from {@code start} to here. Inner handlers come first in the
   * table.
   */
  private void handleFrom(Label start) {
    Label handler = new Label();
    out.visitLabel(handler);
    out.visitTryCatchBlock(start, handler, handler, Jvm.THROWABLE);
  }

  private void endCatch(int slot) {
    asm.loadMachine();
    out.visitVarInsn(ALOAD, slot);
    asm.callMachine("endCatch", "(" + Jvm.GUARD_TYPE + ")V");
  }
}
