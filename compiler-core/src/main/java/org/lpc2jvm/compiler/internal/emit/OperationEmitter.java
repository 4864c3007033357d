package org.lpc2jvm.compiler.internal.emit;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LNEG;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LXOR;
import static org.objectweb.asm.Opcodes.NOP;

import java.util.List;
import org.lpc2jvm.compiler.internal.infer.Representations;
import org.lpc2jvm.compiler.internal.infer.Signature;
import org.lpc2jvm.compiler.internal.ir.Kinds;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.ir.Overload;
import org.lpc2jvm.compiler.internal.ir.Rep;
import org.lpc2jvm.runtime.internal.value.Values;
import org.objectweb.asm.Label;

/** Writes the nodes that compute a value: constants, primitives and calls. */
final class OperationEmitter {
  private final MethodEmitter method;
  private final Assembler asm;
  private final Representations reps;
  private final Linkage linkage;
  private final EfunEmitter efuns;

  OperationEmitter(MethodEmitter method, Assembler asm, Representations reps, Linkage linkage) {
    this.method = method;
    this.asm = asm;
    this.reps = reps;
    this.linkage = linkage;
    efuns = new EfunEmitter(method, asm, reps);
  }

  /** Leaves the node's value on the stack, or gives false if it is not such a node. */
  boolean emit(Node node, Rep wanted) {
    if (node instanceof Node.Constant constant) {
      constant(constant.value(), wanted);
    } else if (node instanceof Node.Primitive primitive) {
      primitive(primitive, wanted);
    } else if (node instanceof Node.EfunCall call) {
      asm.convert(efuns.call(call), wanted, reps.kindsOf(call));
    } else if (node instanceof Node.Call call) {
      call(call, wanted);
    } else if (node instanceof Node.Pack || node instanceof Node.Absent) {
      pack(node);
      asm.convert(Rep.OBJECT, wanted, Kinds.OTHER);
    } else {
      return false;
    }
    return true;
  }

  /** Jumps to {@code target} if the node's truth is {@code sense}. */
  void branch(Node node, boolean sense, Label target) {
    if (node instanceof Node.EfunCall call
        && call.efun().method().getReturnType() == boolean.class) {
      efuns.call(call);
      asm.out.visitJumpInsn(sense ? IFNE : IFEQ, target);
      return;
    }
    Node.Primitive test =
        node instanceof Node.Primitive primitive && reps.natural(primitive) == Rep.BOOLEAN
            ? primitive
            : new Node.Primitive(Op.IS_TRUE, 0, 0, List.of(node));
    if (test.op() == Op.IS_ZERO && reps.kindsOf(test.children().get(0)) == Kinds.INT) {
      method.branch(test.children().get(0), !sense, target);
      return;
    }
    Overload overload = reps.overload(test, Rep.BOOLEAN);
    operands(test, overload);
    int jump = IFNE;
    if (overload.isInstruction()) {
      jump = opcodeOf(overload);
      if (test.children().size() == 1) {
        asm.op(LCONST_0);
      }
      // The comparison of floats is the one that makes NaN fail the test.
      asm.op(overload.operand(0) == Rep.INT ? LCMP : jump == IFLT || jump == IFLE ? DCMPG : DCMPL);
    } else {
      invoke(test, overload);
    }
    asm.out.visitJumpInsn(sense ? jump : opposite(jump), target);
  }

  private void constant(Object value, Rep wanted) {
    if (wanted == Rep.VOID) {
      return;
    }
    if (value instanceof Long number && wanted == Rep.OBJECT && (number == 0 || number == 1)) {
      asm.out.visitFieldInsn(
          GETSTATIC, Jvm.VALUES, number == 0 ? "ZERO" : "ONE", "Ljava/lang/Long;");
    } else if (value instanceof Long number && linkage.fitsInCode(number)) {
      if (wanted == Rep.TAGGED) {
        asm.pushTag(true);
      }
      asm.pushLong(number);
      if (wanted != Rep.TAGGED) {
        asm.convert(Rep.INT, wanted, Kinds.INT);
      }
    } else if ((value instanceof Double && linkage.fitsInCode(value)) || value instanceof String) {
      asm.out.visitLdcInsn(value);
      asm.convert(value instanceof Double ? Rep.FLOAT : Rep.OBJECT, wanted, Kinds.of(value));
    } else {
      if (value == Values.UNDEFINED) {
        asm.pushUndefined();
      } else {
        asm.loadCode();
        asm.out.visitFieldInsn(GETFIELD, Jvm.CODE, "constants", Jvm.ARRAY_TYPE);
        asm.pushPosition(linkage.constant(value));
        asm.op(AALOAD);
      }
      asm.convert(Rep.OBJECT, wanted, Kinds.of(value));
    }
  }

