package org.lpc2jvm.compiler.internal.ir;

import org.lpc2jvm.runtime.internal.program.LpcType;

/** A parameter, local or temporary of one method. Two are the same only if they are one object. */
public final class Variable {
  /** The name of the array in which the parts of a split function keep their variables. */
  public static final String SHARED_FRAME = "$frame";

  private final String name;
  private final LpcType declared;

  /** A variable; {@code declared} is a hint and no more. */
  public Variable(String name, LpcType declared) {
    this.name = name;
    this.declared = declared;
  }

  public static Variable temporary() {
    return new Variable("", LpcType.MIXED);
  }

  /** The name in the source, or the empty string. */
  public String name() {
    return name;
  }

  public LpcType declared() {
    return declared;
  }
}
