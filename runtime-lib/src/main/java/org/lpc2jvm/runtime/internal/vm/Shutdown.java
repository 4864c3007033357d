package org.lpc2jvm.runtime.internal.vm;

/**
 * Unwinds all running LPC after the {@code shutdown} efun. No {@code catch} and no guarded call
 * stops it: whoever started the world catches it.
 */
public final class Shutdown extends Error {
  private static final long serialVersionUID = 1;

  private final int exitCode;

  public Shutdown(int exitCode) {
    super("the world shut down with exit code " + exitCode, null, false, false);
    this.exitCode = exitCode;
  }

  public int exitCode() {
    return exitCode;
  }
}
