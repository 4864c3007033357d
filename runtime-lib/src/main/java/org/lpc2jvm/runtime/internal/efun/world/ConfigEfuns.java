package org.lpc2jvm.runtime.internal.efun.world;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.efun.mudos.ConfigNumbers;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Reading and changing the config's settings by number. */
public final class ConfigEfuns implements EfunPackage {

  private static final int LAST_CONFIG_NUMBER = 511;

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
      return number == Setting.FIRST_NUMBER ? (long) machine.config().firstPort() : 0L;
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

  private static @Nullable Setting settingOf(long number) {
    for (Setting setting : Setting.values()) {
      if (setting.number() == number) {
        return setting;
      }
    }
    return null;
  }

  private static @Nullable String textKey(long number) {
    return switch (number == (int) number ? (int) number : -1) {
      case 0 -> Config.NAME;
      case 2 -> Config.MUDLIB_DIRECTORY;
      case 3 -> "binary directory";
      case 4 -> Config.LOG_DIRECTORY;
      case 5 -> Config.INCLUDE_DIRECTORIES;
      case 7 -> Config.MASTER_FILE;
      case 8 -> Config.SIMUL_EFUN_FILE;
      case 9 -> "swap file";
      case 10 -> "debug log file";
      case 11 -> "default error message";
      case 12 -> Config.DEFAULT_FAIL_MESSAGE;
      case 13 -> Config.GLOBAL_INCLUDE;
      case 14 -> Config.MUD_IP;
      case 15 -> "websocket http dir";
      case 17 -> EnvironmentVariableEfuns.READABLE;
      case 18 -> EnvironmentVariableEfuns.WRITABLE;
      default -> null;
    };
  }
}
