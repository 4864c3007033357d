package org.lpc2jvm.runtime.internal.program;

/** The release of lpc2jvm. A test holds it to the version in the POM. */
public final class Version {
  public static final String NUMBER = "0.1.0";

  /**
   * What stored classes are stamped with. They call the runtime's internals, so the number after
   * the plus goes up whenever those change in a way that older classes cannot follow.
   */
  public static final String STAMP = NUMBER + "+3";

  private Version() {}
}
