package org.lpc2jvm.runtime.internal.value;

/**
 * The properties of each code point that segmenting and padding text need. They are read when this
 * class is first used.
 */
public final class UnicodeTable {
  private static final CodePointTable<Properties> TABLE =
      new CodePointTable<>(UnicodeTable.class, "unicode.txt", UnicodeTable::parse);

  /**
   * What is known of one code point.
   *
   * @param width the terminal columns that it takes
   */
  public record Properties(boolean assigned, int width, GraphemeClass grapheme) {}

  private UnicodeTable() {}

  public static Properties of(int codePoint) {
    return TABLE.of(codePoint);
  }

  private static Properties parse(String line) {
    String[] words = line.split(" ", -1);
    boolean assigned = !words[0].equals("-");
    return new Properties(
        assigned, assigned ? Integer.parseInt(words[0]) : 0, GraphemeClass.valueOf(words[1]));
  }
}
