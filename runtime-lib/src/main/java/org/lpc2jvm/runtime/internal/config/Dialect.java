package org.lpc2jvm.runtime.internal.config;

import org.lpc2jvm.runtime.internal.value.Text;

/** Which family of drivers a mudlib was written for. */
public enum Dialect {
  FLUFFOS(Text.GRAPHEMES),
  MUDOS(Text.BYTES);

  private final Text text;

  Dialect(Text text) {
    this.text = text;
  }

  public Text text() {
    return text;
  }
}
