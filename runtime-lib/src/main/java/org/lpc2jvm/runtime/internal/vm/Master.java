package org.lpc2jvm.runtime.internal.vm;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.world.MudlibStats;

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
    if (master != null) {
      machine.loader().ownership().crown(master);
    }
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

  /** Whether errors go to the master's {@code error_handler}. */
  public boolean handlesErrors() {
    return defines(ERROR_HANDLER) && machine.settings().isOn(Setting.MUDLIB_ERROR_HANDLER);
  }

  /** Tells the master of an error, or else the console and the player of an uncaught one. */
  public void handleError(LpcError error, boolean caught) {
    if (!caught) {
      countAgainstAuthor(error);
    }
    if (!handlesErrors() || handlingError) {
      if (!caught) {
        reportDirectly(error);
      }
      return;
    }
    handlingError = true;
    // The handler runs on top of the failed calls, so that previous_object() tells who failed.
    Frame running = machine.frame;
    machine.frame = failedCall(error);
    long paused = machine.clock().pause();
    long started = System.nanoTime();
    try {
      machine.clock().restart();
      LpcMapping details = ErrorDetails.of(error);
      Object answer =
          caught
              ? safeApply(ERROR_HANDLER, details, Values.ONE)
              : safeApply(ERROR_HANDLER, details);
      if (answer instanceof LpcString text) {
        machine.console().log(text.toString());
      } else if (answer == null) {
        reportDirectly(error);
      }
    } finally {
      handlingError = false;
      machine.frame = running;
      // A loop that catches errors pays for their handling, or it could outlast its limit many
      // times.
      machine.clock().resume(paused, System.nanoTime() - started);
    }
  }

  boolean isVital(LpcObject object) {
    return object == master || object == simulEfuns;
  }

  /** Loads a fresh copy of a vital object that is being destructed, and hands its duties over. */
  void replace(LpcObject old) {
    machine.objects().releaseName(old);
    LpcObject fresh = null;
    try {
      fresh = machine.loader().load(old.baseName());
    } finally {
      if (fresh == null) {
        machine.objects().claimName(old);
      }
    }
    if (fresh == null) {
      throw new LpcError("Destruct on vital object failed: new copy failed to reload.");
    }
    if (old == simulEfuns) {
      simulEfuns = fresh;
    }
    if (old == master) {
      master = fresh;
      machine.loader().ownership().crown(fresh);
    }
  }

  private static @Nullable Frame failedCall(LpcError error) {
    Trace trace = Trace.of(error);
    return trace == null ? null : trace.top();
  }

  private void countAgainstAuthor(LpcError error) {
    Frame top = failedCall(error);
    if (top != null && master != null) {
      MudlibStats.of(machine).count(top.object(), MudlibStats.Event.ERROR);
    }
  }

  private void reportDirectly(LpcError error) {
    String report = Trace.report(error, UnaryOperator.identity());
    machine.console().log(report);
    LpcObject player = machine.player();
    User user = User.of(player);
    if (player != null && user != null) {
      String stock = machine.config().text("default error message");
      boolean detailed = stock.isEmpty() || player.is(LpcObject.Flag.WIZARD);
      user.send(LpcString.of(detailed ? report : stock + "\n"));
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
