package org.lpc2jvm.runtime.internal.op;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Sequence;
import org.lpc2jvm.runtime.internal.value.Tagged;
import org.lpc2jvm.runtime.internal.value.Text;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * {@code subject[index]} as an lvalue. A store gives back the subject, or the value that must take
 * its place: a changed string, or the mapping that autovivification made.
 */
public final class IndexAssignment {
  private IndexAssignment() {}

  public static Object set(Object value, Object index, Object subject, int form, Machine machine) {
    if (subject instanceof LpcMapping entries && !Form.has(form, Form.START_FROM_END)) {
      entries.put(index, value, machine.limits().mapping());
      return subject;
    }
    return setSlowly(value, index, subject, form, machine);
  }

  public static Object set(
      Object value, @Nullable Object tag, long index, Object subject, int form, Machine machine) {
    if (tag == null && subject instanceof LpcArray items) {
      items.set(position(index, items, form), value);
      return subject;
    }
    return setInOther(value, tag, index, subject, form, machine);
  }

  public static Object set(
      @Nullable Object valueTag,
      long value,
      @Nullable Object tag,
      long index,
      Object subject,
      int form,
      Machine machine) {
    if (tag != null || !(subject instanceof LpcArray items)) {
      return setInOther(Tagged.box(valueTag, value), tag, index, subject, form, machine);
    }
    int at = position(index, items, form);
    if (valueTag == null) {
      items.setInt(at, value);
    } else if (valueTag == Tagged.FLOAT) {
      items.setFloat(at, Double.longBitsToDouble(value));
    } else {
      items.set(at, valueTag);
    }
    return subject;
  }

  /** Reads an item that is about to be changed, with the errors of an lvalue. */
  public static Object get(Object index, Object subject, int form, Machine machine) {
    if (subject instanceof LpcMapping entries && !Form.has(form, Form.START_FROM_END)) {
      return entries.get(index);
    }
    if (vivifies(subject, form)) {
      return Values.UNDEFINED;
    }
    return Indexing.get(
        null, checkedPosition(index, subject, form, machine), subject, Form.PLAIN, machine);
  }

  public static Object get(
      @Nullable Object tag, long index, Object subject, int form, Machine machine) {
    if (tag == null && subject instanceof LpcArray items) {
      return items.get(position(index, items, form));
    }
    if (tag == null
        && subject instanceof LpcMapping entries
        && !Form.has(form, Form.START_FROM_END)) {
      return Values.live(entries.getByInt(index));
    }
    return get(Tagged.box(tag, index), subject, form, machine);
  }

  public static @Nullable Object getTagged(
      @Nullable Object tag, long index, Object subject, int form, Machine machine) {
    if (tag == null && subject instanceof LpcArray items) {
      return items.getTagged(position(index, items, form), machine);
    }
    return Tagged.unbox(get(tag, index, subject, form, machine), machine);
  }

  /** An item that is indexed in turn: see {@link Indexing#getInner}. */
  public static Object getInner(
      @Nullable Object tag, long index, Object subject, int form, Machine machine) {
    Object item = Indexing.storedItem(tag, index, subject, form);
    return item != null ? item : get(tag, index, subject, form, machine);
  }

  private static int position(long index, LpcArray items, int form) {
    long at = Bounds.index(index, form, items.size());
    if (at < 0 || at >= items.size()) {
      throw outOfBounds(items, index, form, items.size());
    }
    return (int) at;
  }

  private static Object setInOther(
      Object value, @Nullable Object tag, long index, Object subject, int form, Machine machine) {
    if (tag == null
        && subject instanceof LpcMapping entries
        && !Form.has(form, Form.START_FROM_END)) {
      entries.putByInt(index, value, machine.limits().mapping());
      return subject;
    }
    return set(value, Tagged.box(tag, index), subject, form, machine);
  }

  private static Object setSlowly(
      Object value, Object index, Object subject, int form, Machine machine) {
    if (vivifies(subject, form)) {
      return set(value, index, new LpcMapping(), form, machine);
    }
    int at = checkedPosition(index, subject, form, machine);
    if (subject instanceof LpcString text) {
      return withCharacter(text, at, value, form, machine);
    }
    if (subject instanceof LpcArray items) {
      items.set(at, value);
    } else if (!Values.isInt(value)) {
      throw new LpcError("Illegal rhs to byte lvalue\n");
    } else if ((Values.asLong(value) & ~0xFFL) != 0) {
      throw new LpcError("Buffer byte value out of range: must be 0..255.\n");
    } else {
      ((LpcBuffer) subject).set(at, (int) Values.asLong(value));
    }
    return subject;
  }

  private static LpcString withCharacter(
      LpcString text, int at, Object value, int form, Machine machine) {
    if (Form.has(form, Form.TEMPORARY)) {
      throw new LpcError("Illegal to make char lvalue from assigned string\n");
    }
    if (!Values.isInt(value)) {
      throw new LpcError("Illegal rhs to char lvalue\n");
    }
    long code = Values.asLong(value);
    Text characters = machine.text();
    if (!characters.isCharacter(code)) {
      throw new LpcError(
          code == 0
              ? "Strings cannot contain 0 byte.\n"
              : "Strings cannot contain invalid utf8 codepoint.\n");
    }
    // Only the first code point changes, so an accent stays.
    int from = characters.offsetOf(text, at);
    int to = from + characters.character(characters.charAt(text, at)).byteLength();
    int end = Math.min(to, characters.offsetOf(text, at + 1));
    LpcString piece = characters.character((int) code);
    LpcString changed =
        Form.has(form, Form.IN_TEXT_VARIABLE)
            ? text.spliceVariable(from, end, piece)
            : text.splice(from, end, piece);
    machine.limits().stringLength(changed.byteLength());
    return changed;
  }

  private static boolean vivifies(Object subject, int form) {
    return (form & (Form.VIVIFY | Form.START_FROM_END | Form.TEMPORARY)) == Form.VIVIFY
        && Values.isZero(subject);
  }

  private static int checkedPosition(Object index, Object subject, int form, Machine machine) {
    if (!(subject instanceof LpcString || subject instanceof Sequence<?>)
        || Form.has(form, Form.MEMBER)) {
      throw Indexing.notIndexable(subject, form);
    }
    if (!Values.isInt(index)) {
      throw new LpcError("Illegal type of index\n");
    }
    int size = Slices.sizeOf(subject, machine);
    long at = Bounds.index(Values.asLong(index), form, size);
    if (at < 0 || at >= size) {
      throw outOfBounds(subject, Values.asLong(index), form, size);
    }
    if (subject instanceof LpcString text
        && machine.text().charAt(text, (int) at) == Text.NO_CODE) {
      throw new LpcError("Indexed character is multi-codepoint.\n");
    }
    return (int) at;
  }

  private static LpcError outOfBounds(Object subject, long index, int form, int size) {
    String message =
        subject instanceof LpcString
            ? "Index out of bounds in string index lvalue.\n"
            : subject instanceof LpcBuffer
                ? "Buffer index out of bounds.\n"
                : "Array index out of bounds\n";
    return new LpcError(message).explained(Indexing.describe(index, form, size));
  }
}
