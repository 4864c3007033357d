package org.lpc2jvm.runtime;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An LPC error that no {@code catch} stopped. The world goes on after it. */
public final class LpcException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Call[] trace;
  private final String report;

  /**
   * A running LPC function: its object's name, and the mudlib path and line that it had reached.
   */
  public record Call(String function, String object, String file, int line)
      implements Serializable {}

  /** A world throws these; make one only to stand in for a world in a test. */
  public LpcException(String message, List<Call> trace, String report, @Nullable Throwable cause) {
    super(message, cause);
    this.trace = trace.toArray(new Call[0]);
    this.report = report;
  }

  /** The LPC calls, innermost first. */
  public List<Call> trace() {
    return List.of(trace);
  }

  /** The message and the trace, with any compile errors, as the command line prints them. */
  public String report() {
    return report;
  }
}
