package org.lpc2jvm.compiler.internal.emit;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;

import java.util.List;
import org.lpc2jvm.compiler.internal.infer.Representations;
import org.lpc2jvm.compiler.internal.infer.Signature;
import org.lpc2jvm.compiler.internal.ir.Kinds;
import org.lpc2jvm.compiler.internal.ir.Procedure;
import org.lpc2jvm.compiler.internal.ir.Rep;
import org.lpc2jvm.runtime.internal.vm.CallCache;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Writes the ways into a class's procedures: the dispatcher, which takes an entry and an array of
 * arguments, and the stubs of direct calls. They have no lines, so that traces pass over them.
 */
final class EntryEmitter {
  private static final String DISPATCH = "dispatch";
  private static final String DISPATCH_DESCRIPTOR =
      "(I" + Jvm.SELF_TYPE + Jvm.ARRAY_TYPE + ")" + Jvm.OBJECT_TYPE;
  private static final String ARGUMENT_DESCRIPTOR = "(" + Jvm.ARRAY_TYPE + "I)" + Jvm.OBJECT_TYPE;
  private static final int ENTRY_SLOT = 1;
  private static final int SELF_SLOT = 2;
  private static final int ARGUMENTS_SLOT = 3;

  /** The most entries in one dispatching method, which keeps it small enough for the JIT. */
  private static final int MAX_GROUP = 64;

  /** The most arguments that one dispatching method fetches, which keeps it within 64 KB. */
  private static final int MAX_GROUP_PARAMETERS = 2048;

  private final ClassWriter writer;
  private final String className;

  EntryEmitter(ClassWriter writer, String className) {
    this.writer = writer;
    this.className = className;
  }

  /** Writes the dispatcher of the procedures, which are given by entry. */
  void dispatcher(List<Representations> entries) {
    int mostParameters = 1;
    for (Representations entry : entries) {
      mostParameters = Math.max(mostParameters, entry.signature().parameters().size());
    }
    int size = Math.min(MAX_GROUP, MAX_GROUP_PARAMETERS / mostParameters);
    if (entries.size() <= size) {
      dispatchGroup(ACC_PUBLIC, DISPATCH, entries, 0, size);
      return;
    }
    int groups = (entries.size() + size - 1) / size;
    Assembler asm = begin(ACC_PUBLIC, DISPATCH, DISPATCH_DESCRIPTOR);
    asm.out.visitVarInsn(ILOAD, ENTRY_SLOT);
    asm.pushInt(size);
    asm.op(IDIV);
    Label[] cases = select(asm, 0, groups);
    for (int group = 0; group < groups; group++) {
      asm.out.visitLabel(cases[group]);
      asm.loadCode();
      asm.out.visitVarInsn(ILOAD, ENTRY_SLOT);
      asm.out.visitVarInsn(ALOAD, SELF_SLOT);
      asm.out.visitVarInsn(ALOAD, ARGUMENTS_SLOT);
      asm.out.visitMethodInsn(
          INVOKESPECIAL, className, DISPATCH + "$" + group, DISPATCH_DESCRIPTOR, false);
      asm.op(ARETURN);
    }
    end(asm);
    for (int group = 0; group < groups; group++) {
      dispatchGroup(
          ACC_PRIVATE | ACC_SYNTHETIC, DISPATCH + "$" + group, entries, group * size, size);
    }
  }

  /**
   * Writes the stub that calls a function directly, or by name if bit {@code number} says an heir
   * overrides it.
   */
  void stub(Representations function, int number) {
    Signature signature = function.signature();
    String name = function.procedure().name();
    String descriptor = Jvm.descriptorOf(signature);
    Assembler asm = begin(ACC_PRIVATE | ACC_SYNTHETIC, name + Linkage.STUB, descriptor);
    Label overridden = new Label();
    asm.loadCode();
    asm.out.visitFieldInsn(GETFIELD, Jvm.CODE, "overridden", "J");
    asm.pushLong(1L << number);
    asm.op(LAND);
    asm.op(LCONST_0);
    asm.op(LCMP);
    asm.out.visitJumpInsn(IFNE, overridden);
    asm.loadCode();
    int slot = MethodEmitter.SELF_SLOT;
    asm.load(Rep.OBJECT, slot++);
    for (Rep parameter : signature.parameters()) {
      asm.load(parameter, slot);
      slot += parameter.slots();
    }
    asm.out.visitMethodInsn(INVOKESPECIAL, className, name, descriptor, false);
    asm.op(ARETURN);
    asm.out.visitLabel(overridden);
    callByName(asm, name, signature);
    end(asm);
  }

