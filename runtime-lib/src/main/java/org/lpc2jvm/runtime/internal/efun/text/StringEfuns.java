package org.lpc2jvm.runtime.internal.efun.text;

import java.util.Arrays;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.Text;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Searching, comparing and changing strings. */
public final class StringEfuns implements EfunPackage {

  @Efun(
      value =
          "string replace_string(string text, string pattern, string replacement, mixed range...)",
      doc =
          "Replaces each occurrence of `pattern`; with one more argument the first that many, and"
              + " with two those from the one to the other, counted from 1. 0 if the result would"
              + " be too long.")
  public static Object replaceString(
      Machine machine, LpcString text, LpcString pattern, LpcString replacement, Object[] range) {
    if (range.length > 2) {
      throw new LpcError("Too many args to replace_string.\n");
    }
    long first = range.length == 2 ? bound(range, 0) : 0;
    long given = range.length > 0 ? bound(range, range.length - 1) : 0;
    long last = given == 0 ? Long.MAX_VALUE : given;
    int found =
        pattern.isEmpty() || first > last ? -1 : Substrings.bytes(text, pattern, 0, machine);
    if (found < 0) {
      return text;
    }
    int growth = replacement.byteLength() - pattern.byteLength();
    long length = text.byteLength();
    StringMaker out = new StringMaker(Integer.MAX_VALUE, text.byteLength() + Math.max(0, growth));
    int copied = 0;
    for (long number = 1; found >= 0 && number <= last; number++) {
      int end = found + pattern.byteLength();
      if (number >= first) {
        length += growth;
        if (growth > 0 && length >= machine.limits().string()) {
          return Values.UNDEFINED;
        }
        out.add(text, copied, found).add(replacement);
        copied = end;
      }
      found = Substrings.bytes(text, pattern, end, machine);
    }
    return out.add(text, copied, text.byteLength()).build();
  }

  private static long bound(Object[] range, int index) {
    if (!Values.isInt(range[index])) {
      throw LpcError.badArgument(index + 4, "replace_string()", ValueType.INT.mask(), range[index]);
    }
    return Values.asLong(range[index]);
  }

  @Efun(
      value = "int strsrch(string text, string|int part, int last = 0)",
      doc =
          "The index of the first occurrence of a string or character, or with `last` set of the"
              + " last one; or -1.")
  public static long strsrch(Machine machine, LpcString text, Object part, long last) {
    Text kind = machine.text();
    if (Values.isZero(part)) {
      return kind.length(text);
    }
    LpcString wanted =
        part instanceof LpcString string ? string : character(kind, Values.asLong(part));
    int found;
    if (last == 0) {
      found = Substrings.characters(text, wanted, 0, machine);
    } else if (wanted.byteLength() == 1) {
      found = text.lastIndexOf(wanted.byteAt(0));
    } else {
      found = Substrings.last(text, wanted, machine);
    }
    return found >= 0 && Substrings.isBoundary(text, found, kind) ? kind.indexAt(text, found) : -1;
  }

  private static LpcString character(Text kind, long code) {
    if (kind == Text.GRAPHEMES && !kind.isCharacter(code)) {
      throw new LpcError("Invalid codepoint to search.");
    }
    return kind.character((int) code);
  }

  @Efun(
      value = "string capitalize(string text)",
      doc = "The text with its first character in upper case, if that is ASCII.")
  public static LpcString capitalize(LpcString text) {
    if (!Ascii.isLower(Ascii.peek(text, 0))) {
      return text;
    }
    byte[] bytes = text.toBytes();
    bytes[0] = (byte) (bytes[0] - Ascii.CASE_DISTANCE);
    return LpcString.wrap(bytes);
  }

  @Efun(
      value = "string lower_case(string text)",
      doc = "The text with its ASCII letters in lower case.")
  public static LpcString lowerCase(LpcString text) {
    return shift(text, 'A', 'Z', Ascii.CASE_DISTANCE);
  }

  @Efun(
      value = "string upper_case(string text)",
      doc = "The text with its ASCII letters in upper case.",
      in = "contrib")
  public static LpcString upperCase(LpcString text) {
    return shift(text, 'a', 'z', -Ascii.CASE_DISTANCE);
  }

  private static LpcString shift(LpcString text, int lowest, int highest, int distance) {
    int at = 0;
    while (at < text.byteLength() && (text.byteAt(at) < lowest || text.byteAt(at) > highest)) {
      at++;
    }
    if (at == text.byteLength()) {
      return text;
    }
    byte[] bytes = text.toBytes();
    for (; at < bytes.length; at++) {
      if (bytes[at] >= lowest && bytes[at] <= highest) {
        bytes[at] = (byte) (bytes[at] + distance);
      }
    }
    return LpcString.wrap(bytes);
  }

  @Efun(
      value = "string repeat_string(string text, int times)",
      doc = "The text repeated, but no more often than the limit on strings allows.",
      in = "contrib")
  public static LpcString repeatString(Machine machine, LpcString text, long times) {
    int length = text.byteLength();
    if (times <= 0 || length == 0) {
      return LpcString.EMPTY;
    }
    int total = length * (int) Math.min(times, machine.limits().string() / length);
    byte[] bytes = Arrays.copyOf(text.toBytes(), total);
    for (int filled = length; filled < total; filled *= 2) {
      System.arraycopy(bytes, 0, bytes, filled, Math.min(filled, total - filled));
    }
    return LpcString.wrap(bytes);
  }

  @Efun(
      value = "int strcmp(string left, string right)",
      doc =
          "The difference of the first bytes that differ: negative if `left` sorts first, 0 if"
              + " equal.")
  public static long strcmp(LpcString left, LpcString right) {
    int shorter = Math.min(left.byteLength(), right.byteLength());
    int at = 0;
    while (at < shorter && left.byteAt(at) == right.byteAt(at)) {
      at++;
    }
    return (long) Ascii.peek(left, at) - Ascii.peek(right, at);
  }
}
