package org.lpc2jvm.runtime.internal.vm;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Values;

/** An LPC object: a program, the values of its variables, and its place in the world. */
public final class LpcObject {
  private static final Object[] NO_ATTACHMENTS = {};

  /** By slot. Read them through {@link Globals}, as a slot may hold a number unboxed. */
  Object[] variables;

  Program program;
  private String name;
  private final long cloneNumber;
  private boolean destructed;

  /** The next object up the chain of shadows, which sees calls to this one first. */
  @Nullable LpcObject shadowedBy;

  @Nullable LpcObject shadowing;

  /** The rarely used state of other parts of the driver, each of its own class. */
  private Object[] attachments = NO_ATTACHMENTS;

  /** The neighbours in the {@link ObjectTable}'s list of all objects. */
  @Nullable LpcObject newer;

  @Nullable LpcObject older;

  /**
   * An object whose variables are all undefined.
   *
   * @param cloneNumber what follows {@code name} and a {@code #} in a clone's name; -1 for a
   *     blueprint
   */
  LpcObject(String name, long cloneNumber, Program program) {
    this.name = name;
    this.cloneNumber = cloneNumber;
    this.program = program;
    variables = new Object[program.layout().variableCount()];
    Arrays.fill(variables, Values.UNDEFINED);
  }

  /** The name as {@code file_name} gives it: {@code /obj/torch#12}. */
  public String name() {
    return cloneNumber < 0 ? name : name + "#" + cloneNumber;
  }

  /** The name without a clone's number. */
  public String baseName() {
    return name;
  }

  public boolean isClone() {
    return cloneNumber >= 0;
  }

  public boolean isDestructed() {
    return destructed;
  }

  public Program program() {
    return program;
  }

  public Object variable(int slot) {
    return Values.live(Globals.valueOf(variables[slot]));
  }

  public void setVariable(int slot, Object value) {
    variables[slot] = value;
  }

  /** This object's state of the given class, or null. */
  public <T> @Nullable T attachment(Class<T> type) {
    for (Object attached : attachments) {
      if (attached.getClass() == type) {
        return type.cast(attached);
      }
    }
    return null;
  }

  /** Adds state of a class that this object has none of yet. */
  public <T> T attach(T state) {
    attachments = Arrays.copyOf(attachments, attachments.length + 1);
    attachments[attachments.length - 1] = state;
    return state;
  }

  public void detach(Class<?> type) {
    attachments =
        Arrays.stream(attachments).filter(attached -> attached.getClass() != type).toArray();
  }

  @Override
  public String toString() {
    return name();
  }

  long cloneNumber() {
    return cloneNumber;
  }

  /** Marks this destructed, and lets each {@link Attachment} clean up after it. */
  void markDestructed() {
    destructed = true;
    Object[] released = attachments;
    for (Object attached : released) {
      if (attached instanceof Attachment listener) {
        listener.onDestruct(this);
      }
    }
    attachments = NO_ATTACHMENTS;
  }

  /** Attached state that has something to release when its object is destructed. */
  public interface Attachment {
    void onDestruct(LpcObject owner);
  }
}
