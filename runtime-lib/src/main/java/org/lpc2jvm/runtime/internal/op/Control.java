package org.lpc2jvm.runtime.internal.op;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Sequence;
import org.lpc2jvm.runtime.internal.value.Tagged;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Defers;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * What {@code switch}, {@code foreach}, {@code catch} and {@code time_expression} need at run time.
 */
public final class Control {
  /** The selector of a subject that no label matches. */
  public static final int NO_CASE = Integer.MIN_VALUE;

  private static final long NANOS_PER_MICRO = 1000;

  private Control() {}

  /** The subject of a switch on ints. */
  public static long caseNumber(@Nullable Object tag, long bits) {
    return tag == null ? bits : Operators.intOperand(Tagged.box(tag, bits), 1, "switch");
  }

  /** A selector as the JVM's switch takes it. */
  public static int narrow(long selector) {
    return selector == (int) selector ? (int) selector : NO_CASE;
  }

  /**
   * The section of a switch on strings, from a mapping of its labels to their sections. A subject
   * of more than {@code longest} bytes is not worth hashing.
   */
  public static long sectionOfString(Object subject, Object table, int longest) {
    if (subject instanceof LpcString text && text.byteLength() > longest) {
      return NO_CASE;
    }
    if (!(subject instanceof LpcString) && !Values.isZero(subject)) {
      throw LpcError.badArgument(1, "switch", ValueType.STRING.mask(), subject);
    }
    return ((LpcMapping) table).get(subject) instanceof Long section ? section : NO_CASE;
  }

  /**
   * The section of a switch on ranges, from an ordered array of each label's low, high and section.
   */
  public static long sectionOfRange(long subject, Object table, Machine machine) {
    LpcArray labels = (LpcArray) table;
    int low = 0;
    int high = labels.size() / 3 - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      if (subject < intAt(labels, 3 * middle, machine)) {
        high = middle - 1;
      } else if (subject > intAt(labels, 3 * middle + 1, machine)) {
        low = middle + 1;
      } else {
        return intAt(labels, 3 * middle + 2, machine);
      }
    }
    return NO_CASE;
  }

  /** What a {@code foreach} with one variable goes through: an array, a buffer or a string. */
  public static Object items(Object collection) {
    if (collection instanceof Sequence<?> || collection instanceof LpcString) {
      return collection;
    }
    throw LpcError.badArgument(2, "foreach", ValueType.ARRAY.mask(), collection);
  }

  /** The position at which a {@code foreach} ends. In a string positions are byte offsets. */
  public static long endOf(Object items) {
    return items instanceof LpcString text ? text.byteLength() : ((Sequence<?>) items).size();
  }

  public static long positionAfter(long position, Object items, Machine machine) {
    return items instanceof LpcString text
        ? machine.text().next(text, (int) position)
        : position + 1;
  }

  public static Object itemAt(long position, Object items, Machine machine) {
    return items instanceof LpcArray array
        ? array.getAsStored((int) position)
        : (Object) codeAt((int) position, items, machine);
  }

  public static @Nullable Object taggedItemAt(long position, Object items, Machine machine) {
    return items instanceof LpcArray array
        ? array.getTagged((int) position, machine)
        : Tagged.ofInt(codeAt((int) position, items, machine), machine);
  }

  /** The keys that a {@code foreach} with two variables visits. */
  public static Object keys(Object collection, Machine machine) {
    if (collection instanceof LpcMapping entries) {
      return MappingOrder.keysToRead(entries, machine);
    }
    throw LpcError.badArgument(2, "foreach", ValueType.MAPPING.mask(), collection);
  }

  public static Object keyAt(long rank, Object keys) {
    return ((LpcArray) keys).getAsStored((int) rank);
  }

  public static long deferMark(Machine machine) {
    return Defers.mark(machine);
  }

  public static void runDeferred(long mark, Machine machine) {
    Defers.run(machine, (int) mark);
  }

  /** The present value of the key that {@link #keys} gave at {@code rank}. */
  public static Object valueOfKey(Object key, long rank, Object collection) {
    return ((LpcMapping) collection).getAsStored(key, (int) rank);
  }

  public static long microseconds() {
    return System.nanoTime() / NANOS_PER_MICRO;
  }

  /** The value, if it is 0 or of a type in {@code mask}, as {@code #pragma strict_types} asks. */
  public static Object checkType(Object value, int mask) {
    ValueType type = ValueType.of(value);
    if (!type.isIn(mask) && !Values.isZero(value)) {
      throw new LpcError("Trying to put " + type + " in " + ValueType.describe(mask) + "\n");
    }
    return value;
  }

  public static @Nullable Object checkType(
      @Nullable Object tag, long bits, int mask, Machine machine) {
    if (tag == null && ValueType.INT.isIn(mask)) {
      return Tagged.ofInt(bits, machine);
    }
    return Tagged.unbox(checkType(Tagged.box(tag, bits), mask), machine);
  }

  private static long codeAt(int position, Object items, Machine machine) {
    return items instanceof LpcString text
        ? machine.text().charAtOffset(text, position)
        : ((LpcBuffer) items).get(position);
  }

  private static long intAt(LpcArray ints, int index, Machine machine) {
    return ints.getTagged(index, machine) == null ? machine.bits : 0;
  }
}
