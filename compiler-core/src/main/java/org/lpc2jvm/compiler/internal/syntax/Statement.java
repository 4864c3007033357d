package org.lpc2jvm.compiler.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.runtime.internal.program.LpcType;

/** A statement. The empty statement is an empty block. */
public sealed interface Statement {
  Position at();

  /** Braces, with their own scope. */
  record Block(Position at, List<Statement> statements) implements Statement {}

  /** One local variable; {@code int a, b;} is two of these in the enclosing block. */
  record Local(Position at, LpcType type, String name, @Nullable Expression initial)
      implements Statement {}

  /** An expression evaluated for its effect. */
  record Evaluate(Position at, Expression expression) implements Statement {}

  /** {@code if}. */
  record If(Position at, Expression condition, Statement then, @Nullable Statement otherwise)
      implements Statement {}

  /** {@code for}, and {@code while} as one with a condition alone. */
  record For(
      Position at,
      List<Statement> initial,
      @Nullable Expression condition,
      @Nullable Expression step,
      Statement body)
      implements Statement {}

  /** {@code do … while}. */
  record DoWhile(Position at, Statement body, Expression condition) implements Statement {}

  /** {@code foreach (item in collection)}, or {@code foreach (key, item in collection)}. */
  record Foreach(
      Position at,
      @Nullable LoopVariable key,
      LoopVariable item,
      Expression collection,
      Statement body)
      implements Statement {}

  /** A variable of a {@code foreach}: a new one if it has a type, and otherwise an existing one. */
  record LoopVariable(Position at, @Nullable LpcType type, boolean byReference, String name) {}

  /** {@code switch}. Its labels are {@link Case}s among the statements of its body. */
  record Switch(Position at, Expression subject, List<Statement> body) implements Statement {}

  /**
   * A label directly within a switch. {@code case x:} has {@code low} alone, {@code default:} has
   * neither bound, and a range may lack either.
   */
  record Case(Position at, @Nullable Expression low, @Nullable Expression high, boolean range)
      implements Statement {}

  /** {@code break}. */
  record Break(Position at) implements Statement {}

  /** {@code continue}. */
  record Continue(Position at) implements Statement {}

  /** {@code return}. */
  record Return(Position at, @Nullable Expression value) implements Statement {}
}
