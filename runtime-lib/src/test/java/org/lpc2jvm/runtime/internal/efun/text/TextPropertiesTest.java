package org.lpc2jvm.runtime.internal.efun.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.RoundingMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.efun.format.Sprintf;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Utf8;
import org.lpc2jvm.runtime.internal.vm.BareMachine;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** What holds of the text efuns for any input. */
class TextPropertiesTest {
  private final Machine machine = BareMachine.of(Config.builder());

  @Property(seed = "1", tries = 2000)
  void anyPrintFormatGivesTextOrItsOwnError(
      @ForAll("formats") LpcString format, @ForAll("texts") LpcString text) {
    try {
      assertTrue(
          Utf8.isValid(Sprintf.format(machine, format, text, 3L, text, LpcArray.of(text, text))));
    } catch (LpcError refused) {
      assertTrue(refused.getMessage().contains("(s)printf()"), refused.getMessage());
    }
  }

  @Property(seed = "2", tries = 1000)
  void wrappingLosesNothingButBlanks(
      @ForAll("texts") LpcString text, @ForAll @IntRange(min = 1, max = 9) int width) {
    LpcString wrapped = Sprintf.format(machine, LpcString.of("%-=*s"), (long) width, text);
    assertEquals(text.toString().replaceAll("\\s", ""), wrapped.toString().replaceAll("\\s", ""));
  }

  @Property(seed = "3", tries = 1000)
  void implodeUndoesReversibleExplode(
      @ForAll("texts") LpcString text, @ForAll("separators") LpcString separator) {
    assertEquals(
        text,
        SplitEfuns.implode(
            machine, SplitEfuns.explodeReversible(machine, text, separator), separator, null));
  }

  @Property(seed = "5", tries = 2000)
  void floatsAreRoundedExactly(
      @ForAll @IntRange(min = 1) int thousandths,
      @ForAll @IntRange(min = 1, max = 7) int decimals) {
    double number = thousandths / 1000.0;
    assertEquals(
        new BigDecimal(number).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString(),
        Sprintf.format(machine, LpcString.of("%.*f"), (long) decimals, number).toString());
  }

  @Provide
  Arbitrary<LpcString> formats() {
    return Pieces.joined(
            "%",
            "%", "%-=5s", "%#7s", "s", "d", "O", "c", "3", "0", "*", ".", ":", "=", "#", "@", "|",
            "'中'", "'", "\\", "\n")
        .map(LpcString::of);
  }

  @Provide
  Arbitrary<LpcString> texts() {
    return Pieces.joined("a", "word", " ", " ", "\n", "\r\n", "-", ",", "中", "e\u0301", "\033[1m")
        .map(LpcString::of);
  }

  @Provide
  Arbitrary<LpcString> separators() {
    return Arbitraries.of("", " ", "  ", "\n", "a,a", "中", "word").map(LpcString::of);
  }
}
