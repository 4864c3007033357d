package org.lpc2jvm.compiler.internal.syntax;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Values;

/** The operators that compute a value from one or two others. */
public enum Operator {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  MODULO("%"),
  BIT_AND("&"),
  BIT_OR("|"),
  BIT_XOR("^"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  EQUAL("=="),
  NOT_EQUAL("!="),
  LESS("<"),
  LESS_EQUAL("<="),
  GREATER(">"),
  GREATER_EQUAL(">="),
  AND("&&"),
  OR("||"),
  NULLISH("??"),
  NOT("!"),
  NEGATE("-"),
  COMPLEMENT("~");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  /** How tightly this binds its operands, from 1 up. */
  public int precedence() {
    return switch (this) {
      case NULLISH -> 1;
      case OR -> 2;
      case AND -> 3;
      case BIT_OR -> 4;
      case BIT_XOR -> 5;
      case BIT_AND -> 6;
      case EQUAL, NOT_EQUAL -> 7;
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL -> 8;
      case SHIFT_LEFT, SHIFT_RIGHT -> 9;
      case ADD, SUBTRACT -> 10;
      case MULTIPLY, DIVIDE, MODULO -> 11;
      case NOT, NEGATE, COMPLEMENT -> 12;
    };
  }

  /** Whether the right operand is evaluated only for some values of the left. */
  public boolean shortCircuits() {
    return this == AND || this == OR || this == NULLISH;
  }

  /**
   * The result for two ints, or null if this is no operator that always takes two. A divisor must
   * not be zero.
   */
  public @Nullable Long onInts(long a, long b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case MODULO -> a % b;
      case BIT_AND -> a & b;
      case BIT_OR -> a | b;
      case BIT_XOR -> a ^ b;
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> a >> b;
      case EQUAL -> Values.of(a == b);
      case NOT_EQUAL -> Values.of(a != b);
      case LESS -> Values.of(a < b);
      case LESS_EQUAL -> Values.of(a <= b);
      case GREATER -> Values.of(a > b);
      case GREATER_EQUAL -> Values.of(a >= b);
      case AND, OR, NULLISH, NOT, NEGATE, COMPLEMENT -> null;
    };
  }

  @Override
  public String toString() {
    return symbol;
  }
}
