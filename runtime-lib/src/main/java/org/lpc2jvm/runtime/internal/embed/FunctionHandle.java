package org.lpc2jvm.runtime.internal.embed;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.FunctionRef;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;

/** A function pointer, and the way into its world. */
record FunctionHandle(Bridge bridge, LpcFunction function) implements FunctionRef {
  @Override
  public Object call(@Nullable Object... arguments) {
    return bridge.call(arguments, given -> bridge.values().toJava(function.call(given)));
  }

  @Override
  public String toString() {
    return function.toString();
  }
}
