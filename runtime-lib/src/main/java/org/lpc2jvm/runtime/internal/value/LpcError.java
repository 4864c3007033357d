package org.lpc2jvm.runtime.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * An LPC run-time error, or a value passed to {@code throw}. Its Java stack is what the LPC trace
 * is later built from.
 */
public final class LpcError extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** How {@code catch} and the master treat an error. */
  public enum Kind {
    ERROR,
    /** From {@code throw}: the master does not hear of it when it is caught. */
    THROWN,
    TOO_DEEP,
    /** The evaluation limit, which {@code catch} cannot stop. */
    TOO_LONG
  }

  /** Where an error was raised, in terms that only the machine knows. */
  public interface Location {}

  private final transient Object value;
  private final Kind kind;
  private String detail = "";
  private transient @Nullable Location location;

  /** An error whose message is as FluffOS words it, final newline included. */
  public LpcError(String message) {
    this(Kind.ERROR, message);
  }

  public LpcError(Kind kind, String message) {
    this(kind, LpcString.of("*" + message), true);
  }

  /**
   * An error with the value that {@code catch} gives.
   *
   * @param traced false saves the cost of the Java stack when nobody will ask for a trace
   */
  public LpcError(Kind kind, Object value, boolean traced) {
    super(null, null, false, traced);
    this.kind = kind;
    this.value = value;
  }

  /** The error for an operand or efun argument that is not of a type in {@code expected}. */
  public static LpcError badArgument(int position, String operation, int expected, Object got) {
    return new LpcError(
        "Bad argument "
            + position
            + " to "
            + operation
            + "\nExpected: "
            + ValueType.describe(expected)
            + " Got: "
            + ValuePrinter.print(got)
            + ".\n");
  }

  /** Adds words for the printed report. {@code catch} does not see them, as mudlibs compare it. */
  public LpcError explained(String explanation) {
    detail = explanation;
    return this;
  }

  /** What {@code catch} evaluates to. */
  public Object value() {
    return value;
  }

  public Kind kind() {
    return kind;
  }

  public String detail() {
    return detail;
  }

  /** Where this was raised; null until a {@code catch} or a guarded call has seen it. */
  public @Nullable Location location() {
    return location;
  }

  /** Records where this was raised, unless an inner handler already has. */
  public void locate(Location where) {
    if (location == null) {
      location = where;
    }
  }

  /** The message without its leading star and final newline. */
  @Override
  public String getMessage() {
    String text = value instanceof LpcString ? value.toString() : ValuePrinter.print(value);
    return (kind != Kind.THROWN && text.startsWith("*") ? text.substring(1) : text).stripTrailing();
  }
}
