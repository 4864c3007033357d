package org.lpc2jvm.compiler.internal.emit;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lpc2jvm.compiler.internal.infer.Representations;
import org.lpc2jvm.runtime.internal.program.LineMap;
import org.lpc2jvm.runtime.internal.program.Names;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/**
 * Writes a program's class: a final subclass of the runtime's {@code Code}, with no state of its
 * own.
 */
public final class ClassEmitter {
  private ClassEmitter() {}

  /** The class file, with the tables that its code refers to by position. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Emitted(
      byte[] bytecode, List<Object> constants, List<String> directCalls, List<String> leaves) {}

  /** Writes the class of the source at a mudlib path. */
  public static Emitted emit(String file, LineMap lines, Map<String, Representations> procedures) {
    ClassWriter writer = new Writer();
    Linkage linkage = new Linkage(Names.className(file));
    writer.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, linkage.className, null, Jvm.CODE, null);
    writer.visitSource(file.substring(file.lastIndexOf('/') + 1), SourceMap.of(file, lines));
    constructors(writer, linkage.className);
    List<Representations> entries = new ArrayList<>();
    List<String> leaves = new ArrayList<>();
    for (Representations reps : procedures.values()) {
      String name = reps.procedure().name();
      MethodVisitor out =
          writer.visitMethod(ACC_PRIVATE, name, Jvm.descriptorOf(reps.signature()), null, null);
      MethodEmitter method = new MethodEmitter(reps, out, linkage);
      method.write(entries.size());
      if (method.isLeaf()) {
        leaves.add(name);
      }
      if (!reps.procedure().isPart()) {
        entries.add(reps);
      }
    }
    EntryEmitter ways = new EntryEmitter(writer, linkage.className);
    ways.dispatcher(entries);
    List<String> directCalls = linkage.directCalls();
    for (int i = 0; i < directCalls.size(); i++) {
      ways.stub(Objects.requireNonNull(procedures.get(directCalls.get(i))), i);
    }
    writer.visitEnd();
    return new Emitted(writer.toByteArray(), linkage.constants(), directCalls, List.copyOf(leaves));
  }

  private static void constructors(ClassWriter writer, String className) {
    MethodVisitor constructor = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, Jvm.CODE, "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);
    MethodVisitor another =
        writer.visitMethod(ACC_PROTECTED, "another", "()L" + Jvm.CODE + ";", null, null);
    another.visitTypeInsn(NEW, className);
    another.visitInsn(DUP);
    another.visitMethodInsn(INVOKESPECIAL, className, "<init>", "()V", false);
    another.visitInsn(ARETURN);
    another.visitMaxs(0, 0);
  }

  /** Compiled code casts where it needs a class, so two types can always meet at {@code Object}. */
  private static final class Writer extends ClassWriter {
    Writer() {
      super(COMPUTE_FRAMES);
    }

    @Override
    protected String getCommonSuperClass(String one, String other) {
      return Jvm.OBJECT;
    }
  }
}
