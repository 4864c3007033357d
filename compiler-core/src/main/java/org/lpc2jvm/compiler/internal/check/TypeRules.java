package org.lpc2jvm.compiler.internal.check;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.program.LpcType.Kind;

/** Which static types go together, and what operators make of them. */
final class TypeRules {
  private TypeRules() {}

  /** Whether the type says nothing about the value. */
  static boolean isOpen(LpcType type) {
    return type.is(Kind.MIXED) || type.is(Kind.UNKNOWN);
  }

  static boolean isNumber(LpcType type) {
    return type.is(Kind.INT) || type.is(Kind.FLOAT);
  }

  static boolean mayBeInt(LpcType type) {
    return isOpen(type) || type.is(Kind.INT);
  }

  static boolean mayBeNumber(LpcType type) {
    return isOpen(type) || isNumber(type) || type.is(Kind.VOID);
  }

  /** Whether a value of one type may stand where the other is wanted. */
  static boolean compatible(LpcType from, LpcType to) {
    if (isOpen(from) || isOpen(to) || from.equals(to)) {
      return true;
    }
    if (from.array() || to.array()) {
      return from.array() && to.array() && (isOpen(from.element()) || isOpen(to.element()));
    }
    return (isNumber(from) && isNumber(to)) || (from.is(Kind.VOID) && to.is(Kind.INT));
  }

  static boolean comparable(LpcType left, LpcType right) {
    return compatible(left, right) || compatible(right, left);
  }

  static boolean becomesBuffer(LpcType from, LpcType to) {
    return to.is(Kind.BUFFER) && (from.is(Kind.STRING) || from.array());
  }

  /** The type of two values either of which may be the result. */
  static LpcType either(LpcType left, LpcType right) {
    return left.equals(right) ? left : LpcType.MIXED;
  }

  /** The type of {@code left operator right}, or null if the operands do not suit the operator. */
  static @Nullable LpcType resultOf(Operator operator, LpcType left, LpcType right) {
    return switch (operator) {
      case ADD -> sum(left, right);
      case SUBTRACT -> arithmetic(left, right, left.array() || right.array());
      case MULTIPLY -> arithmetic(left, right, left.is(Kind.MAPPING) || right.is(Kind.MAPPING));
      case DIVIDE -> arithmetic(left, right, false);
      case BIT_AND, BIT_OR ->
          left.array() || right.array() ? arithmetic(left, right, true) : integral(left, right);
      case MODULO, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT -> integral(left, right);
      case EQUAL, NOT_EQUAL -> comparable(left, right) ? LpcType.INT : null;
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL ->
          isOrdered(left) && isOrdered(right) && comparable(left, right) ? LpcType.INT : null;
      case AND, OR -> either(left, right);
      default -> LpcType.MIXED;
    };
  }

  /** The type of {@code left operator right} in a function whose types are not checked. */
  static LpcType uncheckedResultOf(Operator operator, LpcType left, LpcType right) {
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, NULLISH -> LpcType.MIXED;
      case AND, OR -> either(left, right);
      case BIT_AND, BIT_OR -> left.array() || right.array() ? LpcType.MIXED_ARRAY : LpcType.INT;
      default -> LpcType.INT;
    };
  }

  private static boolean isOrdered(LpcType type) {
    return mayBeNumber(type) || type.is(Kind.STRING);
  }

  private static @Nullable LpcType integral(LpcType left, LpcType right) {
    return mayBeInt(left) && mayBeInt(right) ? LpcType.INT : null;
  }

  private static @Nullable LpcType sum(LpcType left, LpcType right) {
    if (left.equals(right)) {
      return left;
    }
    if (isOpen(left) || isOpen(right)) {
      LpcType known = isOpen(left) ? right : left;
      return known.is(Kind.FUNCTION) ? null : known;
    }
    if (becomesBuffer(right, left)) {
      return left;
    }
    if (left.is(Kind.STRING) || right.is(Kind.STRING)) {
      LpcType other = left.is(Kind.STRING) ? right : left;
      return isNumber(other) || other.is(Kind.OBJECT) ? LpcType.STRING : null;
    }
    return arithmetic(left, right, left.array());
  }

  /**
   * For operators on numbers that also take, if {@code onContainers}, two containers of one kind.
   */
  private static @Nullable LpcType arithmetic(LpcType left, LpcType right, boolean onContainers) {
    if (isOpen(left) || isOpen(right) || left.equals(right)) {
      LpcType known = isOpen(left) ? right : left;
      return onContainers || isOpen(known) || isNumber(known) ? known : null;
    }
    if (onContainers) {
      return left.array() && right.array() ? LpcType.MIXED_ARRAY : null;
    }
    return isNumber(left) && isNumber(right) ? LpcType.FLOAT : null;
  }
}
