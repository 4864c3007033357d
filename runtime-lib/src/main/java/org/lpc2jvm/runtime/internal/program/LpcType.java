package org.lpc2jvm.runtime.internal.program;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.ValueType;

/**
 * A declared type. The compiler checks these; only {@code strict_types} enforces some at run time.
 *
 * @param className the name of a {@code class} type, and otherwise empty
 */
public record LpcType(Kind kind, boolean array, String className) {
  public static final LpcType UNKNOWN = of(Kind.UNKNOWN);
  public static final LpcType MIXED = of(Kind.MIXED);
  public static final LpcType VOID = of(Kind.VOID);
  public static final LpcType INT = of(Kind.INT);
  public static final LpcType FLOAT = of(Kind.FLOAT);
  public static final LpcType STRING = of(Kind.STRING);
  public static final LpcType OBJECT = of(Kind.OBJECT);
  public static final LpcType MAPPING = of(Kind.MAPPING);
  public static final LpcType FUNCTION = of(Kind.FUNCTION);
  public static final LpcType BUFFER = of(Kind.BUFFER);
  public static final LpcType MIXED_ARRAY = MIXED.arrayOf();

  /** A type without its star. {@code UNKNOWN} is the type of a declaration that names none. */
  public enum Kind {
    UNKNOWN,
    MIXED,
    VOID,
    INT,
    FLOAT,
    STRING,
    OBJECT,
    MAPPING,
    FUNCTION,
    BUFFER,
    CLASS
  }

  public static LpcType of(Kind kind) {
    return new LpcType(kind, false, "");
  }

  public static LpcType ofClass(String name) {
    return new LpcType(Kind.CLASS, false, name);
  }

  /** The type that a keyword names, or null. */
  public static @Nullable LpcType named(String word) {
    return switch (word) {
      case "mixed" -> MIXED;
      case "void" -> VOID;
      case "int" -> INT;
      case "float" -> FLOAT;
      case "string" -> STRING;
      case "object" -> OBJECT;
      case "mapping" -> MAPPING;
      case "function" -> FUNCTION;
      case "buffer" -> BUFFER;
      default -> null;
    };
  }

  public LpcType arrayOf() {
    return new LpcType(kind, true, className);
  }

  public LpcType element() {
    return new LpcType(kind, false, className);
  }

  /** Whether this is {@code wanted} and not an array of it. */
  public boolean is(Kind wanted) {
    return kind == wanted && !array;
  }

  /** The {@link ValueType} mask of the values that this describes. */
  public int valueMask() {
    if (array) {
      return ValueType.ARRAY.mask();
    }
    return switch (kind) {
      case UNKNOWN, MIXED, VOID -> ValueType.ANY;
      default -> ValueType.valueOf(kind.name()).mask();
    };
  }

  // Spelled out because a record's own equals and hashCode link through invokedynamic at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LpcType type
        && kind == type.kind
        && array == type.array
        && className.equals(type.className);
  }

  @Override
  public int hashCode() {
    return kind.name().hashCode() * 2 + (array ? 1 : 0) + className.hashCode();
  }

  @Override
  public String toString() {
    return (kind == Kind.CLASS ? "class " + className : kind.name().toLowerCase(Locale.ROOT))
        + (array ? " *" : "");
  }
}
