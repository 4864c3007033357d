package org.lpc2jvm.compiler.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.runtime.internal.program.LpcType;

/** An expression. Parentheses leave no node. An operator's node is placed at the operator. */
public sealed interface Expression {
  Position at();

  /** A {@code Long}, {@code Double} or {@code LpcString}. Adjacent strings are already joined. */
  record Literal(Position at, Object value) implements Expression {}

  /** A template string: the text of each part, joined. */
  record Template(Position at, List<Expression> parts) implements Expression {}

  /** A variable, or a function named as a value. */
  record Name(Position at, String name) implements Expression {}

  /** {@code $1}, counted from 1. */
  record Argument(Position at, int number) implements Expression {}

  /** {@code $(value)}. */
  record Captured(Position at, Expression value) implements Expression {}

  /** {@code !}, {@code -} or {@code ~}. */
  record Unary(Position at, Operator operator, Expression operand) implements Expression {}

  /** Any two-operand operator. */
  record Binary(Position at, Operator operator, Expression left, Expression right)
      implements Expression {}

  /** {@code a, b, c}. */
  record Comma(Position at, List<Expression> parts) implements Expression {}

  /** {@code condition ? then : otherwise}. */
  record Conditional(Position at, Expression condition, Expression then, Expression otherwise)
      implements Expression {}

  /** {@code =}, or with an operator {@code +=}, {@code ||=} and so on. Any target parses. */
  record Assign(Position at, @Nullable Operator operator, Expression target, Expression value)
      implements Expression {}

  /** {@code ++} with a step of 1, or {@code --} with -1. */
  record Increment(Position at, Expression target, int step, boolean prefix)
      implements Expression {}

  /** {@code (type) operand}. */
  record Cast(Position at, LpcType type, Expression operand) implements Expression {}

  /** An index or bound: {@code value}, or {@code <value}. */
  record Bound(Expression value, boolean fromEnd) {}

  /** How a subscript treats a value that cannot take it. */
  enum Optionality {
    /** {@code v[…]}. */
    REQUIRED,
    /** {@code v?[…]}, and {@code v?.[…]} or {@code v.?[…]} with a range or slice. */
    UNLESS_ZERO,
    /** {@code v?.[i]}, {@code v.?[i]} and {@code v?.name}. */
    MAPPING_ONLY
  }

  /** {@code subject[index]}. {@code v?.name} is one of these, with the name as a string literal. */
  record Index(Position at, Expression subject, Bound index, Optionality optionality)
      implements Expression {}

  /** {@code subject[start..end]}. */
  record Range(
      Position at,
      Expression subject,
      @Nullable Bound start,
      @Nullable Bound end,
      Optionality optionality)
      implements Expression {}

  /** {@code subject[start:end:step]}. */
  record Slice(
      Position at,
      Expression subject,
      @Nullable Expression start,
      @Nullable Expression end,
      @Nullable Expression step,
      Optionality optionality)
      implements Expression {}

  /** {@code subject->name} or {@code subject.name}. */
  record Member(Position at, Expression subject, String name, boolean arrow)
      implements Expression {}

  /** {@code ({ items })}. */
  record ArrayLiteral(Position at, List<Expression> items) implements Expression {}

  /** {@code ([ key: value ])}, as each key and then its value. */
  record MappingLiteral(Position at, List<Expression> keysAndValues) implements Expression {}

  /** {@code new(class name, member: value)}. */
  record NewClass(Position at, String name, List<MemberValue> values) implements Expression {}

  /** A member's value in a {@link NewClass}. */
  record MemberValue(Position at, String name, Expression value) {}

  /**
   * {@code name(arguments)}, which includes {@code new}, {@code sscanf} and {@code parse_command}.
   *
   * @param qualifier what stands before {@code ::}: empty, {@code efun} or a parent; null if no
   *     {@code ::}
   */
  record Call(Position at, @Nullable String qualifier, String name, List<Expression> arguments)
      implements Expression {}

  /** {@code receiver->name(arguments)}. */
  record CallOther(Position at, Expression receiver, String name, List<Expression> arguments)
      implements Expression {}

  /** {@code (*function)(arguments)} or {@code table[key](arguments)}. */
  record CallPointer(Position at, Expression function, List<Expression> arguments)
      implements Expression {}

  /** {@code items...}, among arguments or the items of an array. */
  record Spread(Position at, Expression items) implements Expression {}

  /** {@code ref target} or {@code &target}. */
  record Ref(Position at, Expression target) implements Expression {}

  /** {@code (: efun::name, arguments :)}. */
  record EfunPointer(Position at, String name, List<Expression> arguments) implements Expression {}

  /**
   * {@code (: a, b :)}. Whether it names a function or is an expression is for the checker to say.
   */
  record Functional(Position at, List<Expression> parts) implements Expression {}

  /** {@code function (parameters) { body }}. */
  record AnonymousFunction(
      Position at, List<Declaration.Parameter> parameters, boolean rest, Statement.Block body)
      implements Expression {}

  /** {@code catch} with a block, or with an expression as a {@link Statement.Evaluate}. */
  record Catch(Position at, Statement body) implements Expression {}

  /** {@code time_expression}, with a body as in {@link Catch}. */
  record Timed(Position at, Statement body) implements Expression {}

  /** Stands in for an expression with a syntax error, which has been reported. */
  record Invalid(Position at) implements Expression {}
}
