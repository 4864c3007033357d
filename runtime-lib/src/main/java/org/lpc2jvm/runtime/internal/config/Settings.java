package org.lpc2jvm.runtime.internal.config;

/** A running world's numeric settings: its config's, until {@code set_config} changes them. */
@SuppressWarnings("EnumOrdinal")
public final class Settings {
  private final long[] values = new long[Setting.values().length];
  private final Limits limits = new Limits();

  public Settings(Config config) {
    for (Setting setting : Setting.values()) {
      values[setting.ordinal()] = config.get(setting);
    }
    limits.follow(this);
  }

  public long get(Setting setting) {
    return values[setting.ordinal()];
  }

  public boolean isOn(Setting setting) {
    return get(setting) != 0;
  }

  public void set(Setting setting, long value) {
    values[setting.ordinal()] = value;
    limits.follow(this);
  }

  /** The sizes that these settings allow, now and after any change. */
  public Limits limits() {
    return limits;
  }
}
