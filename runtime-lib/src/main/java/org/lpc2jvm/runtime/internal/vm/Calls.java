package org.lpc2jvm.runtime.internal.vm;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.Access;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ValuePrinter;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;

/** Calls from one object to another, and from the driver to an object. */
public final class Calls {
  public static final Object[] NO_ARGUMENTS = {};

  private Calls() {}

  /** Runs a linked function with {@code object} as {@code this_object}. */
  public static Object invoke(
      Machine machine, LpcObject object, Code code, int entry, Origin origin, Object[] arguments) {
    return Reply.value(run(machine, object, code, entry, origin, arguments), machine);
  }

  /** Like {@link #invoke}, for a {@link Reply}. */
  @Reply.Given
  static Object run(
      Machine machine, LpcObject object, Code code, int entry, Origin origin, Object[] arguments) {
    Frame caller = machine.frame;
    machine.frame = new Frame(caller, object, code, origin, machine.depth);
    // An error leaves the frame in place for its trace; the guard that stops it puts things back.
    Object result = code.dispatch(entry, object, arguments);
    machine.frame = caller;
    return result;
  }

  /** Calls a function by name, through any shadows. Null if there is none that may be called. */
  public static @Nullable Object apply(
      Machine machine, LpcObject object, String name, Origin origin, Object... arguments) {
    if (!object.knownInUse) {
      machine.supervisor().beforeCall(object);
    }
    if (object.isDestructed()) {
      return null;
    }
    LpcObject receiver =
        object.shadowedBy == null && object.shadowing == null
            ? object
            : throughShadows(machine, object, name);
    Target target = receiver.program.find(name);
    if (target == null) {
      return null;
    }
    if (target.access() != Access.PUBLIC
        && !origin.mayCall(target.access(), isRunning(machine, receiver), machine.config())) {
      return null;
    }
    return invoke(machine, receiver, target.code(), target.entry(), origin, arguments);
  }

  /** {@code receiver->name(arguments)}, for an object, a file name or an array of those. */
  public static Object callOther(
      Object receiver, String name, Object[] arguments, Machine machine) {
    return Reply.value(
        runOther(receiver, name, arguments, CallCache.hashOf(name), machine), machine);
  }

  /** Like {@link #callOther}, for a {@link Reply}. */
  @Reply.Given
  public static Object runOther(
      Object receiver, String name, Object[] arguments, int hash, Machine machine) {
    Frame caller = machine.frame;
    if (caller != null && caller.object().isDestructed() && isOneObject(receiver)) {
      return Values.UNDEFINED;
    }
    Object found = receiver instanceof LpcString path ? load(path, machine) : receiver;
    if (!(found instanceof LpcObject object) || object.isDestructed()) {
      return callEach(Values.live(found), name, arguments, machine);
    }
    if (object.takesCallsDirectly()) {
      Target target = object.program.find(name, hash);
      if (target == null) {
        return Values.UNDEFINED;
      }
      if (target.access() == Access.PUBLIC) {
        return run(machine, object, target.code(), target.entry(), Origin.CALL_OTHER, arguments);
      }
    }
    Object result = apply(machine, object, name, Origin.CALL_OTHER, arguments);
    return result == null ? Values.UNDEFINED : result;
  }

  /** Calls a function of the simul_efun object, for a {@link Reply}. */
  @Reply.Given
  public static Object runSimul(String name, Object[] arguments, int hash, Machine machine) {
    LpcObject simul = machine.simulEfuns();
    Target target = simul == null ? null : simul.program.find(name, hash);
    if (simul == null || target == null) {
      throw new LpcError("Function is no longer a simul_efun.\n").explained(name);
    }
    if (machine.current().isDestructed()) {
      return Values.UNDEFINED;
    }
    return run(machine, simul, target.code(), target.entry(), Origin.SIMUL, arguments);
  }

  /** An argument for a parameter that has no default. */
  public static Object argument(Object[] arguments, int index) {
    return index < arguments.length ? arguments[index] : Values.UNDEFINED;
  }

  /** An argument for a parameter that has a default: null if it was left out. */
  public static @Nullable Object optionalArgument(Object[] arguments, int index) {
    return index < arguments.length ? arguments[index] : null;
  }

  /** The arguments from {@code first} on, for a parameter with {@code ...}. */
  public static Object rest(Object[] arguments, int first) {
    return first < arguments.length
        ? LpcArray.of(Arrays.copyOfRange(arguments, first, arguments.length))
        : LpcArray.empty();
  }

  /** The items of {@code first} and then of {@code second}. One of the two may be the result. */
  public static Object[] join(Object[] first, Object[] second) {
    if (first.length == 0 || second.length == 0) {
      return first.length == 0 ? second : first;
    }
    Object[] all = new Object[first.length + second.length];
    System.arraycopy(first, 0, all, 0, first.length);
    System.arraycopy(second, 0, all, first.length, second.length);
    return all;
  }

  private static boolean isOneObject(Object receiver) {
    return receiver instanceof LpcString || Values.live(receiver) instanceof LpcObject;
  }

  private static LpcObject load(LpcString path, Machine machine) {
    LpcObject object = machine.supervisor().load(path);
    if (object == null) {
      throw new LpcError("call_other() couldn't find object '" + path + "'.\n");
    }
    return object;
  }

  private static Object callEach(
      Object receiver, String name, Object[] arguments, Machine machine) {
    if (!(receiver instanceof LpcArray receivers)) {
      throw new LpcError(
          "Bad argument 1 to EFUN call_other()\nExpected: object, string, array,  Got: "
              + ValueType.of(receiver)
              + "("
              + ValuePrinter.print(receiver)
              + ").\n");
    }
    Object[] results = new Object[receivers.size()];
    for (int i = 0; i < results.length; i++) {
      machine.poll();
      Object each = receivers.get(i);
      Object found = each instanceof LpcString path ? machine.supervisor().load(path) : each;
      results[i] =
          found instanceof LpcObject object
              ? Values.orZero(apply(machine, object, name, Origin.CALL_OTHER, arguments))
              : Values.ZERO;
    }
    return LpcArray.of(results);
  }

  private static boolean isRunning(Machine machine, LpcObject object) {
    return machine.frame != null && machine.frame.object() == object;
  }

  /** The outermost shadow that defines the function, not counting the caller and those above it. */
  private static LpcObject throughShadows(Machine machine, LpcObject object, String name) {
    LpcObject receiver = object;
    while (receiver.shadowedBy != null && !isRunning(machine, receiver.shadowedBy)) {
      receiver = receiver.shadowedBy;
    }
    while (receiver.shadowing != null && receiver.program.find(name) == null) {
      receiver = receiver.shadowing;
    }
    return receiver;
  }
}
