package org.lpc2jvm.compiler.internal.emit;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.runtime.internal.program.LineMap;

/**
 * The JSR 45 map by which a debugger finds a class's source, and the lines that came from headers.
 */
final class SourceMap {
  private SourceMap() {}

  static String of(String mainFile, LineMap lines) {
    List<String> files = new ArrayList<>(List.of(mainFile));
    StringBuilder ranges = new StringBuilder("1#1," + (lines.firstIncluded() - 1) + ":1\n");
    int number = lines.firstIncluded();
    for (LineMap.Line line : lines.included()) {
      if (!files.contains(line.file())) {
        files.add(line.file());
      }
      ranges
          .append(line.line())
          .append('#')
          .append(files.indexOf(line.file()) + 1)
          .append(':')
          .append(number++)
          .append('\n');
    }
    StringBuilder map =
        new StringBuilder("SMAP\n").append(baseName(mainFile)).append("\nLPC\n*S LPC\n*F\n");
    for (int i = 0; i < files.size(); i++) {
      map.append("+ ")
          .append(i + 1)
          .append(' ')
          .append(baseName(files.get(i)))
          .append('\n')
          .append(files.get(i).substring(1))
          .append('\n');
    }
    return map.append("*L\n").append(ranges).append("*E\n").toString();
  }

  private static String baseName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
