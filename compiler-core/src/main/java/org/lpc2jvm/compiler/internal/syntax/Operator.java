package org.lpc2jvm.compiler.internal.syntax;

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

  @Override
  public String toString() {
    return symbol;
  }
}
