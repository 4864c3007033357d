package org.lpc2jvm.runtime.internal.op;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Sequence;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.Text;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * Reading ranges and stepped slices. One that is only measured, compared or indexed is never made.
 */
public final class Slices {
  /** Which operand {@link #bound} is checking. */
  public static final int START = 0;

  public static final int END = 1;
  public static final int STEP = 2;

  /** Added to one of those in an lvalue. */
  public static final int ASSIGNED = 4;

  private Slices() {}

  /** A bound, which must be an int. */
  public static long bound(@Nullable Object tag, long bits, int which) {
    if (tag == null) {
      return bits;
    }
    if (Values.isUndefined(tag)) {
      return 0;
    }
    throw new LpcError(
        switch (which) {
          case START -> "Start of range [ .. ] interval must be a number.\n";
          case END -> "End of range [ .. ] interval must be a number.\n";
          case START + ASSIGNED -> "Illegal 1st index type to range lvalue\n";
          case END + ASSIGNED -> "Illegal 2nd index type to range lvalue\n";
          default -> "Step of a slice must be a number.\n";
        });
  }

  public static Object get(
      long start, long end, long step, Object subject, int form, Machine machine) {
    if (subject instanceof LpcString text && Bounds.isRest(start, end, form)) {
      return machine.text().rest(text, start);
    }
    int size = sizeFor(start, end, subject, form, machine);
    int rules = rulesFor(subject, form);
    int first = Bounds.first(start, step, rules, size);
    int count = Bounds.count(first, end, step, rules, size);
    if (subject instanceof LpcString text) {
      return step == 1
          ? machine.text().range(text, first, first + count)
          : stride(text, first, count, step, machine.text());
    }
    Sequence<?> items = (Sequence<?>) subject;
    if (step != 1) {
      return items.stride(first, count, step);
    }
    if (Form.has(form, Form.IN_VARIABLE)) {
      return items.narrowVariable(first, first + count);
    }
    return Form.has(form, Form.REPLACED)
        ? items.narrow(first, first + count)
        : items.range(first, first + count);
  }

  /** {@code sizeof(slice)}. */
  public static long size(
      long start, long end, long step, Object subject, int form, Machine machine) {
    // Reordered characters can join into fewer graphemes.
    if (step != 1
        && subject instanceof LpcString text
        && (!text.isSingleByte() || text.indexOf('\r', 0) >= 0)) {
      return sizeOf(get(start, end, step, subject, form, machine), machine);
    }
    int size = sizeFor(start, end, subject, form, machine);
    int rules = rulesFor(subject, form);
    return Bounds.count(Bounds.first(start, step, rules, size), end, step, rules, size);
  }

  /** {@code slice == other}. */
  public static boolean equal(
      long start, long end, long step, Object subject, Object other, int form, Machine machine) {
    int size = sizeFor(start, end, subject, form, machine);
    int rules = rulesFor(subject, form);
    int first = Bounds.first(start, step, rules, size);
    int count = Bounds.count(first, end, step, rules, size);
    if (!(subject instanceof LpcString text)) {
      // A new array is equal to no other, except that all empty arrays are one.
      return count == 0
          && subject instanceof LpcArray
          && other instanceof LpcArray items
          && items.size() == 0;
    }
    if (!(other instanceof LpcString wanted)) {
      return false;
    }
    if (step != 1) {
      return strideEquals(text, first, count, step, wanted, machine.text());
    }
    int from = machine.text().offsetOf(text, first);
    return machine.text().offsetOf(text, first + count) - from == wanted.byteLength()
        && text.matchesAt(from, wanted);
  }

  /** {@code slice[index]}, where {@code indexForm} is the form of the index. */
  public static @Nullable Object item(
      @Nullable Object tag,
      long index,
      long indexForm,
      long start,
      long end,
      long step,
      Object subject,
      int form,
      Machine machine) {
    if (tag == null && (step == 1 || !(subject instanceof LpcString))) {
      int size = sizeFor(start, end, subject, form, machine);
      int rules = rulesFor(subject, form);
      int first = Bounds.first(start, step, rules, size);
      int count = Bounds.count(first, end, step, rules, size);
      long at = Bounds.index(index, (int) indexForm, count);
      if (at >= 0 && at < count) {
        return Indexing.getTagged(null, first + at * step, subject, Form.PLAIN, machine);
      }
    }
    return Indexing.getTagged(
        tag, index, get(start, end, step, subject, form, machine), (int) indexForm, machine);
  }

  /** The size of a string, array or buffer. */
  static int sizeOf(Object subject, Machine machine) {
    if (subject instanceof LpcString text) {
      return machine.text().length(text);
    }
    if (subject instanceof Sequence<?> items) {
      return items.size();
    }
    throw new LpcError(
        "Cannot index type '" + ValueType.of(subject) + "' using [ .. ] operator.\n");
  }

  /** The size, or for a string any other that gives the same slice and is cheaper to find. */
  static int sizeFor(long start, long end, Object subject, int form, Machine machine) {
    return subject instanceof LpcString text && Bounds.countFromStart(start, end, form)
        ? machine.text().lengthWithin(text, start > end ? start : end)
        : sizeOf(subject, machine);
  }

  /** Old range behaviour never applied to arrays. */
  private static int rulesFor(Object subject, int form) {
    return Form.has(form, Form.OLD_RANGES) && subject instanceof LpcArray
        ? form & ~Form.OLD_RANGES
        : form;
  }

  private static LpcString stride(
      LpcString text, int first, int count, long step, Text characters) {
    StringMaker result = new StringMaker(text.byteLength(), count);
    for (int i = 0; i < count; i++) {
      int at = (int) (first + i * step);
      result.add(text, characters.offsetOf(text, at), characters.offsetOf(text, at + 1));
    }
    return result.build();
  }

  private static boolean strideEquals(
      LpcString text, int first, int count, long step, LpcString wanted, Text characters) {
    int matched = 0;
    for (int i = 0; i < count; i++) {
      int at = (int) (first + i * step);
      for (int offset = characters.offsetOf(text, at);
          offset < characters.offsetOf(text, at + 1);
          offset++) {
        if (matched == wanted.byteLength() || wanted.byteAt(matched++) != text.byteAt(offset)) {
          return false;
        }
      }
    }
    return matched == wanted.byteLength();
  }
}
