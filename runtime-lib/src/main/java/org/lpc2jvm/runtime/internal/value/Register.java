package org.lpc2jvm.runtime.internal.value;

/** Carries the bits of a {@link Tagged} result, since a JVM method returns one value. */
public class Register {
  public long bits;
}
