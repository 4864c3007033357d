package org.lpc2jvm.runtime.internal.config;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The switches that FluffOS takes from {@code local_options} when it is built. */
final class BuildOptions {
  private static final String DIRECTIVE =
      "(?m)^[ \\t]*#[ \\t]*(define|undef)[ \\t]+([A-Z]\\w*)(.*)$";
  private static final String COMMENT = "(?s)/\\*.*?\\*/|//[^\n]*";
  private static final String PACKAGE = "PACKAGE_";

  private BuildOptions() {}

  static Map<String, String> defaults() {
    Map<String, String> options = new HashMap<>();
    for (String flag :
        List.of(
            "AUTO_SETEUID",
            "OLD_ED",
            "PRIVS",
            "REF_RESERVED_WORD",
            "RESTRICTED_ED",
            "SENSIBLE_MODIFIERS",
            "STRUCT_CLASS",
            "STRUCT_STRUCT")) {
      options.put(flag, "");
    }
    options.put("ED_INDENT_SPACES", "4");
    options.put("ED_TAB_WIDTH", "8");
    options.put("SAVE_EXTENSION", "\".o\"");
    options.put("SAVE_GZ_EXTENSION", "\".o.gz\"");
    return options;
  }

  /** Applies a header. What it says of a setting counts only where the config file is silent. */
  static void apply(
      Path file,
      Map<String, String> options,
      Map<String, String> entries,
      Set<String> hiddenPackages) {
    Map<String, String> settings = new HashMap<>();
    List<String> lines = ConfigFile.lines(file, StandardCharsets.UTF_8, StandardCharsets.UTF_8);
    Matcher directive =
        Pattern.compile(DIRECTIVE).matcher(String.join("\n", lines).replaceAll(COMMENT, " "));
    while (directive.find()) {
      boolean defined = directive.group(1).equals("define");
      String name = directive.group(2);
      String value = directive.group(3).strip();
      if (name.startsWith(PACKAGE)) {
        String efunPackage = name.substring(PACKAGE.length()).toLowerCase(Locale.ROOT);
        if (defined) {
          hiddenPackages.remove(efunPackage);
        } else {
          hiddenPackages.add(efunPackage);
        }
      } else if (defined) {
        options.put(name, value);
      } else {
        options.remove(name);
      }
      noteSetting(name, defined, value, settings);
    }
    settings.forEach(entries::putIfAbsent);
  }

  private static void noteSetting(
      String name, boolean defined, String value, Map<String, String> settings) {
    for (Setting setting : Setting.values()) {
      boolean wasOption =
          setting.isBuildOption()
              || setting == Setting.NO_ANSI
              || setting == Setting.STRIP_BEFORE_PROCESS_INPUT;
      if (wasOption && setting.name().equals(name)) {
        settings.put(setting.key(), defined ? "1" : "0");
      }
    }
    if (name.equals("HEARTBEAT_INTERVAL") && value.matches("[1-9]\\d{0,11}")) {
      // MudOS gave it in microseconds, and FluffOS 2 in seconds.
      long interval = Long.parseLong(value);
      settings.put(
          Setting.HEARTBEAT_INTERVAL_MSEC.key(),
          Long.toString(interval < 1000 ? interval * 1000 : interval / 1000));
    }
  }
}
