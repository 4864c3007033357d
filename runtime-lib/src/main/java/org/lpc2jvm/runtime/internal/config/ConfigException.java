package org.lpc2jvm.runtime.internal.config;

/** A config or options file that cannot be used. The message is one line for the user. */
public final class ConfigException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public ConfigException(String message) {
    super(message);
  }
}
