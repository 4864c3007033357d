package org.lpc2jvm.compiler.internal.emit;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.DUP2_X1;
import static org.objectweb.asm.Opcodes.DUP_X2;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.SIPUSH;

import org.lpc2jvm.compiler.internal.ir.Kinds;
import org.lpc2jvm.compiler.internal.ir.Rep;
import org.objectweb.asm.MethodVisitor;

/**
 * Writes one method: loads, stores and constants in each {@link Rep}, and conversions between them.
 */
final class Assembler {
  final MethodVisitor out;

  /** The slot that holds the machine, or -1 to fetch it each time. */
  private final int machineSlot;

  Assembler(MethodVisitor out, int machineSlot) {
    this.out = out;
    this.machineSlot = machineSlot;
  }

  void op(int opcode) {
    out.visitInsn(opcode);
  }

  void loadCode() {
    out.visitVarInsn(ALOAD, 0);
  }

  void loadMachine() {
    if (machineSlot >= 0) {
      out.visitVarInsn(ALOAD, machineSlot);
    } else {
      fetchMachine();
    }
  }

  void fetchMachine() {
    loadCode();
    out.visitFieldInsn(GETFIELD, Jvm.CODE, "machine", Jvm.MACHINE_TYPE);
  }

  void callStatic(String owner, String name, String descriptor) {
    out.visitMethodInsn(INVOKESTATIC, owner, name, descriptor, false);
  }

  void callMachine(String name, String descriptor) {
    out.visitMethodInsn(INVOKEVIRTUAL, Jvm.MACHINE, name, descriptor, false);
  }

  /** Counts a function as running, and leaves the depth to put back. */
  void enter(int entry) {
    loadMachine();
    loadCode();
    out.visitFieldInsn(GETFIELD, Jvm.CODE, "firstFunction", "J");
    pushLong(entry);
    op(LADD);
    callMachine("enter", "(J)I");
  }

  void callReply(String name) {
    loadMachine();
    callStatic(Jvm.REPLY, name, "(" + Jvm.OBJECT_TYPE + Jvm.REGISTER_TYPE + ")" + Jvm.OBJECT_TYPE);
  }

