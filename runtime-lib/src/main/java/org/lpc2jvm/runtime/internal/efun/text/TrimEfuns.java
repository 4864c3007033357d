package org.lpc2jvm.runtime.internal.efun.text;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Text;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The trim package. */
public final class TrimEfuns implements EfunPackage {
  @Efun(
      value = "string trim(string text, string characters?)",
      doc = "The text without white space, or the given characters, at either end.",
      in = "trim")
  public static LpcString trim(Machine machine, LpcString text, @Nullable LpcString characters) {
    return rtrim(machine, ltrim(machine, text, characters), characters);
  }

  @Efun(
      value = "string ltrim(string text, string characters?)",
      doc = "Like `trim`, at the start only.",
      in = "trim")
  public static LpcString ltrim(Machine machine, LpcString text, @Nullable LpcString characters) {
    int start = 0;
    while (start < text.byteLength()) {
      int end = start + 1;
      while (end < text.byteLength() && continues(machine, text, end)) {
        end++;
      }
      if (!isTrimmed(machine, text, start, end, characters)) {
        break;
      }
      start = end;
    }
    return text.substring(start, text.byteLength());
  }

  @Efun(
      value = "string rtrim(string text, string characters?)",
      doc = "Like `trim`, at the end only.",
      in = "trim")
  public static LpcString rtrim(Machine machine, LpcString text, @Nullable LpcString characters) {
    int end = text.byteLength();
    while (end > 0) {
      int start = end - 1;
      while (start > 0 && continues(machine, text, start)) {
        start--;
      }
      if (!isTrimmed(machine, text, start, end, characters)) {
        break;
      }
      end = start;
    }
    return text.substring(0, end);
  }

  /** Whether a byte is part of the same code point as the one before it. */
  private static boolean continues(Machine machine, LpcString text, int at) {
    return Ascii.isContinuation(text.byteAt(at))
        && text.byteAt(at - 1) >= 0x80
        && machine.text() == Text.GRAPHEMES;
  }

  private static boolean isTrimmed(
      Machine machine, LpcString text, int from, int to, @Nullable LpcString characters) {
    if (characters == null || characters.isEmpty()) {
      return Ascii.isSpace(text.byteAt(from));
    }
    machine.poll();
    return characters.indexOf(text.substring(from, to), 0) >= 0;
  }
}