  private void primitive(Node.Primitive primitive, Rep wanted) {
    Overload overload = reps.overload(primitive, wanted);
    if (overload.isInstruction() && overload.result() == Rep.BOOLEAN) {
      method.emit(new Node.If(primitive, Node.of(1), Node.Constant.ZERO), wanted);
      return;
    }
    operands(primitive, overload);
    if (!overload.isInstruction()) {
      invoke(primitive, overload);
      asm.convertResult(overload.result(), wanted, reps.kindsOf(primitive));
      return;
    }
    if (opcodeOf(overload) != NOP) {
      asm.op(opcodeOf(overload));
    }
    asm.convert(overload.result(), wanted, reps.kindsOf(primitive));
  }

  private void operands(Node.Primitive primitive, Overload overload) {
    List<Node> operands = primitive.children();
    for (int i = 0; i < operands.size(); i++) {
      char letter = overload.letters().charAt(i);
      // An instruction cannot fail, so it has no use for the words of an error.
      if (letter != 'S' || !overload.isInstruction()) {
        method.emit(operands.get(i), overload.operand(i));
      }
      if (letter == 'A' && !(operands.get(i) instanceof Node.Pack)) {
        asm.out.visitTypeInsn(CHECKCAST, Jvm.ARRAY_TYPE);
      }
    }
  }

  private void invoke(Node.Primitive primitive, Overload overload) {
    for (int i = 0; i < overload.extras().length(); i++) {
      switch (overload.extras().charAt(i)) {
        case 'f' -> asm.pushInt(primitive.form());
        case 's' -> asm.load(Rep.OBJECT, MethodEmitter.SELF_SLOT);
        case 'c' -> asm.loadCode();
        default -> asm.loadMachine();
      }
    }
    method.markLine(primitive.line());
    asm.callStatic(overload.owner(), overload.name(), overload.descriptor());
  }

  private void call(Node.Call call, Rep wanted) {
    Signature signature = reps.signatureOf(call.procedure());
    asm.loadCode();
    asm.load(Rep.OBJECT, MethodEmitter.SELF_SLOT);
    for (int i = 0; i < call.children().size(); i++) {
      method.emit(call.children().get(i), signature.parameters().get(i));
    }
    method.markLine(call.line());
    String name = call.overridable() ? linkage.stubFor(call.procedure()) : call.procedure();
    asm.out.visitMethodInsn(
        INVOKESPECIAL, linkage.className, name, Jvm.descriptorOf(signature), false);
    asm.convertResult(signature.result(), wanted, Kinds.ANY);
  }

  private void pack(Node node) {
    if (node instanceof Node.Absent) {
      asm.op(ACONST_NULL);
      return;
    }
    asm.pushArray(node.children().size());
    for (int i = 0; i < node.children().size(); i++) {
      asm.op(DUP);
      asm.pushInt(i);
      method.emit(node.children().get(i), Rep.OBJECT);
      asm.op(AASTORE);
    }
  }

  /** The JVM numbers its conditional jumps in opposite pairs. */
  private static int opposite(int jump) {
    return IFEQ + ((jump - IFEQ) ^ 1);
  }

  private static int opcodeOf(Overload instruction) {
    return switch (instruction.name()) {
      case "#LADD" -> LADD;
      case "#DADD" -> DADD;
      case "#LSUB" -> LSUB;
      case "#DSUB" -> DSUB;
      case "#LMUL" -> LMUL;
      case "#DMUL" -> DMUL;
      case "#LAND" -> LAND;
      case "#LOR" -> LOR;
      case "#LXOR" -> LXOR;
      case "#LNEG" -> LNEG;
      case "#DNEG" -> DNEG;
      case "#IFEQ" -> IFEQ;
      case "#IFNE" -> IFNE;
      case "#IFLT" -> IFLT;
      case "#IFLE" -> IFLE;
      case "#IFGT" -> IFGT;
      case "#IFGE" -> IFGE;
      case "#NOP" -> NOP;
      default -> throw new IllegalArgumentException(instruction.name());
    };
  }
}
