package org.lpc2jvm.runtime.internal.efun.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.Text;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Callback;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.RepeatedCall;

/** Cutting strings into arrays, and joining them again. */
public final class SplitEfuns implements EfunPackage {
  private static final int FIRST_CAPACITY = 16;

  @Efun(
      value = "string* explode(string text, string separator)",
      doc =
          "The pieces between separators, or the characters if the separator is empty. One"
              + " separator at each end is ignored, unless the config says otherwise.")
  public static LpcArray explode(Machine machine, LpcString text, LpcString separator) {
    return split(
        machine, text, separator, machine.settings().isOn(Setting.REVERSIBLE_EXPLODE_STRING));
  }

  @Efun(
      value = "string* explode_reversible(string text, string separator)",
      doc =
          "Like `explode`, but keeps the empty pieces at the ends, so that `implode` gives the text"
              + " back.")
  public static LpcArray explodeReversible(Machine machine, LpcString text, LpcString separator) {
    return split(machine, text, separator, true);
  }

  @Efun(
      value = "mixed implode(mixed* items, string|function joiner, mixed start?)",
      doc =
          "The strings of an array with a separator between them; or the items folded from the left"
              + " by a function of two arguments, beginning with `start` if it is given.")
  public static Object implode(
      Machine machine, LpcArray items, Object joiner, @Nullable Object start) {
    if (!(joiner instanceof LpcString separator)) {
      return fold(machine, items, joiner, start);
    }
    if (start != null) {
      throw new LpcError("Third argument to implode() is illegal with implode(array, string)\n");
    }
    long length = -separator.byteLength();
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof LpcString piece) {
        length += separator.byteLength() + piece.byteLength();
      }
    }
    int total = machine.limits().stringLength(Math.max(0, length));
    StringMaker joined = new StringMaker(total, total);
    boolean first = true;
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof LpcString piece) {
        if (!first) {
          joined.add(separator);
        }
        joined.add(piece);
        first = false;
      }
    }
    return joined.build();
  }

  private static Object fold(
      Machine machine, LpcArray items, Object function, @Nullable Object start) {
    if (items.size() == 0) {
      return Values.orZero(start);
    }
    RepeatedCall callback = new RepeatedCall(machine, Callback.of(machine, function), 2);
    Object result = start == null ? items.get(0) : start;
    for (int i = start == null ? 1 : 0; i < items.size(); i++) {
      result = Values.orZero(callback.call(result, items.get(i)));
    }
    return result;
  }

  private static LpcArray split(
      Machine machine, LpcString text, LpcString separator, boolean reversible) {
    int step = separator.byteLength();
    if (step == 0 || text.isEmpty()) {
      return characters(machine, text);
    }
    if (Substrings.bytes(text, separator, 0, machine) < 0) {
      return LpcArray.of(text);
    }
    Text kind = machine.text();
    int start = 0;
    while (Substrings.isAt(text, start, separator, kind)) {
      start += step;
    }
    if (start == text.byteLength() && !reversible) {
      return LpcArray.empty();
    }
    int end = beforeLastSeparators(text, start, separator, kind);
    int leading = start / step;
    int trailing = (text.byteLength() - end) / step;
    if (!reversible) {
      leading =
          leading > 1 && machine.settings().isOn(Setting.SANE_EXPLODE_STRING) ? leading - 1 : 0;
      trailing = Math.max(0, trailing - 1);
    }
    Pieces pieces = new Pieces(machine.limits().array());
    pieces.addEmpty(leading);
    while ((start < end || (reversible && start == end)) && !pieces.isFull()) {
      int found = Substrings.characters(text, separator, start, machine);
      if (found >= 0 && found < end && found + step > end && isFoundFromLeft(separator, kind)) {
        end = text.byteLength();
        trailing = 0;
      }
      int pieceEnd = found < 0 || found + step > end ? end : found;
      pieces.add(text.substring(start, pieceEnd));
      start = pieceEnd + step;
    }
    pieces.addEmpty(trailing);
    return pieces.toArray();
  }

  private static int beforeLastSeparators(
      LpcString text, int start, LpcString separator, Text kind) {
    int step = separator.byteLength();
    int end = text.byteLength();
    while (end - step > start
        && text.matchesAt(end - step, separator)
        && Substrings.isWhole(text, end - step, separator, kind)) {
      end -= step;
    }
    return end;
  }

  /** Whether a match that overlaps the separators at the end of the text wins over them. */
  private static boolean isFoundFromLeft(LpcString separator, Text kind) {
    return kind == Text.BYTES || Substrings.isShortAscii(separator);
  }

  private static LpcArray characters(Machine machine, LpcString text) {
    Text kind = machine.text();
    Object[] characters = new Object[Math.min(kind.length(text), machine.limits().array())];
    for (int i = 0; i < characters.length; i++) {
      characters[i] = text.substring(kind.offsetOf(text, i), kind.offsetOf(text, i + 1));
    }
    return LpcArray.of(characters);
  }

  /** The result of a split. As in FluffOS, what would pass the size limit is left out. */
  private static final class Pieces {
    private final int limit;
    private Object[] items = new Object[FIRST_CAPACITY];
    private int count;

    Pieces(int limit) {
      this.limit = limit;
    }

    boolean isFull() {
      return count >= limit;
    }

    void add(LpcString piece) {
      if (count == items.length) {
        items = Arrays.copyOf(items, 2 * count, Object[].class);
      }
      items[count++] = piece;
    }

    void addEmpty(int times) {
      for (int i = 0; i < times && !isFull(); i++) {
        add(LpcString.EMPTY);
      }
    }

    LpcArray toArray() {
      Object[] exact = new Object[count];
      System.arraycopy(items, 0, exact, 0, count);
      return LpcArray.of(exact);
    }
  }
}
