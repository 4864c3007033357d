package org.lpc2jvm.runtime.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the Unicode table, and the algorithms over it, to ICU, which FluffOS uses. */
class UnicodeTableTest {
  private static final int SAMPLES = 30_000;
  private static final int LONGEST_SAMPLE = 8;

  /** Scripts that ICU breaks by dictionary, and what UTF-8 cannot hold. */
  private final UnicodeSet leftOut = new UnicodeSet("[[:lb=SA:][:Cs:]]");

  private final Random random = new Random(1);

  @Test
  void checkedInTableIsCurrent() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(UnicodeTable.class.getResourceAsStream("unicode.txt"))) {
      assertEquals(
          new UnicodeTableGenerator().table(),
          new String(in.readAllBytes(), StandardCharsets.US_ASCII),
          "Replace unicode.txt with what UnicodeTableGenerator prints");
    }
  }

  @Test
  void clustersAgreeWithIcu() {
    List<List<Integer>> classes = classesBy(code -> UnicodeTable.of(code).grapheme());
    classes.add(List.of((int) '\r', (int) '\n'));
    BreakIterator icu = BreakIterator.getCharacterInstance(ULocale.ROOT);
    for (int i = 0; i < SAMPLES; i++) {
      LpcString text = sample(classes);
      List<Integer> ends = new ArrayList<>();
      for (int at = 0; at < text.byteLength(); at = Graphemes.next(text, at)) {
        ends.add(Graphemes.next(text, at));
      }
      assertEquals(boundaries(icu, text), ends, () -> describe(text));
    }
  }

  @Test
  void lineBreaksAgreeWithIcu() {
    checkLineBreaks(classesBy(code -> UnicodeTable.of(code).line()));
  }

  @Test
  void lineBreaksInAsciiAgreeWithIcu() {
    checkLineBreaks(
        List.of(IntStream.range(1, 0x80).boxed().toList(), "a1 -.($%)".chars().boxed().toList()));
  }

  private void checkLineBreaks(List<List<Integer>> classes) {
    BreakIterator icu = BreakIterator.getLineInstance(ULocale.ROOT);
    for (int i = 0; i < SAMPLES; i++) {
      LpcString text = sample(classes);
      LineBreaks breaks = new LineBreaks(text, 0);
      List<Integer> ends = new ArrayList<>();
      do {
        ends.add(breaks.next());
      } while (ends.get(ends.size() - 1) < text.byteLength());
      assertEquals(boundaries(icu, text), ends, () -> describe(text));
    }
  }

  private List<List<Integer>> classesBy(IntFunction<Object> property) {
    Map<Object, List<Integer>> members = new LinkedHashMap<>();
    for (int code = 1; code < 0x20000; code++) {
      if (!leftOut.contains(code)) {
        members.computeIfAbsent(property.apply(code), key -> new ArrayList<>()).add(code);
      }
    }
    return new ArrayList<>(members.values());
  }

  private LpcString sample(List<List<Integer>> classes) {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(LONGEST_SAMPLE); left >= 0; left--) {
      List<Integer> members = classes.get(random.nextInt(classes.size()));
      text.appendCodePoint(members.get(random.nextInt(members.size())));
    }
    return LpcString.of(text.toString());
  }

  private static List<Integer> boundaries(BreakIterator icu, LpcString text) {
    String chars = text.toString();
    icu.setText(chars);
    List<Integer> ends = new ArrayList<>();
    for (int end = icu.next(); end != BreakIterator.DONE; end = icu.next()) {
      ends.add(Utf8.encode(chars.substring(0, end)).length);
    }
    return ends;
  }

  private static String describe(LpcString text) {
    return text.toString()
        .codePoints()
        .mapToObj(code -> Integer.toHexString(code) + "/" + UnicodeTable.of(code).line())
        .toList()
        .toString();
  }
}
