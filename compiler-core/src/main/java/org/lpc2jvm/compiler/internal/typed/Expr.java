package org.lpc2jvm.compiler.internal.typed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.efuns.EfunDefinition;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;

/** A checked expression. A {@code form} is a set of {@link Form} bits. */
public sealed interface Expr {
  Expr ZERO = new Constant(Values.ZERO);
  Expr ONE = new Constant(Values.ONE);

  /** An int, float or string, or the undefined zero. */
  record Constant(Object value) implements Expr {}

  /** A local variable. */
  record LocalVariable(Local local) implements Expr {}

  /** A global variable, by its slot in this program. */
  record GlobalVariable(int slot, LpcType type) implements Expr {}

  /** An operator with one operand. */
  record Unary(Position at, Operator operator, Expr operand) implements Expr {}

  /** An operator with two operands. */
  record Binary(Position at, Operator operator, Expr left, Expr right) implements Expr {}

  /** Expressions in order, with the value of the last. */
  record Comma(List<Expr> parts) implements Expr {}

  /** {@code ?:}. */
  record Conditional(Expr condition, Expr then, Expr otherwise) implements Expr {}

  /** {@code =}, or {@code op=}. */
  record Assign(Position at, @Nullable Operator operator, Expr target, Expr value)
      implements Expr {}

  /** {@code ++} or {@code --}. */
  record Increment(Position at, Expr target, int step, boolean prefix) implements Expr {}

  /** A conversion to an int, a float, a buffer, or the string of a template. */
  record Convert(Position at, LpcType.Kind to, Expr operand) implements Expr {}

  /** The run-time check of a declared type that {@code #pragma strict_types} adds. */
  record TypeCheck(Position at, int valueMask, Expr operand) implements Expr {}

  /** One item of a string, array, buffer or mapping. */
  record Index(Position at, Expr subject, Expr index, int form, Expression.Optionality optionality)
      implements Expr {}

  /** A range or a stepped slice. An {@code optional} one is undefined if its subject is 0. */
  record Slice(
      Position at, Expr subject, Expr start, Expr end, Expr step, int form, boolean optional)
      implements Expr {}

  /** A member of a class, by position. */
  record Member(Position at, Expr subject, int index) implements Expr {}

  /** An array literal. */
  record ArrayOf(Position at, List<Expr> items) implements Expr {}

  /** A mapping literal. */
  record MappingOf(Position at, List<Expr> keysAndValues) implements Expr {}

  /** A new instance of a class, with a value for each member. */
  record Instance(List<Expr> members) implements Expr {}

  /** {@code items...}. */
  record Spread(Position at, Expr items) implements Expr {}

  /** {@code ref target}. */
  record Ref(Expr target) implements Expr {}

  /** A call of a function that this program defines or inherits, which an heir may override. */
  record CallLocal(Position at, String name, List<Expr> arguments) implements Expr {}

  /** {@code parent::name(arguments)}, by the position of the inherit. */
  record CallInherited(Position at, int inherit, String name, List<Expr> arguments)
      implements Expr {}

  /** A call of a simul_efun. */
  record CallSimul(Position at, String name, List<Expr> arguments) implements Expr {}

  /** A call of an efun, which includes {@code ->} and calls of function pointers. */
  record CallEfun(Position at, EfunDefinition efun, List<Expr> arguments) implements Expr {}

  /** {@code sscanf} with two inputs, or {@code parse_command} with three. */
  record Scan(Position at, List<Expr> inputs, List<Expr> targets) implements Expr {}

  /** A pointer to a function of this object. */
  record LocalPointer(Position at, String name, List<Expr> bound) implements Expr {}

  /** A pointer to one of the program's routines, which {@code %O} shows as {@code sketch}. */
  record Closure(Position at, LpcFunction.Kind kind, int entry, String sketch, List<Expr> bound)
      implements Expr {}

  /** The value of a pointer, run as the object that called the running function. */
  record AsCaller(Position at, Expr pointer) implements Expr {}

  /** {@code catch}. */
  record Catch(Position at, Stmt body) implements Expr {}

  /** {@code time_expression}. */
  record Timed(Stmt body) implements Expr {}
}
