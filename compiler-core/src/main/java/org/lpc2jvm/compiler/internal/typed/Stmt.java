package org.lpc2jvm.compiler.internal.typed;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** A checked statement. */
public sealed interface Stmt {
  Stmt NOTHING = new Block(List.of());

  /** Statements in order. */
  record Block(List<Stmt> statements) implements Stmt {}

  /** An expression evaluated for its effect. */
  record Evaluate(Position at, Expr expression) implements Stmt {}

  /** {@code if}. */
  record If(Position at, Expr condition, Stmt then, Stmt otherwise) implements Stmt {}

  /** {@code for}, {@code while} and, without {@code testFirst}, {@code do}. */
  record Loop(Position at, Expr condition, boolean testFirst, Stmt body, Stmt step)
      implements Stmt {}

  /**
   * {@code foreach}. The key and item are variables; with {@code byReference} the item is given a
   * {@code ref}.
   */
  record Foreach(
      Position at, @Nullable Expr key, Expr item, boolean byReference, Expr collection, Stmt body)
      implements Stmt {}

  /**
   * {@code switch}. Each section falls through to the next.
   *
   * @param strings the section of each string label
   * @param ranges the int labels, in order and not overlapping
   * @param fallback the section of {@code default}, or one past the last
   */
  record Switch(
      Position at,
      Expr subject,
      Map<LpcString, Integer> strings,
      List<CaseRange> ranges,
      int fallback,
      List<Stmt> sections)
      implements Stmt {}

  /** The ints that lead to a section of a switch. */
  record CaseRange(long low, long high, int section) {}

  /** {@code break;}, or with {@code continues} the jump to the next round of a loop. */
  record Leave(boolean continues) implements Stmt {}

  /** {@code return}. */
  record Return(Position at, Expr value) implements Stmt {}
}
