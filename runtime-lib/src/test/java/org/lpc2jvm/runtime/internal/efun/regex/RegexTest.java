package org.lpc2jvm.runtime.internal.efun.regex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.efun.text.Pieces;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.BareMachine;
import org.lpc2jvm.runtime.internal.vm.Machine;

class RegexTest {
  private final Machine machine = BareMachine.of(Config.builder());

  @Property(seed = "4", tries = 2000)
  void pcreFindsWhatJavaFinds(@ForAll("patterns") String pattern, @ForAll("letters") String text) {
    Matcher java = Pattern.compile(pattern).matcher(text);
    int[] match =
        PcreParser.compile(LpcString.of(pattern), 0, true)
            .regex()
            .find(LpcString.of(text), 0, machine);
    assertEquals(
        java.find() ? java.start() + "-" + java.end() : "none",
        match == null ? "none" : match[0] + "-" + match[1]);
  }

  @Test
  void repeatedGroupNeedsNoJavaStack() {
    LpcString letters = LpcString.of("ab".repeat(250_000));
    int length = letters.byteLength();
    assertArrayEquals(
        new int[] {0, length, length - 1, length},
        Regex.compile(LpcString.of("(a|b)*$")).find(letters, 0, machine));
  }

  @Test
  void runawayPatternsAreRefused() {
    assertRefused("too complex", "a", "(?R)");
    assertRefused("too complex", "a".repeat(1 << 20), "(((a|b)))*c");
    assertRefused("too large", "a", "((a?b){1000}){1000}");
    assertRefused("too deeply nested", "a", "(".repeat(20_000));
  }

  @Provide
  Arbitrary<String> patterns() {
    return Pieces.joined(
        "a",
        "b*",
        "[ab]+",
        "[a-c]{0,2}",
        "^",
        "[^a]+?",
        "(a|ab)",
        "(?:ab?){1,2}",
        "(b|c)*",
        "a*+",
        "(?=b)",
        "(?<!a)",
        "(?>a|ab)",
        "|",
        "$",
        "\\b");
  }

  @Provide
  Arbitrary<String> letters() {
    return Pieces.joined("a", "b", "c", " ");
  }

  private void assertRefused(String reason, String subject, String pattern) {
    LpcError error =
        assertThrows(
            LpcError.class,
            () -> PcreEfuns.match(machine, LpcString.of(subject), LpcString.of(pattern), null, 0));
    assertTrue(error.getMessage().contains(reason), error.getMessage());
  }
}
