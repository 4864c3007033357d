package org.lpc2jvm.runtime.internal.embed;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.ObjectRef;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.world.Driver;

/** An object, and the way into its world. */
record ObjectHandle(Bridge bridge, LpcObject object) implements ObjectRef {
  @Override
  public String name() {
    return object.name();
  }

  @Override
  public Object call(String function, @Nullable Object... arguments) {
    return bridge.call(arguments, given -> bridge.values().toJava(apply(function, given)));
  }

  @Override
  public <T> @Nullable T call(Class<T> type, String function, @Nullable Object... arguments) {
    return JavaTypes.cast(call(function, arguments), type);
  }

  @Override
  public boolean defines(String function) {
    return bridge.onWorldThread(
        () -> !object.isDestructed() && object.program().find(function) != null);
  }

  @Override
  public boolean isDestructed() {
    return bridge.onWorldThread(object::isDestructed);
  }

  @Override
  public void destruct() {
    bridge.evaluate(
        () -> {
          Driver.of(bridge.machine()).loader().destruct(object);
          return true;
        });
  }

  @Override
  public String toString() {
    return name();
  }

  private Object apply(String function, Object[] arguments) {
    if (object.isDestructed()) {
      throw new LpcError(name() + " is destructed.\n");
    }
    Object result = Calls.apply(bridge.machine(), object, function, Origin.DRIVER, arguments);
    if (result == null) {
      throw new LpcError(name() + " has no function " + function + "().\n");
    }
    return result;
  }
}
