package org.lpc2jvm.runtime.internal.efun.world;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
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
    if (number < 0 || number > LAST_CONFIG_NUMBER) {
      throw new LpcError("Bad argument to get_config()\n");
    }
    if (number < Setting.FIRST_NUMBER) {
      return LpcString.of(text(machine.config(), (int) number));
    }
    Setting setting = settingOf(number);
    if (setting != null) {
      return machine.settings().get(setting);
    }
    return number == Setting.FIRST_NUMBER ? (long) machine.config().firstPort() : 0L;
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
    machine.settings().set(setting, Values.asLong(value));
  }

  private static @Nullable Setting settingOf(long number) {
    for (Setting setting : Setting.values()) {
      if (setting.number() == number) {
        return setting;
      }
    }
    return null;
  }

  private static String text(Config config, int number) {
    boolean hasRetired = config.has(Quirk.OLD_CONFIG_SLOTS);
    return switch (number) {
      case 0 -> config.text(Config.NAME);
      case 1 -> hasRetired ? config.text("address server ip") : "";
      case 2 -> config.text(Config.MUDLIB_DIRECTORY);
      case 3 -> config.text("binary directory");
      case 4 -> config.text(Config.LOG_DIRECTORY);
      case 5 -> config.text(Config.INCLUDE_DIRECTORIES);
      case 6 -> hasRetired ? config.text("save binaries directory") : "";
      case 7 -> config.text(Config.MASTER_FILE);
      case 8 -> config.text(Config.SIMUL_EFUN_FILE);
      case 9 -> config.text("swap file");
      case 10 -> config.text("debug log file");
      case 11 -> config.text("default error message");
      case 12 -> config.failMessage();
      case 13 -> config.text(Config.GLOBAL_INCLUDE);
      case 14 -> config.text(Config.MUD_IP);
      case 15 -> config.text("websocket http dir");
      case 17 -> config.text(EnvironmentVariableEfuns.READABLE);
      case 18 -> config.text(EnvironmentVariableEfuns.WRITABLE);
      default -> "";
    };
  }
}
