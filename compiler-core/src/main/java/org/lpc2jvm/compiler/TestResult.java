package org.lpc2jvm.compiler;

import java.time.Duration;

/**
 * What came of one LPC test.
 *
 * @param suite the name of the test's object, such as {@code /std/room_test}
 * @param name the test's function, or {@code compile} for a file that did not compile
 * @param message what went wrong, or the empty string
 * @param report the message with its file, line and LPC trace
 * @param output what the test wrote
 */
public record TestResult(
    String suite,
    String name,
    Status status,
    String message,
    String report,
    String output,
    Duration time) {

  /** How a test ended. */
  public enum Status {
    PASSED,
    /** An assertion did not hold. */
    FAILED,
    /** Any other error. */
    ERROR
  }

  public boolean passed() {
    return status == Status.PASSED;
  }
}
