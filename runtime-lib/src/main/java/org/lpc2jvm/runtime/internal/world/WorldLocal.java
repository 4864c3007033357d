package org.lpc2jvm.runtime.internal.world;

import java.util.function.Function;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * State of which each world has its own, as each thread has its own of a {@link ThreadLocal}. A
 * class above this layer keeps one in a private constant, as efuns are static and worlds share a
 * JVM.
 */
public final class WorldLocal<T> {
  private final Function<Machine, T> factory;

  /** The factory runs when a world first needs its value. */
  public WorldLocal(Function<Machine, T> factory) {
    this.factory = factory;
  }

  @SuppressWarnings("unchecked")
  public T get(Machine machine) {
    T value = (T) Driver.of(machine).locals.get(this);
    if (value == null) {
      value = factory.apply(machine);
      set(machine, value);
    }
    return value;
  }

  public void set(Machine machine, T value) {
    Driver.of(machine).locals.put(this, value);
  }
}
