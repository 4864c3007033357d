package org.lpc2jvm.runtime.internal.program;

import java.util.List;

/**
 * Turns the line numbers in a class into files and lines. The main file's lines are their own
 * numbers, and each line of a header that holds code gets a number after those.
 *
 * @param firstIncluded the number of the first entry of {@code included}
 */
public record LineMap(int firstIncluded, List<Line> included) {
  /** A line of a source or header. */
  public record Line(String file, int line) {}

  public Line resolve(String mainFile, int number) {
    int at = number - firstIncluded;
    return at >= 0 && at < included.size() ? included.get(at) : new Line(mainFile, number);
  }
}
