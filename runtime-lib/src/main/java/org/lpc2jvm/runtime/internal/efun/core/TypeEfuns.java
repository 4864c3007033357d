package org.lpc2jvm.runtime.internal.efun.core;

import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.efun.Intrinsic;
import org.lpc2jvm.runtime.internal.op.Conversions;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcClass;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Asking a value its type, and converting between types. */
public final class TypeEfuns implements EfunPackage {
  private static final int FP_HAS_ARGUMENTS = 0x10;
  private static final int FP_OWNER_DESTED = 0x20;
  private static final int FP_NOT_BINDABLE = 0x40;

  @Efun(value = "int intp(mixed value)", doc = "Whether the value is an int.")
  public static boolean intp(Object value) {
    return Values.isInt(value);
  }

  @Efun(
      value = {"int undefinedp(mixed value)", "int nullp(mixed value)"},
      doc = "Whether the value is the 0 of an unset variable, a missing key or a missing function.")
  public static boolean undefinedp(Object value) {
    return value == Values.UNDEFINED;
  }

  @Efun(value = "int floatp(mixed value)", doc = "Whether the value is a float.")
  public static boolean floatp(Object value) {
    return value instanceof Double;
  }

  @Efun(value = "int stringp(mixed value)", doc = "Whether the value is a string.")
  public static boolean stringp(Object value) {
    return value instanceof LpcString;
  }

  @Efun(
      value = {"int pointerp(mixed value)", "int arrayp(mixed value)"},
      doc = "Whether the value is an array.")
  public static boolean arrayp(Object value) {
    return value instanceof LpcArray;
  }

  @Efun(value = "int mapp(mixed value)", doc = "Whether the value is a mapping.")
  public static boolean mapp(Object value) {
    return value instanceof LpcMapping;
  }

  @Efun(value = "int bufferp(mixed value)", doc = "Whether the value is a buffer.")
  public static boolean bufferp(Object value) {
    return value instanceof LpcBuffer;
  }

  @Efun(value = "int classp(mixed value)", doc = "Whether the value is an instance of a class.")
  public static boolean classp(Object value) {
    return value instanceof LpcClass;
  }

  @Efun(
      value = "int objectp(mixed value)",
      doc = "Whether the value is an object that has not been destructed.")
  public static boolean objectp(Object value) {
    return value instanceof LpcObject;
  }

  @Efun(
      value = "int functionp(mixed value)",
      doc = "0 unless the value is a function pointer; then its `FP_` kind and flags.")
  public static long functionp(Object value) {
    if (!(value instanceof LpcFunction pointer)) {
      return 0;
    }
    return pointer.kind().number()
        | (pointer.boundArguments().length > 0 ? FP_HAS_ARGUMENTS : 0)
        | (pointer.owner().isDestructed() ? FP_OWNER_DESTED : 0)
        | (pointer.isBindable() ? 0 : FP_NOT_BINDABLE);
  }

  @Efun(
      value = "string typeof(mixed value)",
      doc = "The name of the value's type, such as `\"array\"`.")
  public static String typeOf(Object value) {
    return ValueType.of(value).toString();
  }

  @Efun(
      value = {"int sizeof(mixed value)", "int strlen(string text)"},
      intrinsic = Intrinsic.SIZE_OF,
      doc = "The number of characters, items, entries, bytes or members; 0 for any other value.")
  public static long sizeOf(Machine machine, Object value) {
    return Conversions.sizeOf(value, machine.text());
  }

  @Efun(
      value = "int to_int(string|float|int|buffer value)",
      intrinsic = Intrinsic.TO_INT,
      doc =
          "A float's whole part, a string's leading digits (undefined if it has none), or a"
              + " buffer's first four bytes, the highest first.")
  public static Object toInt(Object value) {
    return Conversions.toInt(value);
  }

  @Efun(
      value = "float to_float(string|float|int value)",
      intrinsic = Intrinsic.TO_FLOAT,
      doc = "An int, or a string's leading number, as a float.")
  public static double toFloat(Object value) {
    return Conversions.toFloat(value);
  }

  @Efun(
      value = "buffer to_buffer(string|buffer|mixed* value)",
      doc = "A string's bytes, or an array of ints in 0..255, as a buffer.")
  public static LpcBuffer toBuffer(Machine machine, Object value) {
    return Conversions.toBuffer(value, machine.limits());
  }
}
