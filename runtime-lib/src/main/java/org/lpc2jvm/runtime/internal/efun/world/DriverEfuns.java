package org.lpc2jvm.runtime.internal.efun.world;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.efun.mudos.ConfigNumbers;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Shutdown;
import org.lpc2jvm.runtime.internal.world.Scheduler;

/** Setting the driver's limits and switches, and stopping it. */
public final class DriverEfuns implements EfunPackage {
  private static final int LAST_CONFIG_NUMBER = 511;

  @Efun(
      value = "void shutdown(int code?)",
      doc = "Stops the world at once. The process exits with the code.")
  public static void shutdown(Machine machine, @Nullable Long code) {
    int exitCode = code == null ? 0 : code.intValue() & 0xFF;
    Scheduler.of(machine).stop(exitCode);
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
      machine.limits().set(Setting.MAX_EVAL_COST, request);
    }
    return machine.limits().get(Setting.MAX_EVAL_COST);
  }

  @Efun(
      value = "mixed get_config(int number)",
      doc = "A setting of the config file, by its number in FluffOS's `runtime_config.h`.")
  public static Object getConfig(Machine machine, long asked) {
    long number = ConfigNumbers.modern(machine, asked);
    if (number >= Setting.FIRST_NUMBER && number <= LAST_CONFIG_NUMBER) {
      Setting setting = settingOf(number);
      if (setting != null) {
        return machine.limits().get(setting);
      }
      return number == Setting.FIRST_NUMBER ? firstPort(machine.config()) : 0L;
    }
    String key = textKey(number);
    if (key == null && machine.config().dialect() == Dialect.MUDOS) {
      key = ConfigNumbers.droppedTextKey(number);
    }
    if (key == null) {
      throw new LpcError("Bad argument to get_config()\n");
    }
    return LpcString.of(machine.config().text(key));
  }

  @Efun(
      value = "void set_config(int number, mixed value)",
      doc = "Changes a numeric setting while the world runs.")
  public static void setConfig(Machine machine, long asked, Object value) {
    long number = ConfigNumbers.modern(machine, asked);
    if (number >= 0 && number < Setting.FIRST_NUMBER) {
      throw new LpcError("Can not set string config through set_config() yet.\n");
    }
    Setting setting = settingOf(number);
    if (setting == null) {
      throw new LpcError("Bad 1st argument to set_config()\n");
    }
    if (!Values.isInt(value)) {
      throw new LpcError("Bad 2nd argument to set_config()\n");
    }
    machine.limits().set(setting, Values.asLong(value));
  }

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
    /** In the order of their bits. */
    static final List<String> NAMES =
        List.of(
            ("call_out addr_server d_flag connections mapping sockets comp_func_tab LPC LPC_line"
                    + " event dns file add_action telnet websocket external_start")
                .split(" ", -1));

    long bits;

    static DebugLevels of(Machine machine) {
      return machine.service(DebugLevels.class, unused -> new DebugLevels());
    }

    static long bitOf(String name) {
      return NAMES.contains(name) ? 1L << NAMES.indexOf(name) : 0;
    }
  }

  private static @Nullable Setting settingOf(long number) {
    for (Setting setting : Setting.values()) {
      if (setting.number() == number) {
        return setting;
      }
    }
    return null;
  }

  private static long firstPort(Config config) {
    String ports = config.text("port number") + " " + config.text("external_port_1");
    Matcher digits = Pattern.compile("\\d{1,5}").matcher(ports);
    return digits.find() ? Long.parseLong(digits.group()) : 0;
  }

  private static @Nullable String textKey(long number) {
    return switch (number == (int) number ? (int) number : -1) {
      case 0 -> Config.NAME;
      case 2 -> "mudlib directory";
      case 3 -> "binary directory";
      case 4 -> "log directory";
      case 5 -> Config.INCLUDE_DIRECTORIES;
      case 7 -> Config.MASTER_FILE;
      case 8 -> Config.SIMUL_EFUN_FILE;
      case 9 -> "swap file";
      case 10 -> "debug log file";
      case 11 -> "default error message";
      case 12 -> "default fail message";
      case 13 -> Config.GLOBAL_INCLUDE;
      case 14 -> "mud ip";
      case 15 -> "websocket http dir";
      case 17 -> EnvironmentVariableEfuns.READABLE;
      case 18 -> EnvironmentVariableEfuns.WRITABLE;
      default -> null;
    };
  }
}
