package org.lpc2jvm.runtime.internal.value;

/** An object as a value: something with a name, that reads as 0 once it is destructed. */
public abstract class ObjectValue {
  private boolean destructed;

  /** The name as {@code file_name} gives it: {@code /obj/torch#12}. */
  public abstract String name();

  public final boolean isDestructed() {
    return destructed;
  }

  protected final void setDestructed() {
    destructed = true;
  }
}
