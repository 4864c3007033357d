package org.lpc2jvm.runtime.internal.efun.data;

import java.util.Arrays;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.vm.Callback;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.RepeatedCall;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Reads the arguments with which {@code map}, {@code filter} and their kin name a callback. */
public final class EfunCallbacks {
  private static final int OBJECT_POSITION = 3;

  private EfunCallbacks() {}

  /** The callback, linked for many calls with {@code arity} arguments. */
  static RepeatedCall repeated(
      Machine machine, Object function, Object[] rest, int arity, String efun) {
    return new RepeatedCall(machine, of(machine, function, rest, efun), arity);
  }

  /** After a function's name, the first of {@code rest} is the object to call it in. */
  public static Callback of(Machine machine, Object function, Object[] rest, String efun) {
    if (function instanceof LpcFunction || rest.length == 0) {
      return Callback.of(machine, function, rest);
    }
    LpcObject object = Driver.of(machine).loader().resolve(rest[0]);
    if (object == null) {
      throw LpcError.badArgument(
          OBJECT_POSITION, efun + "()", ValueType.STRING.mask() | ValueType.OBJECT.mask(), rest[0]);
    }
    return Callback.in(machine, object, function, Arrays.copyOfRange(rest, 1, rest.length));
  }
}
