package org.lpc2jvm.runtime.internal.efun.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.efun.format.Sprintf;
import org.lpc2jvm.runtime.internal.efun.hash.HashEfuns;
import org.lpc2jvm.runtime.internal.efun.regex.PcreEfuns;
import org.lpc2jvm.runtime.internal.efun.regex.RegexpEfuns;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.BareMachine;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Text efuns given too much to do raise an LPC error. */
class TextLimitsTest {
  private static final long BRIEF_MICROSECONDS = 20_000;
  private static final int LONGEST_STRING = 100;

  @Test
  void longWorkStopsAtTheEvaluationLimit() {
    LpcString run = text("a".repeat(1 << 20));
    assertStops(world -> RegexpEfuns.regexp(world, text("a".repeat(80)), text("(a|aa)+b"), null));
    assertStops(world -> PcreEfuns.match(world, LpcString.EMPTY, text("(|){80}(?!)"), null, 0));
    assertStops(world -> WordEfuns.stringDifference(world, run, text("b".repeat(1 << 20))));
    LpcString nearMiss = text("a".repeat(1 << 19) + "ba");
    assertStops(world -> StringEfuns.strsrch(world, run, nearMiss, 0));
    assertStops(world -> StringEfuns.strsrch(world, run, nearMiss, 1));
    assertStops(world -> HashEfuns.crypt(world, text("secret"), text("$2a$31$" + "a".repeat(22))));
  }

  @Test
  void resultsKeepToTheSizeLimits() {
    Machine small =
        BareMachine.of(
            Config.builder()
                .set(Setting.MAX_STRING_LENGTH, LONGEST_STRING)
                .set(Setting.MAX_ARRAY_SIZE, 3));
    LpcString half = text("a".repeat(LONGEST_STRING / 2));
    assertEquals(LONGEST_STRING, Sprintf.format(small, text("%100d"), 1L).byteLength());
    assertThrows(
        LpcError.class, () -> Sprintf.format(small, text("%'ab'*s"), Long.MAX_VALUE, half));
    assertThrows(
        LpcError.class, () -> SplitEfuns.implode(small, LpcArray.of(half, half), text(","), null));
    assertSame(
        Values.UNDEFINED, StringEfuns.replaceString(small, half, text("a"), half, new Object[0]));
    assertEquals(
        LONGEST_STRING, StringEfuns.repeatString(small, half, Long.MAX_VALUE).byteLength());
    assertEquals(3, SplitEfuns.explode(small, text("a b c d e"), text(" ")).size());
    assertThrows(LpcError.class, () -> PcreEfuns.matchAll(small, half, text("a"), 0));
    assertThrows(LpcError.class, () -> BitEfuns.setBit(small, half, 1000));
  }

  private static void assertStops(Function<Machine, Object> work) {
    Machine world = BareMachine.of(Config.builder().set(Setting.MAX_EVAL_COST, BRIEF_MICROSECONDS));
    assertEquals(
        LpcError.Kind.TOO_LONG,
        assertThrows(LpcError.class, () -> world.evaluate(() -> work.apply(world))).kind());
  }

  private static LpcString text(String text) {
    return LpcString.of(text);
  }
}
