package org.lpc2jvm.runtime.internal.efun.world;

import java.util.List;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** The driver's log, and its debug levels. */
public final class LogEfuns implements EfunPackage {
  @Efun(
      value = "void debug_message(string text)",
      in = "contrib",
      doc = "Writes a line to the driver's log.")
  public static void debugMessage(Machine machine, String text) {
    machine.console().log(text + "\n");
  }

  @Efun(
      value = "void set_debug_level(int|string level)",
      doc =
          "Turns on a debug level by name, or sets them all by bits. Levels are remembered for"
              + " `debug_levels`, but this driver logs nothing more for them.")
  public static void setDebugLevel(Machine machine, Object level) {
    DebugLevels levels = DebugLevels.of(machine);
    levels.bits =
        level instanceof LpcString
            ? levels.bits | DebugLevels.bitOf(level.toString())
            : Values.asLong(level);
  }

  @Efun(value = "void clear_debug_level(string level)", doc = "Turns off a debug level.")
  public static void clearDebugLevel(Machine machine, String level) {
    DebugLevels.of(machine).bits &= ~DebugLevels.bitOf(level);
  }

  @Efun(value = "mapping debug_levels()", doc = "Each debug level's bit if it is on, or else 0.")
  public static LpcMapping debugLevels(Machine machine) {
    LpcMapping levels = new LpcMapping();
    for (String name : DebugLevels.NAMES) {
      levels.with(name, DebugLevels.of(machine).bits & DebugLevels.bitOf(name));
    }
    return levels;
  }

  private static final class DebugLevels {
    private static final WorldLocal<DebugLevels> DEBUG_LEVELS =
        new WorldLocal<>(unused -> new DebugLevels());

    /** In the order of their bits. */
    static final List<String> NAMES =
        List.of(
            ("call_out addr_server d_flag connections mapping sockets comp_func_tab LPC LPC_line"
                    + " event dns file add_action telnet websocket external_start")
                .split(" ", -1));

    long bits;

    static DebugLevels of(Machine machine) {
      return DEBUG_LEVELS.get(machine);
    }

    static long bitOf(String name) {
      return NAMES.contains(name) ? 1L << NAMES.indexOf(name) : 0;
    }
  }
}
