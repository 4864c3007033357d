package org.lpc2jvm.runtime.internal.efun.world;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Shutdown;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Stopping the driver, and limiting how long it evaluates. */
public final class DriverEfuns implements EfunPackage {

  @Efun(
      value = "void shutdown(int code?)",
      doc = "Stops the world at once. The process exits with the code.")
  public static void shutdown(Driver driver, @Nullable Long code) {
    int exitCode = code == null ? 0 : code.intValue() & 0xFF;
    driver.scheduler().stop(exitCode);
    throw new Shutdown(exitCode);
  }

  @Efun(
      value = {
        "int set_eval_limit(int microseconds)",
        "int reset_eval_cost(int request = 0)",
        "int eval_cost(int request = -1)",
        "int max_eval_cost(int request = 1)"
      },
      doc =
          "Sets the time that an evaluation may take. 0 gives the running one its whole allowance"
              + " again, -1 asks what is left of it, and 1 asks the limit.")
  public static long setEvalLimit(Machine machine, long request) {
    if (request < -1) {
      throw new LpcError("Invalid number.");
    }
    if (request == -1) {
      return machine.clock().remaining();
    }
    if (request == 0) {
      machine.clock().restart();
    } else if (request > 1) {
      machine.settings().set(Setting.MAX_EVAL_COST, request);
    }
    return machine.settings().get(Setting.MAX_EVAL_COST);
  }
}
