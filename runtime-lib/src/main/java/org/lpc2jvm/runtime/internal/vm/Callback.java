package org.lpc2jvm.runtime.internal.vm;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.Access;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** What an efun calls back: a function pointer or a function's name, with extra arguments. */
public final class Callback {
  private final Machine machine;
  private final Object function;
  private final LpcObject object;
  private final Object[] extra;

  private Callback(Machine machine, Object function, LpcObject object, Object[] extra) {
    this.machine = machine;
    this.function = function;
    this.object = object;
    this.extra = extra;
  }

  /** A pointer, or the name of a function of the running object. {@code extra} ends each call. */
  public static Callback of(Machine machine, Object function, Object... extra) {
    return in(machine, machine.current(), function, extra);
  }

  /** A pointer, or the name of a function of {@code object}. */
  public static Callback in(Machine machine, LpcObject object, Object function, Object... extra) {
    return function instanceof LpcFunction pointer
        ? new Callback(machine, pointer, pointer.owner(), extra)
        : new Callback(machine, function.toString(), object, extra);
  }

  /** The object that the call will run in. */
  public LpcObject object() {
    return object;
  }

  /** The arguments that follow the caller's. Not to be changed. */
  public Object[] extraArguments() {
    return extra;
  }

  /** The {@link LpcFunction}, or the name as an {@link LpcString}. */
  public Object function() {
    return function instanceof String name ? LpcString.of(name) : function;
  }

  @Nullable LpcFunction pointer() {
    return function instanceof LpcFunction pointer ? pointer : null;
  }

  /** What a name leads to, if it is public and nothing more need be done to call it. */
  @Nullable Target plainTarget() {
    Target target =
        function instanceof String name && object.takesCallsDirectly()
            ? object.program.find(name)
            : null;
    return target != null && target.access() == Access.PUBLIC ? target : null;
  }

  /** Calls on behalf of an efun such as {@code map}. Null if there is no such function. */
  public @Nullable Object call(Object... arguments) {
    // Calling a function that is missing starts nothing that would notice the time.
    machine.poll();
    if (function instanceof String && object.isDestructed()) {
      throw new LpcError("Object destructed during efun callback.\n");
    }
    return call(Origin.EFUN, arguments);
  }

  /** Like {@link #call(Object...)}, with the origin that a call by name has. */
  public @Nullable Object call(Origin origin, Object[] arguments) {
    Object[] all = extra.length == 0 ? arguments : Calls.join(arguments, extra);
    return function instanceof LpcFunction pointer
        ? pointer.call(all)
        : Calls.apply(machine, object, (String) function, origin, all);
  }
}
