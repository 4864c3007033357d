package org.lpc2jvm.runtime.internal.efun.core;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.efun.Intrinsic;
import org.lpc2jvm.runtime.internal.op.Plumbing;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.Frame;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;

/** Calling functions, and asking how the running one was called. */
public final class CallEfuns implements EfunPackage {
  @Efun(
      value =
          "mixed call_other(object|string|mixed* target, string|mixed* function, mixed"
              + " arguments...)",
      intrinsic = Intrinsic.CALL_OTHER,
      doc =
          "Calls a function in an object, or in each of an array. `function` may be an array of the"
              + " name and the first arguments.")
  public static Object callOther(
      Machine machine, Object target, Object function, Object[] arguments) {
    if (!(function instanceof LpcArray call)) {
      return Calls.callOther(target, function.toString(), arguments, machine);
    }
    if (call.size() == 0 || !(call.get(0) instanceof LpcString name)) {
      throw new LpcError("call_other: 1st elem of array for arg 2 must be a string\n");
    }
    Object[] all = Calls.join(call.range(1, call.size()).toArray(), arguments);
    return Calls.callOther(target, name.toString(), all, machine);
  }

  @Efun(
      value = "mixed evaluate(mixed function, mixed arguments...)",
      intrinsic = Intrinsic.EVALUATE,
      doc = "Calls a function pointer. Any other value is returned as it is.")
  public static Object evaluate(Machine machine, Object function, Object[] arguments) {
    return Plumbing.valueOf(function, arguments, machine);
  }

  @Efun(
      value = "object this_object()",
      intrinsic = Intrinsic.THIS_OBJECT,
      doc = "The running object.")
  public static LpcObject thisObject(Machine machine) {
    return machine.current();
  }

  @Efun(
      value = {
        "mixed previous_object(int steps = 0)",
        "object* all_previous_objects(int steps = -1)"
      },
      doc =
          "The object that called this one, or the one `steps` calls before that. With -1, all of"
              + " them, the latest first.")
  public static @Nullable Object previousObject(Machine machine, long steps) {
    Frame frame = machine.frame() == null ? null : machine.frame().caller();
    if (steps == -1) {
      List<Object> callers = new ArrayList<>();
      for (; frame != null; frame = frame.caller()) {
        callers.add(frame.object());
      }
      return LpcArray.from(callers);
    }
    for (long step = 0; step < steps && frame != null; step++) {
      frame = frame.caller();
    }
    return frame == null || frame.object().isDestructed() ? null : frame.object();
  }

  @Efun(
      value = "string origin()",
      doc = "How the running function was called, such as `\"local\"` or `\"call_other\"`.")
  public static LpcString origin(Machine machine) {
    Frame frame = machine.frame();
    Origin origin =
        frame != null && frame.depth() == machine.depth - 1 ? frame.origin() : Origin.LOCAL;
    return machine.names().of(origin.toString());
  }

  @Efun(
      value = "void error(string message)",
      doc = "Raises an error. `catch` gives the message with a `*` before it and a newline after.")
  public static void error(Machine machine, LpcString message) {
    int length = message.byteLength();
    StringMaker text = new StringMaker(length + 2, length + 2).addByte('*').add(message);
    if (length == 0 || message.byteAt(length - 1) != '\n') {
      text.addByte('\n');
    }
    throw machine.raise(LpcError.Kind.ERROR, text.build());
  }

  @Efun(value = "void throw(mixed value)", doc = "Makes the nearest `catch` give `value`.")
  public static void throwValue(Machine machine, Object value) {
    throw machine.raise(LpcError.Kind.THROWN, value);
  }
}
