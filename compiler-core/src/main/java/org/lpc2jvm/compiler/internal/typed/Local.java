package org.lpc2jvm.compiler.internal.typed;

import org.lpc2jvm.runtime.internal.program.LpcType;

/** A parameter or local variable. Two are the same only if they are one declaration. */
public final class Local {
  private final String name;
  private final LpcType type;
  private final boolean reference;

  /** A variable; with {@code reference}, one that holds a {@code ref} to another place. */
  public Local(String name, LpcType type, boolean reference) {
    this.name = name;
    this.type = type;
    this.reference = reference;
  }

  public String name() {
    return name;
  }

  public LpcType type() {
    return type;
  }

  public boolean isReference() {
    return reference;
  }
}
