package org.lpc2jvm.runtime.internal.op;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Code;
import org.lpc2jvm.runtime.internal.vm.Frame;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Reply;

/** Small steps of compiled code that are no operator of LPC. */
public final class Plumbing {
  private Plumbing() {}

  @Reply.Given
  public static Object callLocal(
      String name, Object[] arguments, int hash, LpcObject self, Code code) {
    return code.callLocal(self, name, hash, arguments);
  }

  @Reply.Given
  public static Object callInherited(
      String call, Object[] arguments, int hash, LpcObject self, Code code) {
    return code.callInherited(self, call, hash, arguments);
  }

  @Reply.Given
  public static Object evaluate(Object function, Object[] arguments, Machine machine) {
    if (!(function instanceof LpcFunction pointer)) {
      return Values.live(function);
    }
    return machine.current().isDestructed() ? Values.UNDEFINED : pointer.run(arguments);
  }

  /** Like {@link #evaluate}, for a value. */
  public static Object valueOf(Object function, Object[] arguments, Machine machine) {
    return Reply.value(evaluate(function, arguments, machine), machine);
  }

  /** Runs a default value's pointer as the object that called the running function. */
  public static Object evaluateAsCaller(Object pointer, Machine machine) {
    Frame frame = machine.frame();
    Frame caller = frame != null && frame.depth() == machine.depth - 1 ? frame.caller() : null;
    LpcFunction function = (LpcFunction) pointer;
    return (caller == null || caller.object().isDestructed()
            ? function
            : function.boundTo(caller.object()))
        .call();
  }

  public static Object thisObject(LpcObject self) {
    return self;
  }

  public static long size(Object value, Machine machine) {
    return value instanceof LpcArray items
        ? items.size()
        : Conversions.sizeOf(value, machine.text());
  }

  public static boolean identical(Object left, Object right) {
    return left == right;
  }

  /** Whether an argument was left out, or {@code sscanf} has nothing for a target. */
  public static boolean isAbsent(@Nullable Object value) {
    return value == null;
  }

  /** A variable's value, read out of it to be kept. */
  public static Object escaped(Object value) {
    Values.escape(value);
    return value;
  }

  /** The home of the locals of a function that was split into several methods. */
  public static Object[] newFrame(int size) {
    Object[] frame = new Object[size];
    Arrays.fill(frame, Values.UNDEFINED);
    return frame;
  }

  public static Object slot(Object[] frame, int index) {
    return frame[index];
  }

  public static Object escapingSlot(Object[] frame, int index) {
    return escaped(frame[index]);
  }

  public static void setSlot(Object value, Object[] frame, int index) {
    frame[index] = value;
  }
}
