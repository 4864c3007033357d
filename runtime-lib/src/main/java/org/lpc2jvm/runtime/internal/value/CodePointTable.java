package org.lpc2jvm.runtime.internal.value;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * One property of every code point, from a resource that is generated from ICU's data. Each line of
 * it has the first code point of a run, in hexadecimal, and then words that say what the run has.
 */
public final class CodePointTable<T> {
  private static final int REPLACEMENT = 0xFFFD;
  private static final int PLANE = 0x10000;

  private final int[] starts;
  private final List<T> runs = new ArrayList<>();

  /** The run of each code point in the first plane, to spare common text the search. */
  private final char[] firstPlane = new char[PLANE];

  /** Reads the resource of this name that lies beside a class. */
  public CodePointTable(Class<?> owner, String resource, Function<String, T> parser) {
    List<String> lines = readLines(owner, resource);
    starts = new int[lines.size()];
    Map<String, T> parsed = new HashMap<>();
    for (int run = 0; run < starts.length; run++) {
      String line = lines.get(run);
      int space = line.indexOf(' ');
      starts[run] = Integer.parseInt(line, 0, space, 16);
      runs.add(parsed.computeIfAbsent(line.substring(space + 1), parser));
    }
    for (int run = 0; starts[run] < PLANE; run++) {
      Arrays.fill(firstPlane, starts[run], Math.min(starts[run + 1], PLANE), (char) run);
    }
  }

  /** The property of a code point. A stray byte has that of the replacement character. */
  public T of(int codePoint) {
    if (codePoint < PLANE) {
      return runs.get(firstPlane[Utf8.isStray(codePoint) ? REPLACEMENT : codePoint]);
    }
    int found = Arrays.binarySearch(starts, codePoint);
    return runs.get(found >= 0 ? found : -found - 2);
  }

  private static List<String> readLines(Class<?> owner, String resource) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(resource))) {
      List<String> lines = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.US_ASCII).split("\n", -1)) {
        if (!line.isEmpty() && line.charAt(0) != '#') {
          lines.add(line);
        }
      }
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
