package org.lpc2jvm.runtime.internal.value;

/** The zero of an unset variable or a missing key. Only {@code undefinedp} tells it from 0. */
public enum Undefined {
  ZERO;

  @Override
  public String toString() {
    return "0";
  }
}
