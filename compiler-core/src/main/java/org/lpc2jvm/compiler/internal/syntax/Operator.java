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

  /** Whether the right operand is evaluated only for some values of the left. */
  public boolean shortCircuits() {
    return this == AND || this == OR || this == NULLISH;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
