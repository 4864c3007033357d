package org.lpc2jvm.runtime.internal.config;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.lpc2jvm.runtime.internal.value.Text;

/** Which family of drivers a mudlib was written for. */
public enum Dialect {
  FLUFFOS(Text.GRAPHEMES, "fluffos 2026 (lpc2jvm)"),
  MUDOS(Text.BYTES, "MudOS v22.2b14 (lpc2jvm)");

  private static final long MUDOS_HEART_BEAT_MILLIS = 2000;
  private static final long MUDOS_LEAST_EVAL_MICROS = 10_000_000;

  private final Text text;
  private final String version;

  Dialect(Text text, String version) {
    this.version = version;
    this.text = text;
  }

  /** The text of {@code __VERSION__}. Mudlibs look in it for the name of their driver. */
  public String version() {
    return version;
  }

  public Text text() {
    return text;
  }

  Charset stringEncoding(Charset ofFiles) {
    return this == MUDOS ? ofFiles : StandardCharsets.UTF_8;
  }

  long defaultOf(Setting setting) {
    if (this == MUDOS && setting == Setting.SANE_SORTING) {
      return 0;
    }
    return this == MUDOS && setting == Setting.HEARTBEAT_INTERVAL_MSEC
        ? MUDOS_HEART_BEAT_MILLIS
        : setting.defaultValue();
  }

  /**
   * Lifts the values in a MudOS config that meant something else there: it counted the evaluation
   * cost in instructions rather than microseconds, and took its stack sizes from its build.
   */
  void raiseLimits(Map<String, String> entries) {
    if (this == MUDOS) {
      raise(entries, Setting.MAX_EVAL_COST, MUDOS_LEAST_EVAL_MICROS);
      raise(entries, Setting.MAX_CALL_DEPTH, Setting.MAX_CALL_DEPTH.defaultValue());
      raise(entries, Setting.EVALUATOR_STACK_SIZE, Setting.EVALUATOR_STACK_SIZE.defaultValue());
    }
  }

  private static void raise(Map<String, String> entries, Setting setting, long least) {
    String value = entries.get(setting.key());
    if (value != null && ConfigFile.number(setting, value) < least) {
      entries.put(setting.key(), Long.toString(least));
    }
  }
}