  private static void callByName(Assembler asm, String name, Signature signature) {
    asm.loadCode();
    int slot = MethodEmitter.SELF_SLOT;
    asm.load(Rep.OBJECT, slot++);
    asm.out.visitLdcInsn(name);
    asm.pushInt(CallCache.hashOf(name));
    asm.pushArray(signature.parameters().size());
    for (int i = 0; i < signature.parameters().size(); i++) {
      Rep parameter = signature.parameters().get(i);
      asm.op(DUP);
      asm.pushInt(i);
      asm.load(parameter, slot);
      asm.convert(parameter, Rep.OBJECT, Kinds.ANY);
      asm.op(AASTORE);
      slot += parameter.slots();
    }
    asm.out.visitMethodInsn(
        INVOKEVIRTUAL,
        Jvm.CODE,
        "callLocal",
        "(" + Jvm.SELF_TYPE + Jvm.STRING_TYPE + "I" + Jvm.ARRAY_TYPE + ")" + Jvm.OBJECT_TYPE,
        false);
    asm.convert(Rep.REPLY, signature.result(), Kinds.ANY);
    asm.prepareResult(signature.result());
    asm.op(ARETURN);
  }

  private void dispatchGroup(
      int access, String name, List<Representations> entries, int first, int size) {
    Assembler asm = begin(access, name, DISPATCH_DESCRIPTOR);
    int count = Math.min(size, entries.size() - first);
    if (count == 0) {
      asm.pushUndefined();
      asm.op(ARETURN);
    } else {
      asm.out.visitVarInsn(ILOAD, ENTRY_SLOT);
      Label[] cases = select(asm, first, count);
      for (int i = 0; i < count; i++) {
        asm.out.visitLabel(cases[i]);
        enter(asm, entries.get(first + i).procedure(), entries.get(first + i).signature());
      }
    }
    end(asm);
  }

  private void enter(Assembler asm, Procedure procedure, Signature signature) {
    asm.loadCode();
    asm.out.visitVarInsn(ALOAD, SELF_SLOT);
    int count = signature.parameters().size();
    for (int i = 0; i < count; i++) {
      asm.out.visitVarInsn(ALOAD, ARGUMENTS_SLOT);
      asm.pushInt(i);
      String fetch =
          procedure.rest() && i == count - 1
              ? "rest"
              : i < procedure.required() ? "argument" : "optionalArgument";
      asm.callStatic(Jvm.CALLS, fetch, ARGUMENT_DESCRIPTOR);
      asm.convert(Rep.OBJECT, signature.parameters().get(i), Kinds.ANY);
    }
    asm.out.visitMethodInsn(
        INVOKESPECIAL, className, procedure.name(), Jvm.descriptorOf(signature), false);
    if (signature.result() == Rep.TAGGED) {
      asm.callReply("ofTagged");
    }
    asm.op(ARETURN);
  }

  /** Switches on the int on the stack, which is always one of the cases. */
  private static Label[] select(Assembler asm, int first, int count) {
    Label[] cases = new Label[count];
    for (int i = 0; i < count; i++) {
      cases[i] = new Label();
    }
    asm.out.visitTableSwitchInsn(first, first + count - 1, cases[0], cases);
    return cases;
  }

  private Assembler begin(int access, String name, String descriptor) {
    MethodVisitor out = writer.visitMethod(access, name, descriptor, null, null);
    out.visitCode();
    return new Assembler(out, -1);
  }

  private static void end(Assembler asm) {
    asm.out.visitMaxs(0, 0);
    asm.out.visitEnd();
  }
}
