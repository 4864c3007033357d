package org.lpc2jvm.runtime.internal.world;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.file.Gatekeeper;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;

/** The mudlib's master object, which the driver asks for rulings. */
public final class Master implements Gatekeeper {

  private final Machine machine;
  private @Nullable LpcObject master;

  Master(Machine machine) {
    this.machine = machine;
  }

  /** The master object; null in a world that runs without one. */
  public @Nullable LpcObject object() {
    return master;
  }

  /** Calls a function of the master. Null if there is no master or no such function. */
  public @Nullable Object apply(String name, Object... arguments) {
    return master == null ? null : Calls.apply(machine, master, name, Origin.DRIVER, arguments);
  }

  /** Like {@link #apply}, but an error is reported and gives null. */
  public @Nullable Object safeApply(String name, Object... arguments) {
    return defines(name) ? machine.safely(() -> apply(name, arguments)) : null;
  }

  public boolean defines(String name) {
    return master != null && master.program().find(name) != null;
  }

  /** Asks a {@code valid_} function. With no master everything is allowed. */
  public boolean approves(String name, Object... arguments) {
    return master == null || !Values.isZero(Values.orZero(apply(name, arguments)));
  }

  @Override
  public @Nullable String readable(String path, LpcObject caller, String operation) {
    return allowedPath("valid_read", path, caller, operation);
  }

  @Override
  public @Nullable String writable(String path, LpcObject caller, String operation) {
    return allowedPath("valid_write", path, caller, operation);
  }

  void appoint(LpcObject object) {
    master = object;
  }

  /** The path that the master allows, which it may have rewritten; or null. */
  private @Nullable String allowedPath(
      String apply, String path, LpcObject caller, String operation) {
    if (caller.isDestructed()) {
      return null;
    }
    if (!defines(apply)) {
      return path;
    }
    Object answer =
        safeApply(apply, machine.names().of(path), caller, machine.names().of(operation));
    // FluffOS lets the access through when the check fails with an error; that is no safe default.
    if (answer == null || Values.isZero(answer)) {
      return null;
    }
    return answer instanceof LpcString rewritten ? rewritten.toString() : path;
  }
}