  void pushInt(int value) {
    if (value >= -1 && value <= 5) {
      op(ICONST_0 + value);
    } else if (value == (short) value) {
      out.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  /** Like {@link #pushInt}, for a place in a table that may be longer than the constant pool. */
  void pushPosition(int position) {
    pushInt(position & Short.MAX_VALUE);
    if (position > Short.MAX_VALUE) {
      pushInt(position >> (Short.SIZE - 1));
      pushInt(Short.SIZE - 1);
      op(ISHL);
      op(IOR);
    }
  }

  void pushLong(long value) {
    if (value == 0 || value == 1) {
      op(LCONST_0 + (int) value);
    } else if (value == (short) value) {
      pushInt((int) value);
      op(I2L);
    } else {
      out.visitLdcInsn(value);
    }
  }

  void pushUndefined() {
    out.visitFieldInsn(GETSTATIC, Jvm.VALUES, "UNDEFINED", Jvm.OBJECT_TYPE);
  }

  /** Starts a Java array of values; the items are then stored with {@code AASTORE}. */
  void pushArray(int length) {
    if (length == 0) {
      out.visitFieldInsn(GETSTATIC, Jvm.CALLS, "NO_ARGUMENTS", Jvm.ARRAY_TYPE);
    } else {
      pushInt(length);
      out.visitTypeInsn(ANEWARRAY, Jvm.OBJECT);
    }
  }

  void load(Rep rep, int slot) {
    out.visitVarInsn(rep == Rep.INT ? LLOAD : rep == Rep.FLOAT ? DLOAD : ALOAD, slot);
    if (rep == Rep.TAGGED) {
      out.visitVarInsn(LLOAD, slot + 1);
    }
  }

  void store(Rep rep, int slot) {
    if (rep == Rep.TAGGED) {
      out.visitVarInsn(LSTORE, slot + 1);
    }
    out.visitVarInsn(rep == Rep.INT ? LSTORE : rep == Rep.FLOAT ? DSTORE : ASTORE, slot);
  }

  /**
   * Converts what a method has just returned. A tagged result still has its bits in the register.
   */
  void convertResult(Rep given, Rep wanted, int kinds) {
    if (given == Rep.TAGGED && wanted == Rep.VOID) {
      op(POP);
      return;
    }
    if (given == Rep.TAGGED) {
      fetchBits();
    }
    convert(given, wanted, kinds);
  }

  /** Turns a value in a method's result representation into what the method returns. */
  void prepareResult(Rep rep) {
    if (rep == Rep.TAGGED) {
      loadMachine();
      callStatic(
          Jvm.TAGGED,
          "result",
          "(" + Jvm.OBJECT_TYPE + "J" + Jvm.REGISTER_TYPE + ")" + Jvm.OBJECT_TYPE);
    }
  }

  /**
   * Converts the value on the stack. It can become a JVM number only if {@code kinds} says it is
   * one.
   */
  void convert(Rep given, Rep wanted, int kinds) {
    if (given == wanted) {
      return;
    }
    if (wanted == Rep.VOID) {
      discard(given);
      return;
    }
    switch (given) {
      case VOID, BOOLEAN -> {
        op(given == Rep.VOID ? LCONST_0 : I2L);
        convert(Rep.INT, wanted, Kinds.INT);
      }
      case INT, FLOAT -> fromNumber(given == Rep.INT, wanted);
      case TAGGED -> fromTagged(wanted, kinds);
      case OBJECT -> fromObject(wanted, kinds);
      case REPLY -> {
        callReply(wanted == Rep.TAGGED ? "tagged" : "value");
        convertResult(wanted == Rep.TAGGED ? Rep.TAGGED : Rep.OBJECT, wanted, kinds);
      }
    }
  }

  /** Pushes the tag of a number that is about to be pushed. */
  void pushTag(boolean isInt) {
    if (isInt) {
      op(ACONST_NULL);
    } else {
      out.visitFieldInsn(GETSTATIC, Jvm.TAGGED, "FLOAT", Jvm.OBJECT_TYPE);
    }
  }

  private void fetchBits() {
    loadMachine();
    out.visitFieldInsn(GETFIELD, Jvm.MACHINE, "bits", "J");
  }

  private void discard(Rep given) {
    if (given.slots() >= 2) {
      op(POP2);
    }
    if (given.slots() % 2 == 1) {
      op(POP);
    }
  }

  private void fromNumber(boolean isInt, Rep wanted) {
    if (wanted == Rep.FLOAT) {
      op(L2D);
    } else if (wanted == Rep.OBJECT) {
      callStatic(
          isInt ? "java/lang/Long" : "java/lang/Double",
          "valueOf",
          isInt ? "(J)Ljava/lang/Long;" : "(D)Ljava/lang/Double;");
    } else {
      if (!isInt) {
        callStatic("java/lang/Double", "doubleToRawLongBits", "(D)J");
      }
      pushTag(isInt);
      op(DUP_X2);
      op(POP);
    }
  }

  private void fromTagged(Rep wanted, int kinds) {
    if (wanted == Rep.OBJECT) {
      callStatic(Jvm.TAGGED, "box", "(" + Jvm.OBJECT_TYPE + "J)" + Jvm.OBJECT_TYPE);
      return;
    }
    op(DUP2_X1);
    op(POP2);
    op(POP);
    if (kinds == Kinds.FLOAT) {
      callStatic("java/lang/Double", "longBitsToDouble", "(J)D");
    }
    convert(kinds == Kinds.FLOAT ? Rep.FLOAT : Rep.INT, wanted, kinds);
  }

  private void fromObject(Rep wanted, int kinds) {
    if (wanted != Rep.TAGGED) {
      callStatic(
          Jvm.VALUES,
          wanted == Rep.INT ? "asLong" : "asDouble",
          "(" + Jvm.OBJECT_TYPE + (wanted == Rep.INT ? ")J" : ")D"));
    } else if (Kinds.mayBe(kinds, Kinds.INT | Kinds.FLOAT)) {
      loadMachine();
      callStatic(
          Jvm.TAGGED, "unbox", "(" + Jvm.OBJECT_TYPE + Jvm.REGISTER_TYPE + ")" + Jvm.OBJECT_TYPE);
      fetchBits();
    } else {
      op(LCONST_0);
    }
  }
}
