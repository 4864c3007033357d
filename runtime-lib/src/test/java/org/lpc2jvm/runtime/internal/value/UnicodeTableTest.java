package org.lpc2jvm.runtime.internal.value;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the Unicode table, and the grapheme clusters that it gives, to ICU. */
class UnicodeTableTest {
  @Test
  void checkedInTableIsCurrent() throws IOException {
    Icu.assertCurrent(UnicodeTable.class, "unicode.txt", new UnicodeTableGenerator().table());
  }

  @Test
  void clustersAgreeWithIcu() {
    List<List<Integer>> classes = Icu.classesBy(code -> UnicodeTable.of(code).grapheme());
    classes.add(List.of((int) '\r', (int) '\n'));
    Icu.assertSameBreaks(
        BreakIterator.getCharacterInstance(ULocale.ROOT), classes, UnicodeTableTest::clusterEnds);
  }

  private static List<Integer> clusterEnds(LpcString text) {
    List<Integer> ends = new ArrayList<>();
    for (int at = 0; at < text.byteLength(); at = Graphemes.next(text, at)) {
      ends.add(Graphemes.next(text, at));
    }
    return ends;
  }
}
