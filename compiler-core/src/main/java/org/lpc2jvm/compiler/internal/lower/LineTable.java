package org.lpc2jvm.compiler.internal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.runtime.internal.program.LineMap;

/** Numbers the lines of one class: see {@link LineMap}. */
public final class LineTable {
  /** A class file holds a line number in 16 bits. */
  private static final int LAST_NUMBER = 0xFFFF;

  private final String mainFile;
  private final int firstIncluded;
  private final Map<String, Map<Integer, Integer>> numbers = new HashMap<>();
  private final List<LineMap.Line> included = new ArrayList<>();

  public LineTable(String mainFile, int lineCount) {
    this.mainFile = mainFile;
    firstIncluded = lineCount + 2;
  }

  public LineMap toMap() {
    return new LineMap(firstIncluded, List.copyOf(included));
  }

  int numberOf(Position at) {
    int line = Math.max(at.line(), 1);
    if (at.file().equals(mainFile)) {
      return Math.min(line, LAST_NUMBER);
    }
    Map<Integer, Integer> ofFile = numbers.computeIfAbsent(at.file(), file -> new HashMap<>());
    Integer number = ofFile.get(line);
    if (number == null) {
      number = Math.min(firstIncluded + included.size(), LAST_NUMBER);
      included.add(new LineMap.Line(at.file(), line));
      ofFile.put(line, number);
    }
    return number;
  }
}
