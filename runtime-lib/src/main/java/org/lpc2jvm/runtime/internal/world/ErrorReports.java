package org.lpc2jvm.runtime.internal.world;

import java.util.function.UnaryOperator;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Frame;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Trace;

/** Tells the master, or else the console and the player, of errors. */
final class ErrorReports {
  private static final String ERROR_HANDLER = "error_handler";

  private final Machine machine;
  private final Master master;
  private final MudlibStats stats;
  private boolean handlingError;

  ErrorReports(Machine machine, Master master, MudlibStats stats) {
    this.machine = machine;
    this.master = master;
    this.stats = stats;
  }

  /** Whether errors go to the master's {@code error_handler}. */
  boolean goToMaster() {
    return master.defines(ERROR_HANDLER) && machine.settings().isOn(Setting.MUDLIB_ERROR_HANDLER);
  }

  /** Only the master hears of an error that was caught. */
  void report(LpcError error, boolean caught) {
    if (!caught) {
      countAgainstAuthor(error);
    }
    if (!goToMaster() || handlingError) {
      if (!caught) {
        reportDirectly(error);
      }
      return;
    }
    handlingError = true;
    long paused = machine.clock().pause();
    long started = System.nanoTime();
    try {
      machine.clock().restart();
      machine.onTopOf(error, () -> tellMaster(error, caught));
    } finally {
      handlingError = false;
      // A loop that catches errors pays for their handling, or it could far outlast its limit.
      machine.clock().resume(paused, System.nanoTime() - started);
    }
  }

  private void tellMaster(LpcError error, boolean caught) {
    LpcMapping details = ErrorDetails.of(error);
    Object answer =
        caught
            ? master.safeApply(ERROR_HANDLER, details, Values.ONE)
            : master.safeApply(ERROR_HANDLER, details);
    if (answer instanceof LpcString text) {
      machine.console().log(text.toString());
    } else if (answer == null) {
      reportDirectly(error);
    }
  }

  private void countAgainstAuthor(LpcError error) {
    Frame top = Trace.failedCall(error);
    if (top != null && master.object() != null) {
      stats.count(top.object(), MudlibStats.Event.ERROR);
    }
  }

  private void reportDirectly(LpcError error) {
    String report = Trace.report(error, UnaryOperator.identity());
    machine.console().log(report);
    LpcObject player = machine.player();
    Terminal terminal = player == null ? null : Terminal.of(player);
    if (player != null && terminal != null) {
      String stock = machine.config().text("default error message");
      boolean detailed = stock.isEmpty() || player.is(LpcObject.Flag.WIZARD);
      terminal.send(LpcString.of(detailed ? report : stock + "\n"));
    }
  }
}
