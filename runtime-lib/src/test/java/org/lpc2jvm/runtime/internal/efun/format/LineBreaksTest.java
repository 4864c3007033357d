package org.lpc2jvm.runtime.internal.efun.format;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lpc2jvm.runtime.internal.value.Icu;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** Holds the table of line classes, and the breaks that it gives, to ICU. */
class LineBreaksTest {
  @Test
  void checkedInTableIsCurrent() throws IOException {
    Icu.assertCurrent(LineBreaks.class, "line-breaks.txt", new LineClassGenerator().table());
  }

  @Test
  void lineBreaksAgreeWithIcu() {
    check(Icu.classesBy(LineBreaks.Classes.TABLE::of));
  }

  @Test
  void lineBreaksInAsciiAgreeWithIcu() {
    check(List.of(IntStream.range(1, 0x80).boxed().toList(), "a1 -.($%)".chars().boxed().toList()));
  }

  private static void check(List<List<Integer>> classes) {
    Icu.assertSameBreaks(
        BreakIterator.getLineInstance(ULocale.ROOT), classes, LineBreaksTest::lineEnds);
  }

  private static List<Integer> lineEnds(LpcString text) {
    LineBreaks breaks = new LineBreaks(text, 0);
    List<Integer> ends = new ArrayList<>();
    do {
      ends.add(breaks.next());
    } while (ends.get(ends.size() - 1) < text.byteLength());
    return ends;
  }
}
