package org.lpc2jvm.compiler.internal.emit;

import org.lpc2jvm.compiler.internal.infer.Signature;
import org.lpc2jvm.compiler.internal.ir.Rep;

/** The names of the runtime's classes in bytecode. */
final class Jvm {
  static final String OBJECT = "java/lang/Object";
  static final String OBJECT_TYPE = "Ljava/lang/Object;";
  static final String ARRAY_TYPE = "[Ljava/lang/Object;";
  static final String STRING_TYPE = "Ljava/lang/String;";
  static final String THROWABLE = "java/lang/Throwable";

  private static final String RUNTIME = "org/lpc2jvm/runtime/internal/";

  static final String CODE = RUNTIME + "vm/Code";
  static final String CALLS = RUNTIME + "vm/Calls";
  static final String REPLY = RUNTIME + "vm/Reply";
  static final String DEFERS = RUNTIME + "vm/Defers";
  static final String MACHINE = RUNTIME + "vm/Machine";
  static final String MACHINE_TYPE = "L" + MACHINE + ";";
  static final String SELF_TYPE = "L" + RUNTIME + "vm/LpcObject;";
  static final String GUARD_TYPE = "L" + RUNTIME + "vm/Guard;";
  static final String DRIVER = RUNTIME + "world/Driver";
  static final String VALUES = RUNTIME + "value/Values";
  static final String TAGGED = RUNTIME + "value/Tagged";
  static final String REGISTER_TYPE = "L" + RUNTIME + "value/Register;";
  static final String CONTROL = RUNTIME + "op/Control";
  static final String EFUN_ARGUMENTS = RUNTIME + "efun/EfunArguments";

  private Jvm() {}

  /** The descriptor of a procedure's method. */
  static String descriptorOf(Signature signature) {
    StringBuilder descriptor = new StringBuilder("(").append(SELF_TYPE);
    for (Rep parameter : signature.parameters()) {
      descriptor.append(parameter.parameterDescriptor());
    }
    return descriptor.append(')').append(signature.result().resultDescriptor()).toString();
  }
}
