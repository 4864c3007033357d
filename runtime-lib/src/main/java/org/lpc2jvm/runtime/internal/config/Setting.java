package org.lpc2jvm.runtime.internal.config;

/** The numeric keys of a driver config file, with FluffOS's defaults. */
public enum Setting {
  TIME_TO_CLEAN_UP("time to clean up", 2, 600),
  TIME_TO_RESET("time to reset", 3, 900),
  TIME_TO_SWAP("time to swap", 4, 300),
  EVALUATOR_STACK_SIZE("evaluator stack size", 6, 65536),
  INHERIT_CHAIN_SIZE("inherit chain size", 7, 30),
  MAX_EVAL_COST("maximum evaluation cost", 8, 30000000),
  MAX_CALL_DEPTH("maximum call depth", 10, 150),
  MAX_ARRAY_SIZE("maximum array size", 11, 15000),
  MAX_BUFFER_SIZE("maximum buffer size", 12, 1 << 20),
  MAX_MAPPING_SIZE("maximum mapping size", 13, 150000),
  MAX_STRING_LENGTH("maximum string length", 14, 1 << 20),
  MAX_BITFIELD_BITS("maximum bits in a bitfield", 15, 12000),
  MAX_BYTE_TRANSFER("maximum byte transfer", 16, 1 << 18),
  MAX_READ_FILE_SIZE("maximum read file size", 17, 1 << 18),
  SHARED_STRING_HASH_TABLE_SIZE("hash table size", 19, 65536),
  OBJECT_HASH_TABLE_SIZE("object table size", 20, 4096),
  LIVING_HASH_TABLE_SIZE("living hash table size", 21, 256),
  GAMETICK_MSEC("gametick msec", 24, 1000),
  HEARTBEAT_INTERVAL_MSEC("heartbeat interval msec", 25, 1000),
  SANE_EXPLODE_STRING("sane explode string", 26, 1, true),
  REVERSIBLE_EXPLODE_STRING("reversible explode string", 27, 0, true),
  SANE_SORTING("sane sorting", 28, 1, true),
  CALL_OTHER_TYPE_CHECK("call other type check", 31, 0, true),
  CALL_OTHER_WARN("call other warn", 32, 0, true),
  MUDLIB_ERROR_HANDLER("mudlib error handler", 33, 1, true),
  NO_RESETS("no resets", 34, 0, true),
  LAZY_RESETS("lazy resets", 35, 0, true),
  RANDOMIZED_RESETS("randomized resets", 36, 1, true),
  NO_ANSI("no ansi", 37, 1),
  STRIP_BEFORE_PROCESS_INPUT("strip before process input", 38, 1),
  THIS_PLAYER_IN_CALL_OUT("this_player in call_out", 39, 1, true),
  TRACE("trace", 40, 1, true),
  TRACE_CODE("trace code", 41, 0, true),
  INTERACTIVE_CATCH_TELL("interactive catch tell", 42, 0, true),
  RECEIVE_SNOOP("receive snoop", 43, 1, true),
  SNOOP_SHADOWED("snoop shadowed", 44, 0, true),
  REVERSE_DEFER("reverse defer", 45, 0, true),
  HAS_CONSOLE("has console", 46, 1, true),
  NONINTERACTIVE_STDERR_WRITE("noninteractive stderr write", 47, 0, true),
  TRAP_CRASHES("trap crashes", 48, 1, true),
  OLD_TYPE_BEHAVIOR("old type behavior", 49, 0, true),
  OLD_RANGE_BEHAVIOR("old range behavior", 50, 0, true),
  WARN_OLD_RANGE_BEHAVIOR("warn old range behavior", 51, 1),
  SUPPRESS_ARGUMENT_WARNINGS("suppress argument warnings", 52, 1),
  ENABLE_COMMANDS_CALL_INIT("enable_commands call init", 53, 1),
  SPRINTF_IGNORES_ANSI("sprintf add_justified ignore ANSI colors", 54, 1),
  CALL_OUT_ZERO_NEST_LEVEL("call_out(0) nest level", 56, 1000),
  TRACE_CONTEXT("trace lpc execution context", 57, 0),
  TRACE_INSTR("trace lpc instructions", 58, 0),
  DISPLAY_PRELOAD_PROGRESS("display preload progress", 65, 1),
  ENABLE_MXP("enable mxp", 59, 0),
  ENABLE_GMCP("enable gmcp", 60, 0),
  ENABLE_ZMP("enable zmp", 61, 0),
  ENABLE_MSSP("enable mssp", 62, 1),
  ENABLE_MSP("enable msp", 63, 1),
  ENABLE_MSDP("enable msdp", 64, 0);

  /** {@code get_config} numbers the text settings first. */
  public static final int FIRST_NUMBER = 256;

  private final String key;
  private final int number;
  private final long defaultValue;
  private final boolean buildOption;

  Setting(String key, int index, long defaultValue) {
    this(key, index, defaultValue, false);
  }

  Setting(String key, int index, long defaultValue, boolean buildOption) {
    this.key = key;
    this.number = FIRST_NUMBER + index;
    this.defaultValue = defaultValue;
    this.buildOption = buildOption;
  }

  /** The words before the colon in a config file. */
  public String key() {
    return key;
  }

  /** The argument of {@code get_config}. */
  public int number() {
    return number;
  }

  public long defaultValue() {
    return defaultValue;
  }

  /** Whether MudOS had a build option of this name, so that LPC sees it as {@code __NAME__}. */
  public boolean isBuildOption() {
    return buildOption;
  }
}
