package org.lpc2jvm.runtime.internal.vm;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A callback that one efun calls for many items. It is linked once, and all its calls share a frame
 * and an array of arguments, so they allocate nothing.
 */
public final class RepeatedCall {
  private final Machine machine;
  private final Callback callback;

  /** Any bound arguments, then the efun's own from {@link #first}, then the extra ones. */
  private final Object[] arguments;

  private final int first;
  private final int arity;
  private final Program program;

  /** Null if every call takes the general way. */
  private final @Nullable Frame frame;

  private final int entry;

  /** Prepares calls that each pass {@code arity} arguments. */
  public RepeatedCall(Machine machine, Callback callback, int arity) {
    this.machine = machine;
    this.callback = callback;
    this.arity = arity;
    LpcFunction pointer = callback.pointer();
    Object[] bound = pointer == null ? Calls.NO_ARGUMENTS : pointer.boundArguments();
    first = bound.length;
    arguments = Calls.join(Calls.join(bound, new Object[arity]), callback.extraArguments());
    program = callback.object().program;
    Target named = callback.plainTarget();
    if (named != null) {
      frame = new Frame(machine.frame, callback.object(), named.code(), Origin.EFUN, machine.depth);
      entry = named.entry();
    } else {
      frame = pointer == null ? null : pointer.frameOnTop();
      entry = pointer == null ? -1 : pointer.entry();
    }
  }

  /** Null if there is no such function. */
  public @Nullable Object call(Object item) {
    arguments[first] = item;
    return run();
  }

  public @Nullable Object call(Object left, Object right) {
    arguments[first] = left;
    arguments[first + 1] = right;
    return run();
  }

  /** Whether the function gives anything but 0. */
  public boolean holdsFor(Object item) {
    arguments[first] = item;
    Object reply = reply();
    return reply != null && !Reply.isZero(reply, machine);
  }

  /** The sign of the int that the function gives, or 0 for anything else. */
  public int compare(Object left, Object right) {
    arguments[first] = left;
    arguments[first + 1] = right;
    Object reply = reply();
    return reply != null && Reply.tagged(reply, machine) == null ? Long.signum(machine.bits) : 0;
  }

  private @Nullable Object run() {
    Object reply = reply();
    return reply == null ? null : Reply.value(reply, machine);
  }

  /** Null if there is no such function. */
  @Reply.Given
  private @Nullable Object reply() {
    Frame linked = frame;
    if (linked == null || linked.object().isDestructed() || linked.object().program != program) {
      return callback.call(Arrays.copyOfRange(arguments, first, first + arity));
    }
    machine.frame = linked;
    Object reply = linked.code().dispatch(entry, linked.object(), arguments);
    machine.frame = linked.caller();
    return reply;
  }
}
