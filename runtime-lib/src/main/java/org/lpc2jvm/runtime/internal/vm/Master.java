package org.lpc2jvm.runtime.internal.vm;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;

/** The two objects that a mudlib gives its driver: the master and the simul_efun object. */
public final class Master {
  private static final String ERROR_HANDLER = "error_handler";

  private final Machine machine;
  private @Nullable LpcObject master;
  private @Nullable LpcObject simulEfuns;
  private boolean handlingError;

  Master(Machine machine) {
    this.machine = machine;
  }

  /** The master object; null in a world that runs without one. */
  public @Nullable LpcObject object() {
    return master;
  }

  public @Nullable LpcObject simulEfunObject() {
    return simulEfuns;
  }

  /** Loads the simul_efun object, if the config names one. */
  public void loadSimulEfuns() {
    simulEfuns = loadVital(Config.SIMUL_EFUN_FILE);
  }

  /** Loads the master object, if the config names one. */
  public void loadMaster() {
    master = loadVital(Config.MASTER_FILE);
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

  boolean handlesErrors() {
    return defines(ERROR_HANDLER) && machine.limits().isOn(Setting.MUDLIB_ERROR_HANDLER);
  }

  /** Tells the master of an error, or else the console of an uncaught one. */
  public void handleError(LpcError error, boolean caught) {
    if (!handlesErrors() || handlingError) {
      if (!caught) {
        machine.console().log(Trace.report(error, UnaryOperator.identity()));
      }
      return;
    }
    handlingError = true;
    long paused = machine.clock().pause();
    try {
      machine.clock().restart();
      LpcMapping details = ErrorDetails.of(error);
      Object answer =
          caught
              ? safeApply(ERROR_HANDLER, details, Values.ONE)
              : safeApply(ERROR_HANDLER, details);
      if (answer instanceof LpcString text) {
        machine.console().log(text.toString());
      }
    } finally {
      handlingError = false;
      machine.clock().resume(paused);
    }
  }

  private @Nullable LpcObject loadVital(String key) {
    String path = machine.config().text(key);
    if (path.isEmpty()) {
      return null;
    }
    LpcObject object = machine.loader().load(path);
    if (object == null) {
      throw new LpcError("The " + key + " '" + path + "' does not exist.\n");
    }
    return object;
  }
}
