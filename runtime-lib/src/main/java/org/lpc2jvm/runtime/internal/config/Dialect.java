package org.lpc2jvm.runtime.internal.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The table of the families of drivers that a mudlib may have been written for. */
public enum Dialect {
  FLUFFOS("fluffos 2026 (lpc2jvm)", Map.of()),

  /** What MudOS 21 to FluffOS 2017 accepted. */
  MUDOS(
      "MudOS v22.2b14 (lpc2jvm)",
      Map.of(Setting.SANE_SORTING, 0L, Setting.HEARTBEAT_INTERVAL_MSEC, 2000L),
      Quirk.BYTE_STRINGS,
      Quirk.BYTE_LITERALS,
      Quirk.NUL_IN_SOURCE,
      Quirk.EVERY_KEYWORD,
      Quirk.FLOATS_FROM_MACROS,
      Quirk.LOOSE_MODIFIERS,
      Quirk.LATE_INHERITS,
      Quirk.OLD_POINTERS,
      Quirk.LENIENT_CHECKS,
      Quirk.HEADERS_NAME_THEIR_SOURCE,
      Quirk.ANGLE_INCLUDES_LOOK_NEARBY,
      Quirk.DIRECTIVES_TAKE_FIRST_WORD,
      Quirk.PREDEFINED_MACROS_MAY_CHANGE,
      Quirk.BARE_SAVE_EXTENSION,
      Quirk.UNVETTED_SOURCES,
      Quirk.ROOT_HAS_NO_DOMAIN,
      Quirk.WARNINGS_KEPT_FROM_MASTER,
      Quirk.OLD_COMPILE_MESSAGES,
      Quirk.OWN_CALLS_REACH_PRIVATE,
      Quirk.ZERO_OMITS_ARGUMENT,
      Quirk.RETIRED_EFUNS,
      Quirk.OLD_KEY_ORDER,
      Quirk.READ_FILE_FROM_START,
      Quirk.SHORT_STAT,
      Quirk.DES_PASSWORDS,
      Quirk.NARROW_COLUMNS,
      Quirk.PAD_ESCAPES_HAVE_WIDTH,
      Quirk.OLD_CONFIG_SLOTS,
      Quirk.OLD_LIMIT_UNITS,
      Quirk.TERSE_FAIL_MESSAGE);

  private final String version;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Map<Setting, Long> defaults;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);

  Dialect(String version, Map<Setting, Long> defaults, Quirk... quirks) {
    this.version = version;
    this.defaults = defaults;
    Collections.addAll(this.quirks, quirks);
  }

  /** The dialect of a mudlib that names none. */
  public static Dialect standard() {
    return FLUFFOS;
  }

  /** The dialect that {@code --dialect} means by a word. */
  public static Dialect named(String word) {
    List<String> words = new ArrayList<>();
    for (Dialect dialect : values()) {
      if (dialect.word().equalsIgnoreCase(word)) {
        return dialect;
      }
      words.add(dialect.word());
    }
    throw new ConfigException(
        "no dialect '" + word + "'; there are " + String.join(" and ", words));
  }

  /** The option that gives a quirk, for telling a user. */
  public static String optionFor(Quirk quirk) {
    for (Dialect dialect : values()) {
      if (dialect.has(quirk)) {
        return "--dialect " + dialect.word();
      }
    }
    throw new IllegalArgumentException("no dialect has " + quirk);
  }

  /** What to tell a user whose mudlib seems to rely on a quirk. */
  public static String adviceFor(Quirk quirk) {
    return "if this mudlib was written for MudOS or an old FluffOS, use " + optionFor(quirk);
  }

  /** The name on the command line. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The text of {@code __VERSION__}. Mudlibs look in it for the name of their driver. */
  public String version() {
    return version;
  }

  boolean has(Quirk quirk) {
    return quirks.contains(quirk);
  }

  long defaultOf(Setting setting) {
    return defaults.getOrDefault(setting, setting.defaultValue());
  }
}
