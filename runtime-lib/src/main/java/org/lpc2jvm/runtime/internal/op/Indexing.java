package org.lpc2jvm.runtime.internal.op;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcClass;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Sequence;
import org.lpc2jvm.runtime.internal.value.Tagged;
import org.lpc2jvm.runtime.internal.value.Text;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Reading {@code subject[index]} and {@code subject[<index]}. */
public final class Indexing {
  private static final int NOT_A_KEY = Form.START_FROM_END;

  private Indexing() {}

  public static Object get(Object index, Object subject, int form, Machine machine) {
    if (subject instanceof LpcMapping entries && !Form.has(form, NOT_A_KEY)) {
      return entries.getAsStored(index);
    }
    if (index instanceof Long number) {
      return get(null, number, subject, form, machine);
    }
    return getSlowly(index, subject, form, machine);
  }

  public static Object get(
      @Nullable Object tag, long index, Object subject, int form, Machine machine) {
    if (tag == null && subject instanceof LpcArray items) {
      long at = Bounds.index(index, form, items.size());
      if (at >= 0 && at < items.size()) {
        return items.getAsStored((int) at);
      }
    }
    return getFromOther(tag, index, subject, form, machine);
  }

  public static @Nullable Object getTagged(
      Object index, Object subject, int form, Machine machine) {
    return index instanceof Long number
        ? getTagged(null, number, subject, form, machine)
        : Tagged.unbox(get(index, subject, form, machine), machine);
  }

  public static @Nullable Object getTagged(
      @Nullable Object tag, long index, Object subject, int form, Machine machine) {
    if (tag == null && subject instanceof LpcArray items) {
      long at = Bounds.index(index, form, items.size());
      if (at >= 0 && at < items.size()) {
        return items.getTagged((int) at, machine);
      }
    } else if (tag == null && subject instanceof LpcString text) {
      return Tagged.ofInt(character(index, text, form, machine.text()), machine);
    }
    return Tagged.unbox(getFromOther(tag, index, subject, form, machine), machine);
  }

  /**
   * An item that is indexed in turn. With a method of its own, it has a JIT profile that the boxing
   * of numbers elsewhere cannot spoil.
   */
  public static Object getInner(
      @Nullable Object tag, long index, Object subject, int form, Machine machine) {
    Object item = storedItem(tag, index, subject, form);
    return item != null ? item : getFromOther(tag, index, subject, form, machine);
  }

  /** The item if it is plainly there in an array of references, and otherwise null. */
  static @Nullable Object storedItem(@Nullable Object tag, long index, Object subject, int form) {
    return tag == null && subject instanceof LpcArray items
        ? items.storedAt(Bounds.index(index, form, items.size()))
        : null;
  }

  /** {@code subject?.[key]}: undefined for anything but a mapping. */
  public static Object getIfMapping(Object key, Object subject) {
    return subject instanceof LpcMapping entries ? entries.get(key) : Values.UNDEFINED;
  }

  public static Object member(Object subject, int index) {
    return classWith(subject, index).get(index);
  }

  public static @Nullable Object memberTagged(Object subject, int index, Machine machine) {
    return classWith(subject, index).getTagged(index, machine);
  }

  public static void setMember(@Nullable Object tag, long value, Object subject, int index) {
    classWith(subject, index).setTagged(index, tag, value);
  }

  public static void setMember(Object value, Object subject, int index) {
    classWith(subject, index).set(index, value);
  }

  /** The error for an index outside {@code size} items of a subject of this type. */
  static LpcError outOfBounds(Object subject, long index, int form, int size) {
    boolean fromEnd = Form.has(form, Form.START_FROM_END);
    String message;
    if (subject instanceof LpcString) {
      message = fromEnd ? "String rindex out of bounds.\n" : "String index out of bounds.\n";
    } else if (subject instanceof LpcBuffer) {
      message = "Buffer index out of bounds.\n";
    } else {
      message =
          index < 0 && !fromEnd
              ? "Array index must be positive or zero.\n"
              : "Array index out of bounds.\n";
    }
    return new LpcError(message).explained(describe(index, form, size));
  }

  static String describe(long index, int form, int size) {
    return "the index is "
        + (Form.has(form, Form.START_FROM_END) ? "<" : "")
        + index
        + " and the size "
        + size;
  }

  static LpcError notIndexable(Object subject, int form) {
    if (Form.has(form, Form.MEMBER)) {
      return new LpcError("Tried to take a member of something that isn't a mapping.\n");
    }
    return new LpcError(
        Values.isZero(subject)
            ? "Value being indexed is zero.\n"
            : "Cannot index value of type '" + ValueType.of(subject) + "'.\n");
  }

  private static Object getFromOther(
      @Nullable Object tag, long index, Object subject, int form, Machine machine) {
    if (subject instanceof LpcMapping entries && !Form.has(form, NOT_A_KEY)) {
      return tag == null ? entries.getByInt(index) : entries.getAsStored(Tagged.box(tag, index));
    }
    return getSlowly(Tagged.box(tag, index), subject, form, machine);
  }

  private static long character(long index, LpcString text, int form, Text characters) {
    int size =
        index < 0 || Form.has(form, Form.START_FROM_END)
            ? characters.length(text)
            : characters.lengthWithin(text, index);
    long at = Bounds.index(index, form, size);
    if (at >= 0 && at < size) {
      int code = characters.charAt(text, (int) at);
      if (code == Text.NO_CODE) {
        throw new LpcError("String index only work for single codepoint character.\n");
      }
      return code;
    }
    if (at != size) {
      throw outOfBounds(text, index, form, size);
    }
    return 0;
  }

  private static Object getSlowly(Object index, Object subject, int form, Machine machine) {
    if (!(subject instanceof LpcString || subject instanceof Sequence<?>)
        || Form.has(form, Form.MEMBER)) {
      throw notIndexable(subject, form);
    }
    if (!Values.isInt(index)) {
      throw notAnInt(ValueType.of(subject), form);
    }
    long written = Values.asLong(index);
    if (subject instanceof LpcString text) {
      return character(written, text, form, machine.text());
    }
    int size = ((Sequence<?>) subject).size();
    long at = Bounds.index(written, form, size);
    if (at < 0 || at >= size) {
      throw outOfBounds(subject, written, form, size);
    }
    return subject instanceof LpcArray items
        ? items.get((int) at)
        : (Object) (long) ((LpcBuffer) subject).get((int) at);
  }

  private static LpcError notAnInt(ValueType subject, int form) {
    String name = subject.toString();
    if (Form.has(form, Form.START_FROM_END)) {
      return new LpcError(
          "Indexing "
              + (subject == ValueType.ARRAY ? "an " : "a ")
              + name
              + " with an illegal type.\n");
    }
    return new LpcError(
        Character.toUpperCase(name.charAt(0)) + name.substring(1) + " indexes must be integers.\n");
  }

  private static LpcClass classWith(Object subject, int index) {
    if (!(subject instanceof LpcClass members)) {
      throw new LpcError("Tried to take a member of something that isn't a class.\n");
    }
    if (index >= members.size()) {
      throw new LpcError("Class has no corresponding member.\n");
    }
    return members;
  }
}
