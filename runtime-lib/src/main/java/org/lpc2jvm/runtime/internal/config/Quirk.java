package org.lpc2jvm.runtime.internal.config;

/**
 * A way in which some drivers differ from today's FluffOS. A {@link Dialect} is a set of these, and
 * code asks {@link Config#has(Quirk)}, never which dialect it is in.
 */
public enum Quirk {
  // Source text

  /**
   * A string holds bytes in the encoding of the mudlib's files, and a character is a byte.
   * Otherwise it holds UTF-8, and a character is a grapheme cluster.
   */
  BYTE_STRINGS,

  /**
   * A literal may hold any bytes. <code>&#92;u</code>, {@code \8} and {@code \9} are no escapes.
   */
  BYTE_LITERALS,

  /** A zero byte in a source is no error. */
  NUL_IN_SOURCE,

  /**
   * The keywords of every build are known at once, such as {@code static}, {@code nosave}, {@code
   * status} and {@code array}. Each is a name wherever the keyword would make no sense.
   */
  EVERY_KEYWORD,

  /** A macro's text is put back before a number is read, so {@code LIMIT.5} is a float. */
  FLOATS_FROM_MACROS,

  /** Access modifiers may contradict each other, and a function may be {@code nosave}. */
  LOOSE_MODIFIERS,

  /** An {@code inherit} may follow global variables. */
  LATE_INHERITS,

  /** {@code (: object, "name" :)} and {@code (: "name" :)} point to functions. */
  OLD_POINTERS,

  /** What only some builds refused, such as an efun's argument of the wrong type, is a warning. */
  LENIENT_CHECKS,

  // The preprocessor

  /** In a header, {@code __FILE__} and {@code __DIR__} speak of the source that includes it. */
  HEADERS_NAME_THEIR_SOURCE,

  /** {@code #include <name>} ends its search beside the including file. */
  ANGLE_INCLUDES_LOOK_NEARBY,

  /**
   * {@code #ifdef} and its like ignore what follows the name. Otherwise the whole line is the name.
   */
  DIRECTIVES_TAKE_FIRST_WORD,

  /** A predefined macro may be undefined or defined again. */
  PREDEFINED_MACROS_MAY_CHANGE,

  /** {@code SAVE_EXTENSION} is defined, which was its name before MudOS 21. */
  BARE_SAVE_EXTENSION,

  // The master

  /**
   * {@code valid_read} is not asked about sources and headers. Old masters load their security
   * daemon from within it.
   */
  UNVETTED_SOURCES,

  /**
   * {@code domain_file} is not asked about {@code /}, so it need not cope with a path of no parts.
   */
  ROOT_HAS_NO_DOMAIN,

  /** {@code log_error} hears no warnings. An old master takes all that it hears for an error. */
  WARNINGS_KEPT_FROM_MASTER,

  /**
   * Compile errors read {@code FILE line N: ...}, and a failed load "Error in loading object".
   * Mudlibs take these apart.
   */
  OLD_COMPILE_MESSAGES,

  // Calls and efuns

  /** An object reaches by name even the private functions that it inherits. */
  OWN_CALLS_REACH_PRIVATE,

  /** A 0 for an optional argument after an efun's first leaves it out. */
  ZERO_OMITS_ARGUMENT,

  /** Efuns that today's FluffOS has dropped exist, such as {@code tail}. */
  RETIRED_EFUNS,

  /** A mapping's keys come in the order of FluffOS 2017's hash table. */
  OLD_KEY_ORDER,

  /** A negative start line in {@code read_file} is the first. Otherwise it counts from the end. */
  READ_FILE_FROM_START,

  /** {@code stat} leaves out the time of the last change of status. */
  SHORT_STAT,

  /**
   * A new hash is DES, as mudlibs take its first two characters for the salt. {@code CUSTOM_CRYPT}
   * chooses the old drivers' own hash, and {@code oldcrypt} does DES too.
   */
  DES_PASSWORDS,

  /**
   * In {@code sprintf}, a precision does not widen a {@code %=} column, and the space at which it
   * wraps is not passed over.
   */
  NARROW_COLUMNS,

  /** An escaped character in the pad of {@code sprintf} takes a column like any other. */
  PAD_ESCAPES_HAVE_WIDTH,

  // The config

  /**
   * {@code get_config} goes by the numbers in the mudlib's own {@code runtime_config.h}, and has
   * the texts that FluffOS has retired.
   */
  OLD_CONFIG_SLOTS,

  /**
   * The config counts the evaluation cost in instructions, and its stack sizes were overruled by
   * the build, so low values of those are raised.
   */
  OLD_LIMIT_UNITS,

  /** The default answer to an unknown command has no blank line after it. */
  TERSE_FAIL_MESSAGE
}
