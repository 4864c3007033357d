package org.lpc2jvm.runtime.internal.vm;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Register;
import org.lpc2jvm.runtime.internal.value.Tagged;
import org.lpc2jvm.runtime.internal.value.Values;

/**
 * How compiled code reads and writes global variables. One that is declared as a number or as
 * {@code mixed} keeps a number that arithmetic wrote in a mutable cell, so a counter costs no
 * allocation. The others are <em>plain</em>, and are read with no test.
 */
public final class Globals {
  private Globals() {}

  /** Never leaves its slot. */
  private static final class IntCell {
    long value;
  }

  /** A class of its own, so that one test tells that a slot has a cell and of what. */
  private static final class FloatCell {
    long bits;
  }

  public static Object get(int slot, LpcObject self, Code code) {
    return valueOf(self.variables[code.base + slot]);
  }

  public static Object getPlain(int slot, LpcObject self, Code code) {
    return self.variables[code.base + slot];
  }

  public static @Nullable Object getTagged(int slot, LpcObject self, Code code, Register result) {
    Object held = self.variables[code.base + slot];
    if (held instanceof IntCell cell) {
      return Tagged.ofInt(cell.value, result);
    }
    if (held instanceof Long number) {
      return Tagged.ofInt(number, result);
    }
    if (held instanceof FloatCell cell) {
      return Tagged.result(Tagged.FLOAT, cell.bits, result);
    }
    return Tagged.unbox(valueOf(held), result);
  }

  /** The value for an operation that keeps no reference to it, such as indexing. */
  public static Object borrow(int slot, LpcObject self, Code code) {
    return outOfCell(self.variables[code.base + slot]);
  }

  public static void set(Object value, int slot, LpcObject self, Code code) {
    self.variables[code.base + slot] = value;
  }

  public static void set(@Nullable Object tag, long bits, int slot, LpcObject self, Code code) {
    Object held = self.variables[code.base + slot];
    if (tag == null && held instanceof IntCell cell) {
      cell.value = bits;
    } else if (tag == Tagged.FLOAT && held instanceof FloatCell cell) {
      cell.bits = bits;
    } else {
      self.variables[code.base + slot] = hold(tag, bits);
    }
  }

  static Object valueOf(Object held) {

    Values.escape(held);
    return outOfCell(held);
  }

  private static Object outOfCell(Object held) {
    if (held instanceof IntCell cell) {
      return cell.value;
    }
    return held instanceof FloatCell cell ? (Object) Double.longBitsToDouble(cell.bits) : held;
  }

  private static Object hold(@Nullable Object tag, long bits) {
    if (tag != null && tag != Tagged.FLOAT) {
      return tag;
    }
    if (tag == null && bits == (byte) bits) {
      // Java has these boxed already, and most variables of most objects never hold more.
      return bits;
    }
    if (tag == null) {
      IntCell cell = new IntCell();
      cell.value = bits;
      return cell;
    }
    FloatCell cell = new FloatCell();
    cell.bits = bits;
    return cell;
  }
}
