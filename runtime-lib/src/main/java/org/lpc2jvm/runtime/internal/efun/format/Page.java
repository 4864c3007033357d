package org.lpc2jvm.runtime.internal.efun.format;

import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The text that one call of {@code sprintf} has made so far, and the padding of its fields. */
final class Page {
  static final String EMPTY_PAD = "Null pad string specified.";

  final StringMaker out;
  private final Machine machine;
  private final int limit;

  /** The index of the argument in use, which errors name. */
  int argument = -1;

  Page(Machine machine, int expected) {
    this.machine = machine;
    this.limit = machine.limits().string();
    this.out = new StringMaker(limit, expected);
  }

  LpcError error(String message) {
    return new LpcError("(s)printf(): " + message + " (arg: " + argument + ")\n");
  }

  boolean has(Quirk quirk) {
    return machine.config().has(quirk);
  }

  Ruler ruler() {
    return Ruler.of(machine);
  }

  int width(LpcString text, int from, int to) {
    return Ruler.isPlain(text, from, to) ? to - from : ruler().width(text, from, to);
  }

  /** How many bytes the last line has. */
  int position() {
    machine.poll();
    int start = out.length();
    while (start > 0 && out.byteAt(start - 1) != '\n') {
      start--;
    }
    return out.length() - start;
  }

  void add(LpcString text, int from, int to) {
    if (to > from) {
      reserve(to - from);
      out.add(text, from, to);
    }
  }

  void repeat(int code, int count) {
    reserve(count);
    out.repeat(code, count);
  }

  /**
   * Adds {@code [from, to)} of a text, aligned within {@code width} columns.
   *
   * @param padsRight false leaves out the padding after it
   */
  void addAligned(
      LpcString text, int from, int to, PrintField field, int width, boolean padsRight) {
    int spare = width == 0 ? 0 : width - width(text, from, to);
    int after = padBefore(field, spare);
    add(text, from, to);
    if (padsRight) {
      pad(field, after, false);
    }
  }

  /** Adds the share of {@code spare} columns that goes before a value, and gives what is left. */
  int padBefore(PrintField field, int spare) {
    if (spare <= 0) {
      return 0;
    }
    int before = field.left ? 0 : spare;
    if (field.centred) {
      before = field.left ? spare / 2 : spare - spare / 2;
    }
    pad(field, before, true);
    return spare - before;
  }

  /**
   * Fills columns with a field's padding.
   *
   * @param gapFirst where spaces go if the text's characters are too wide to fill them exactly
   */
  void pad(PrintField field, int columns, boolean gapFirst) {
    LpcString pad = field.pad;
    if (columns <= 0) {
      return;
    }
    if (pad == null) {
      repeat(' ', columns);
      return;
    }
    int length = pad.byteLength();
    int padWidth = width(pad, 0, length);
    if (padWidth == 0) {
      throw error(EMPTY_PAD);
    }
    if (padWidth > field.padEscapes && !has(Quirk.PAD_ESCAPES_HAVE_WIDTH)) {
      // FluffOS gives escaped characters no width, and its tests expect the longer result.
      padWidth -= field.padEscapes;
    }
    int rest = columns % padWidth;
    int partEnd = rest == 0 ? 0 : ruler().fit(pad, 0, length, rest);
    if (width(pad, 0, partEnd) > rest) {
      partEnd = 0;
    }
    int gap = rest - width(pad, 0, partEnd);
    repeat(' ', gapFirst ? gap : 0);
    for (int copies = columns / padWidth; copies > 0; copies--) {
      add(pad, 0, length);
    }
    add(pad, 0, partEnd);
    repeat(' ', gapFirst ? 0 : gap);
  }

  private void reserve(int count) {
    if (count > limit - out.length()) {
      throw error("BUFF_SIZE overflowed...");
    }
  }
}
