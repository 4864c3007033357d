package org.lpc2jvm.runtime.internal.efun.testing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.efun.data.ClassEfuns;
import org.lpc2jvm.runtime.internal.value.CompactPrinter;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcClass;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Assertions. They are looked up last, so a mudlib's own functions of these names win. */
public final class AssertEfuns implements EfunPackage {
  /** How the message of every failed assertion starts. */
  public static final String FAILED = "Assertion failed";

  private static final int MAX_DEPTH = 100;

  @Efun(
      value = "void assert_true(mixed condition, string message?)",
      doc = "Raises an error, which fails a test, unless `condition` is true.",
      extension = true)
  public static void assertTrue(Object condition, @Nullable String message) {
    if (!Values.isTrue(condition)) {
      throw failure(message, "expected a true value, got " + show(condition));
    }
  }

  @Efun(
      value = "void assert_equal(mixed expected, mixed actual, string message?)",
      doc =
          "Raises an error that shows both values unless they are equal. Arrays, mappings, classes"
              + " and buffers are compared by content, and an int never equals a float.",
      extension = true)
  public static void assertEqual(
      Machine machine, Object expected, Object actual, @Nullable String message) {
    if (!alike(machine, expected, actual, 0)) {
      throw failure(message, "expected " + show(expected) + ", got " + show(actual));
    }
  }

  @Efun(
      value = "void assert_error(function action, string text?)",
      doc =
          "Evaluates `action`, and raises an error unless that raises one, whose message contains"
              + " `text` if it is given.",
      extension = true)
  public static void assertError(Machine machine, LpcFunction action, @Nullable String text) {
    String expected = text == null ? "expected an error" : "expected an error with \"" + text + '"';
    Object result;
    try {
      result = machine.evaluate(() -> action.call());
    } catch (LpcError error) {
      if (error.kind() == LpcError.Kind.TOO_LONG) {
        throw error;
      }
      if (text != null && !error.getMessage().contains(text)) {
        throw failure(null, expected + ", got \"" + error.getMessage() + '"');
      }
      return;
    }
    throw failure(null, expected + ", got " + show(result));
  }

  private static LpcError failure(@Nullable String message, String facts) {
    return new LpcError(FAILED + ": " + (message == null ? "" : message + ": ") + facts + "\n");
  }

  private static String show(Object value) {
    return CompactPrinter.print(value);
  }

  private static boolean alike(Machine machine, Object left, Object right, int depth) {
    machine.poll();
    if (Values.same(left, right)) {
      return true;
    }
    if (depth > MAX_DEPTH) {
      throw new LpcError("Values are nested too deeply to compare.\n");
    }
    if (left instanceof LpcArray first && right instanceof LpcArray second) {
      return first.size() == second.size()
          && IntStream.range(0, first.size())
              .allMatch(i -> alike(machine, first.get(i), second.get(i), depth + 1));
    }
    if (left instanceof LpcClass && right instanceof LpcClass) {
      return alike(
          machine, ClassEfuns.disassembleClass(left), ClassEfuns.disassembleClass(right), depth);
    }
    if (left instanceof LpcMapping first && right instanceof LpcMapping second) {
      return first.size() == second.size()
          && IntStream.iterate(first.next(-1), at -> at >= 0, first::next)
              .allMatch(
                  at ->
                      second.containsKey(first.keyAt(at))
                          && alike(
                              machine, first.valueAt(at), second.get(first.keyAt(at)), depth + 1));
    }
    return left instanceof LpcBuffer first
        && right instanceof LpcBuffer second
        && Arrays.equals(first.toBytes(), second.toBytes());
  }
}
