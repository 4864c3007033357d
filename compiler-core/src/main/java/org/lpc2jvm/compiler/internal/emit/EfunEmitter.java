package org.lpc2jvm.compiler.internal.emit;

import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.I2L;

import java.lang.reflect.Method;
import org.lpc2jvm.compiler.internal.efuns.EfunDefinition;
import org.lpc2jvm.compiler.internal.efuns.EfunSignature;
import org.lpc2jvm.compiler.internal.infer.Representations;
import org.lpc2jvm.compiler.internal.ir.Kinds;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Rep;
import org.lpc2jvm.runtime.internal.efun.EfunArguments;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.objectweb.asm.Type;

/** Writes a call of an efun's Java method, checking each argument unless inference already has. */
final class EfunEmitter {
  private static final String CHECK_PARAMETERS = "I" + Jvm.STRING_TYPE + ")";

  private final MethodEmitter method;
  private final Assembler asm;
  private final Representations reps;

  EfunEmitter(MethodEmitter method, Assembler asm, Representations reps) {
    this.method = method;
    this.asm = asm;
    this.reps = reps;
  }

  /** Writes the call, and gives the representation of its result. */
  Rep call(Node.EfunCall call) {
    EfunDefinition efun = call.efun();
    if (efun.takesWorld()) {
      asm.loadMachine();
    }
    if (efun.takesDriver()) {
      asm.callStatic(Jvm.DRIVER, "of", "(" + Jvm.MACHINE_TYPE + ")L" + Jvm.DRIVER + ";");
    }
    for (int i = 0; i < call.children().size(); i++) {
      argument(call, i);
    }
    Method target = efun.method();
    method.markLine(call.line());
    asm.callStatic(
        Type.getInternalName(target.getDeclaringClass()),
        target.getName(),
        Type.getMethodDescriptor(target));
    Class<?> result = target.getReturnType();
    if (result == int.class) {
      asm.op(I2L);
    }
    if (result.isPrimitive()) {
      return result == void.class
          ? Rep.VOID
          : result == boolean.class ? Rep.BOOLEAN : result == double.class ? Rep.FLOAT : Rep.INT;
    }
    if (result == String.class) {
      asm.callStatic(Jvm.EFUN_ARGUMENTS, "fromText", "(" + Jvm.STRING_TYPE + ")" + Jvm.OBJECT_TYPE);
    } else {
      asm.callStatic(Jvm.VALUES, "orZero", "(" + Jvm.OBJECT_TYPE + ")" + Jvm.OBJECT_TYPE);
    }
    return Rep.OBJECT;
  }

  private void argument(Node.EfunCall call, int position) {
    Node argument = call.children().get(position);
    Class<?> type = call.efun().javaType(position);
    EfunSignature.Parameter parameter = call.efun().signature().parameters().get(position);
    int mask = call.efun().valueMask(position);
    int kinds = reps.kindsOf(argument);
    boolean isKnownToFit = fits(kinds, mask);
    if (type.isPrimitive()) {
      Rep number = type == double.class ? Rep.FLOAT : Rep.INT;
      Rep given = isKnownToFit ? number : reps.prefersTagged(argument) ? Rep.TAGGED : Rep.OBJECT;
      method.emit(argument, given);
      if (!isKnownToFit) {
        check(number == Rep.INT ? "asInt" : "asFloat", given, number, call, position);
      }
      return;
    }
    method.emit(argument, Rep.OBJECT);
    if (argument instanceof Node.Absent) {
      return;
    }
    if (parameter.presence() == EfunSignature.Presence.OPTIONAL) {
      check(
          call.efun().zeroOmits() && position > 0 ? "optionalOrZero" : "optional",
          Rep.OBJECT,
          Rep.OBJECT,
          call,
          position);
    } else if (parameter.presence() != EfunSignature.Presence.REST && mask == ValueType.ANY) {
      if (Kinds.mayBe(kinds, Kinds.OTHER)) {
        asm.callStatic(Jvm.VALUES, "live", "(" + Jvm.OBJECT_TYPE + ")" + Jvm.OBJECT_TYPE);
      }
    } else if (parameter.presence() != EfunSignature.Presence.REST && !isKnownToFit) {
      check(checkerFor(mask), Rep.OBJECT, Rep.OBJECT, call, position);
    }
    if (type == String.class) {
      asm.callStatic(Jvm.EFUN_ARGUMENTS, "toText", "(" + Jvm.OBJECT_TYPE + ")" + Jvm.STRING_TYPE);
    } else if (type != Object.class) {
      asm.out.visitTypeInsn(CHECKCAST, Type.getInternalName(type));
    }
  }

  /** The check that lets the likeliest of the types through at once. */
  private static String checkerFor(int mask) {
    if (ValueType.STRING.isIn(mask)) {
      return ValueType.ARRAY.isIn(mask) ? "asStringOrArray" : "asString";
    }
    if (ValueType.ARRAY.isIn(mask)) {
      return "asArray";
    }
    if (ValueType.OBJECT.isIn(mask)) {
      return "asObject";
    }
    return ValueType.MAPPING.isIn(mask) ? "asMapping" : "checked";
  }

  private static boolean fits(int kinds, int mask) {
    return (kinds == Kinds.INT && ValueType.INT.isIn(mask))
        || (kinds == Kinds.FLOAT && ValueType.FLOAT.isIn(mask))
        || (kinds == Kinds.STRING && ValueType.STRING.isIn(mask));
  }

  private void check(String checker, Rep given, Rep result, Node.EfunCall call, int position) {
    asm.pushInt(call.efun().valueMask(position) | ((position + 1) << EfunArguments.POSITION_SHIFT));
    asm.out.visitLdcInsn(call.efun().name());
    method.markLine(call.line());
    asm.callStatic(
        Jvm.EFUN_ARGUMENTS,
        checker,
        "(" + given.parameterDescriptor() + CHECK_PARAMETERS + result.resultDescriptor());
  }
}
