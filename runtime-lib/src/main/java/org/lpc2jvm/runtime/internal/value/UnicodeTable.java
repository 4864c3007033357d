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

/**
 * The properties of each code point that segmenting, wrapping and padding text need. They come from
 * {@code unicode.txt}, which is generated from ICU and read when this class is first used.
 */
public final class UnicodeTable {
  private static final int REPLACEMENT = 0xFFFD;
  private static final int PLANE = 0x10000;

  /** The first code point of each run with the same properties. */
  private static final int[] STARTS;

  private static final Properties[] RUNS;

  /** The run of each code point in the first plane, to spare common text the search. */
  private static final char[] FIRST_PLANE = new char[PLANE];

  /**
   * What is known of one code point.
   *
   * @param width the terminal columns that it takes
   */
  public record Properties(boolean assigned, int width, GraphemeClass grapheme, LineClass line) {}

  static {
    List<String> lines = readLines();
    STARTS = new int[lines.size()];
    RUNS = new Properties[lines.size()];
    Map<String, Properties> shared = new HashMap<>();
    for (int run = 0; run < STARTS.length; run++) {
      String line = lines.get(run);
      int space = line.indexOf(' ');
      STARTS[run] = Integer.parseInt(line, 0, space, 16);
      String words = line.substring(space + 1);
      Properties properties = shared.get(words);
      if (properties == null) {
        properties = parse(words.split(" ", -1));
        shared.put(words, properties);
      }
      RUNS[run] = properties;
    }
    for (int run = 0; STARTS[run] < PLANE; run++) {
      Arrays.fill(FIRST_PLANE, STARTS[run], Math.min(STARTS[run + 1], PLANE), (char) run);
    }
  }

  private UnicodeTable() {}

  /** The properties of a code point. A stray byte has those of the replacement character. */
  public static Properties of(int codePoint) {
    if (codePoint < PLANE) {
      return RUNS[FIRST_PLANE[Utf8.isStray(codePoint) ? REPLACEMENT : codePoint]];
    }
    int found = Arrays.binarySearch(STARTS, codePoint);
    return RUNS[found >= 0 ? found : -found - 2];
  }

  private static Properties parse(String[] words) {
    boolean assigned = !words[0].equals("-");
    return new Properties(
        assigned,
        assigned ? Integer.parseInt(words[0]) : 0,
        GraphemeClass.valueOf(words[1]),
        LineClass.valueOf(words[2]));
  }

  private static List<String> readLines() {
    try (InputStream in =
        Objects.requireNonNull(UnicodeTable.class.getResourceAsStream("unicode.txt"))) {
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
