package org.lpc2jvm.runtime.internal.program;

/** The release of lpc2jvm. A test holds it to the version in the POM. */
public final class Version {
  public static final String NUMBER = "0.1.0";

  private Version() {}
}
