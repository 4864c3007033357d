package org.lpc2jvm.runtime.internal.efun;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Tagged;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;

/**
 * Checks the arguments of efun calls in compiled code. A {@code check} packs the argument's
 * position above the {@link ValueType} mask that it must be in.
 */
public final class EfunArguments {
  public static final int POSITION_SHIFT = 16;

  private EfunArguments() {}

  public static long asInt(Object value, int check, String efun) {
    return value instanceof Long number ? number : Values.asLong(checked(value, check, efun));
  }

  public static long asInt(@Nullable Object tag, long bits, int check, String efun) {
    return tag == null ? bits : asInt(Tagged.box(tag, bits), check, efun);
  }

  public static double asFloat(Object value, int check, String efun) {
    return value instanceof Double number ? number : Values.asDouble(checked(value, check, efun));
  }

  public static double asFloat(@Nullable Object tag, long bits, int check, String efun) {
    return tag == Tagged.FLOAT
        ? Double.longBitsToDouble(bits)
        : asFloat(Tagged.box(tag, bits), check, efun);
  }

  public static Object asString(Object value, int check, String efun) {
    return value instanceof LpcString ? value : checked(value, check, efun);
  }

  public static Object asArray(Object value, int check, String efun) {
    return value instanceof LpcArray ? value : checked(value, check, efun);
  }

  public static Object asStringOrArray(Object value, int check, String efun) {
    return value instanceof LpcArray || value instanceof LpcString
        ? value
        : checked(value, check, efun);
  }

  public static Object asMapping(Object value, int check, String efun) {
    return value instanceof LpcMapping ? value : checked(value, check, efun);
  }

  public static Object asObject(Object value, int check, String efun) {
    return value instanceof LpcObject object && !object.isDestructed()
        ? value
        : checked(value, check, efun);
  }

  public static Object checked(Object value, int check, String efun) {
    Object live = Values.live(value);
    if (!ValueType.of(live).isIn(check)) {
      throw LpcError.badArgument(
          check >>> POSITION_SHIFT, efun + "()", check & ValueType.ANY, live);
    }
    return live;
  }

  /**
   * For an argument that may have been left out. An int arrives as a {@code Long} if it must be
   * one.
   */
  public static @Nullable Object optional(@Nullable Object value, int check, String efun) {
    if (value == null) {
      return null;
    }
    Object live = checked(value, check, efun);
    return live == Values.UNDEFINED && (check & ValueType.ANY) == ValueType.INT.mask()
        ? Values.ZERO
        : live;
  }

  /** Like {@link #optional}, but a 0 where no int is wanted counts as left out. */
  public static @Nullable Object optionalOrZero(@Nullable Object value, int check, String efun) {
    boolean omitted =
        value == null || (!ValueType.INT.isIn(check) && Values.isZero(Values.live(value)));
    return omitted ? null : optional(value, check, efun);
  }

  public static @Nullable String toText(@Nullable Object value) {
    return value == null ? null : value.toString();
  }

  public static Object fromText(@Nullable String text) {
    return text == null ? Values.ZERO : LpcString.of(text);
  }

  /** The arguments of a spread call or an efun pointer, whose number is known only now. */
  public static Object[] counted(Object[] arguments, long least, long most, String efun) {
    if (arguments.length < least || arguments.length > most) {
      throw new LpcError(
          "Too "
              + (arguments.length < least ? "few" : "many")
              + " arguments to efun "
              + efun
              + " in efun pointer.\n");
    }
    return arguments;
  }

  /** The arguments from {@code first} on, with destructed objects made 0. */
  public static Object[] rest(Object[] arguments, int first) {
    if (first >= arguments.length) {
      return Calls.NO_ARGUMENTS;
    }
    Object[] rest = new Object[arguments.length - first];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = Values.live(arguments[first + i]);
    }
    return rest;
  }
}
