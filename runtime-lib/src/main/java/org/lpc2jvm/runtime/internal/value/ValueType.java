package org.lpc2jvm.runtime.internal.value;

import java.util.Locale;
import java.util.StringJoiner;

/** What a value is at run time, in the order that error messages list the types. */
public enum ValueType {
  INT,
  STRING,
  ARRAY,
  OBJECT,
  MAPPING,
  FUNCTION,
  FLOAT,
  BUFFER,
  CLASS,
  REFERENCE;

  /** The mask that every type is in. */
  public static final int ANY = (1 << 10) - 1;

  /** The type of a value. A destructed object is the int 0. */
  public static ValueType of(Object value) {
    if (value instanceof LpcString) {
      return STRING;
    }
    if (value instanceof Long || value == Undefined.ZERO) {
      return INT;
    }
    if (value instanceof ObjectValue object) {
      return object.isDestructed() ? INT : OBJECT;
    }
    if (value instanceof LpcArray) {
      return ARRAY;
    }
    if (value instanceof LpcMapping) {
      return MAPPING;
    }
    if (value instanceof Double) {
      return FLOAT;
    }
    if (value instanceof FunctionValue) {
      return FUNCTION;
    }
    if (value instanceof LpcBuffer) {
      return BUFFER;
    }
    if (value instanceof LpcClass) {
      return CLASS;
    }
    if (value instanceof Reference) {
      return REFERENCE;
    }
    throw new IllegalArgumentException("not an LPC value: " + value.getClass().getName());
  }

  /** Names the types in a mask: {@code int or float}. */
  public static String describe(int mask) {
    StringJoiner names = new StringJoiner(" or ");
    for (ValueType type : values()) {
      if (type.isIn(mask)) {
        names.add(type.toString());
      }
    }
    return names.toString();
  }

  @SuppressWarnings("EnumOrdinal")
  public int mask() {
    return 1 << ordinal();
  }

  public boolean isIn(int mask) {
    return (mask & mask()) != 0;
  }

  /** The name that {@code typeof} gives. */
  @Override
  public String toString() {
    return this == REFERENCE ? "*ref*" : name().toLowerCase(Locale.ROOT);
  }
}
