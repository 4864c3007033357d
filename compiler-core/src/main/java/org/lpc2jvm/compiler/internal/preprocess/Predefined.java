package org.lpc2jvm.compiler.internal.preprocess;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.config.Setting;

/** The macros that every source starts with. */
final class Predefined {
  static final String FILE = "__FILE__";
  static final String DIR = "__DIR__";
  static final String LINE = "__LINE__";
  static final String PORT = "__PORT__";

  /** Abilities that FluffOS always has and announces, since they once were options. */
  private static final List<String> FLAGS =
      List.of(
          "MUDOS",
          "FLUFFOS",
          "HAS_ED",
          "HAS_PRINTF",
          "HAS_RUSAGE",
          "HAS_DEBUG_LEVEL",
          "__LPC2JVM__",
          "__DSLIB__",
          "__GET_CHAR_IS_BUFFERED__",
          "__CACHE_STATS__",
          "__STRING_STATS__",
          "__CLASS_STATS__",
          "__ARRAY_STATS__",
          "__CALLOUT_HANDLES__",
          "__ARGUMENTS_IN_TRACEBACK__",
          "__LOCALS_IN_TRACEBACK__",
          "__DEBUG_MACRO__",
          FILE,
          DIR,
          LINE,
          PORT);

  private Predefined() {}

  /** The text of each macro's body. */
  static Map<String, String> bodies(Config config) {
    Map<String, String> bodies = new HashMap<>();
    for (String flag : FLAGS) {
      bodies.put(flag, "");
    }
    addLimits(bodies, config);
    for (String name : Config.PACKAGES) {
      if (config.hasPackage(name)) {
        bodies.put(wrapped("PACKAGE_" + name.toUpperCase(Locale.ROOT)), "");
      }
    }
    if (config.hasPackage("db")) {
      bodies.put(wrapped("DEFAULT_DB"), "1");
      bodies.put(wrapped("USE_SQLITE3"), "2");
    }
    for (Map.Entry<String, String> option : config.options().entrySet()) {
      bodies.put(wrapped(option.getKey()), option.getValue());
    }
    for (Setting setting : Setting.values()) {
      if (setting.isBuildOption()
          || setting == Setting.WARN_OLD_RANGE_BEHAVIOR
          || setting == Setting.SUPPRESS_ARGUMENT_WARNINGS) {
        bodies.remove(wrapped(setting.name()));
        if (config.isOn(setting)) {
          bodies.put(wrapped(setting.name()), "");
        }
      }
    }
    bodies.put("MUD_NAME", quoted(config.text(Config.NAME)));

    bodies.put("__VERSION__", quoted(config.dialect().version()));
    bodies.put("__PROJECT_VERSION__", quoted(config.dialect().version()));
    bodies.put("__ARCH__", quoted("JVM"));
    bodies.put("__COMPILER__", quoted("lpc2jvm"));
    bodies.put("__CXXFLAGS__", quoted(""));
    if (config.has(Quirk.BARE_SAVE_EXTENSION)) {
      bodies.put("SAVE_EXTENSION", wrapped("SAVE_EXTENSION"));
    }
    bodies.putAll(config.defines());
    return bodies;
  }

  /** Text as a string literal. */
  static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private static void addLimits(Map<String, String> bodies, Config config) {
    bodies.put("SIZEOFINT", "8");
    bodies.put("MAX_INT", Long.toString(Long.MAX_VALUE));
    bodies.put("MIN_INT", Long.toString(Long.MIN_VALUE));
    bodies.put("MAX_FLOAT", "1.7976931348623157e308");
    bodies.put("MIN_FLOAT", "0.0");
    bodies.put("__CFG_MAX_CALL_DEPTH__", Long.toString(config.get(Setting.MAX_CALL_DEPTH)));
    bodies.put(
        "__CFG_EVALUATOR_STACK_SIZE__", Long.toString(config.get(Setting.EVALUATOR_STACK_SIZE)));
    bodies.put("__CFG_COMPILER_STACK_SIZE__", "600");
    bodies.put("__CFG_MAX_GLOBAL_VARIABLES__", "65536");
    bodies.put("__MAX_SAVE_SVALUE_DEPTH__", "100");
    bodies.put("__LARGEST_PRINTABLE_STRING__", "65535");
    bodies.put("__COMMAND_BUF_SIZE__", "2000");
    bodies.put("__SMALL_STRING_SIZE__", "100");
    bodies.put("__LARGE_STRING_SIZE__", "1000");
  }

  private static String wrapped(String option) {
    return "__" + option + "__";
  }
}
