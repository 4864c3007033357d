package org.lpc2jvm.compiler.internal.ir;

/** How a value is held in JVM locals and on the operand stack. */
public enum Rep {
  /** A {@code long}. */
  INT("J", 2),
  /** A {@code double}. */
  FLOAT("D", 2),
  /** A JVM {@code boolean} that stands for the int 1 or 0. Never held in a variable. */
  BOOLEAN("Z", 1),
  /** Any value, with numbers boxed. */
  OBJECT("Ljava/lang/Object;", 1),
  /** Any value, as the two slots that {@link Tagged} describes. */
  TAGGED("Ljava/lang/Object;J", 3),
  /** What a call by name gives: see {@link Reply}. Never held in a variable. */
  REPLY("Ljava/lang/Object;", 1),
  /** No value: the int 0 if one is wanted. */
  VOID("V", 0);

  private final String descriptor;
  private final int slots;

  Rep(String descriptor, int slots) {
    this.descriptor = descriptor;
    this.slots = slots;
  }

  /** What a parameter in this representation adds to a method's descriptor. */
  public String parameterDescriptor() {
    return descriptor;
  }

  /** The descriptor of a result. A tagged result leaves its bits in the machine's register. */
  public String resultDescriptor() {
    return this == TAGGED ? OBJECT.descriptor : descriptor;
  }

  public int slots() {
    return slots;
  }
}
