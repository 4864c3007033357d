package org.lpc2jvm.runtime.internal.efun.world;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.config.SavedText;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.file.FileContents;
import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/**
 * Turns an old mudlib's {@code get_config} numbers into today's. They moved from one MudOS release
 * to the next, so the mudlib's own copy of {@code runtime_config.h} says what each one means.
 */
final class ConfigNumbers {
  private static final WorldLocal<ConfigNumbers> CONFIG_NUMBERS =
      new WorldLocal<>(ConfigNumbers::new);

  private static final int MAX_HEADER_BYTES = 1 << 16;

  /** Where the numeric settings start in the last MudOS and in FluffOS 2017. */
  private static final int LAST_FIRST_NUMBER = 15;

  private static final String FIRST_NUMBER =
      "BASE_CONFIG_INT\\s+\\(\\s*BASE_CONFIG_STR\\s*\\+\\s*(\\d{1,3})\\s*\\)";
  private static final String NUMBERED =
      "(?m)^#\\s*define\\s+__(?:RC_)?(\\w+)__\\s+CFG_INT\\((\\d{1,3})\\)";

  private final Map<Long, String> names = new HashMap<>();
  private final long firstNumber;

  private ConfigNumbers(Machine machine) {
    String header = header(machine);
    Matcher base = Pattern.compile(FIRST_NUMBER).matcher(header);
    long unstated =
        header.contains("RC_LAST_CONFIG_STR") ? Setting.FIRST_NUMBER : LAST_FIRST_NUMBER;
    firstNumber = base.find() ? Long.parseLong(base.group(1)) : unstated;
    Matcher numbered = Pattern.compile(NUMBERED).matcher(header);
    while (numbered.find()) {
      names.put(Long.valueOf(numbered.group(2)), numbered.group(1));
    }
  }

  /** The number that today's FluffOS has for a setting. */
  static long modern(Machine machine, long number) {
    boolean old = machine.config().has(Quirk.OLD_CONFIG_SLOTS);
    return old ? CONFIG_NUMBERS.get(machine).translate(number) : number;
  }

  private long translate(long number) {
    if (number < firstNumber || number >= Setting.FIRST_NUMBER) {
      return number;
    }
    long index = number - firstNumber;
    String name = names.get(index);
    for (Setting setting : Setting.values()) {
      if (setting.name().equals(name)) {
        return setting.number();
      }
    }
    return Setting.FIRST_NUMBER + index;
  }

  private static String header(Machine machine) {
    for (String folder : machine.config().includeDirectories()) {
      for (String name : List.of("/runtime_config.h", "/driver/runtime_config.h")) {
        MudPath path = Driver.of(machine).files().locate(folder + name);
        if (path != null && path.isFile()) {
          try (InputStream in = Files.newInputStream(path.file())) {
            return new String(
                SavedText.plain(
                    in.readNBytes(MAX_HEADER_BYTES),
                    StandardCharsets.UTF_8,
                    StandardCharsets.UTF_8),
                StandardCharsets.ISO_8859_1);
          } catch (IOException unreadable) {
            throw new LpcError(
                "Cannot read " + path + ": " + FileContents.reason(unreadable) + "\n");
          }
        }
      }
    }
    return "";
  }
}
