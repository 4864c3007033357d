package org.lpc2jvm.runtime.internal.config;

import org.lpc2jvm.runtime.internal.value.Text;

/** Which family of drivers a mudlib was written for. */
public enum Dialect {
  FLUFFOS(Text.GRAPHEMES, "fluffos 2026 (lpc2jvm)"),
  MUDOS(Text.BYTES, "MudOS v22.2b14 (lpc2jvm)");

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
}
