package org.lpc2jvm.runtime.internal.vm;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Register;
import org.lpc2jvm.runtime.internal.value.Sequence;
import org.lpc2jvm.runtime.internal.value.Tagged;

/**
 * How compiled code reads and writes global variables. A slot that arithmetic writes to keeps its
 * number in a mutable cell, so a counter costs no allocation.
 */
public final class Globals {
  private Globals() {}

  /** Never leaves its slot. */
  private static final class Cell {
    long bits;
    boolean isFloat;

    @Nullable Object tag() {
      return isFloat ? Tagged.FLOAT : null;
    }
  }

  public static Object get(int slot, LpcObject self, Code code) {
    return valueOf(self.variables[code.base + slot]);
  }

  public static @Nullable Object getTagged(int slot, LpcObject self, Code code, Register result) {
    Object held = self.variables[code.base + slot];
    if (held instanceof Cell cell) {
      result.bits = cell.bits;
      return cell.tag();
    }
    return Tagged.unbox(valueOf(held), result);
  }

  /** The value for an operation that keeps no reference to it, such as indexing. */
  public static Object borrow(int slot, LpcObject self, Code code) {
    Object held = self.variables[code.base + slot];
    return held instanceof Cell cell ? Tagged.box(cell.tag(), cell.bits) : held;
  }

  public static void set(Object value, int slot, LpcObject self, Code code) {
    self.variables[code.base + slot] = value;
  }

  public static void set(@Nullable Object tag, long bits, int slot, LpcObject self, Code code) {
    if (Tagged.isNumber(tag) && self.variables[code.base + slot] instanceof Cell cell) {
      cell.bits = bits;
      cell.isFloat = tag != null;
    } else {
      self.variables[code.base + slot] = hold(tag, bits);
    }
  }

  static Object valueOf(Object held) {
    if (held instanceof Cell cell) {
      return Tagged.box(cell.tag(), cell.bits);
    }
    if (held instanceof Sequence<?> sequence) {
      sequence.escape();
    }
    return held;
  }

  private static Object hold(@Nullable Object tag, long bits) {
    if (tag != null && tag != Tagged.FLOAT) {
      return tag;
    }
    if (tag == null && bits == (byte) bits) {
      // Java has these boxed already, and most variables of most objects never hold more.
      return bits;
    }
    Cell cell = new Cell();
    cell.bits = bits;
    cell.isFloat = tag != null;
    return cell;
  }
}
