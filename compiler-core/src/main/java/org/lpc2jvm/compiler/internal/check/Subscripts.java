package org.lpc2jvm.compiler.internal.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.op.Bounds;
import org.lpc2jvm.runtime.internal.op.Form;
import org.lpc2jvm.runtime.internal.program.LpcType;

/**
 * Checks indices, ranges and stepped slices, and records how each was written as a {@link Form}.
 */
final class Subscripts {
  private static final Typed ZERO = Typed.constant(0L);
  private static final Typed ONE = Typed.constant(1L);

  private Subscripts() {}

  static Typed index(Expression.Index index, Scope scope) {
    Position at = index.at();
    Typed subject = Expressions.check(index.subject(), scope);
    Typed key = Expressions.check(index.index().value(), scope);
    boolean fromEnd = index.index().fromEnd();
    int form = pragmaForm(scope) | (fromEnd ? Form.START_FROM_END : 0);
    Expr item = new Expr.Index(at, subject.expr(), key.expr(), form, index.optionality());
    if (index.optionality() != Expression.Optionality.REQUIRED) {
      return Typed.mixed(item);
    }
    if (subject.expr() instanceof Expr.ArrayOf array
        && key.value() instanceof Long number
        && isConstant(array)) {
      return fold(at, array, number, form, scope);
    }
    LpcType type = subject.type();
    boolean isSequence = isSequence(type);
    if (isSequence && !fromEnd && key.isNegative() && !scope.pragmas.negativeIndices()) {
      scope.warn(
          at, "A negative index does not count from the end; write [<" + magnitude(key) + "]");
    }
    if (type.is(LpcType.Kind.MAPPING) && fromEnd) {
      scope.typeError(at, "Illegal index for mapping");
    }
    if (!isSequence && !TypeRules.isOpen(type) && !type.is(LpcType.Kind.MAPPING)) {
      scope.typeError(at, "Value indexed has a bad type (" + type + ")");
    }
    if (!isSequence || !scope.typed) {
      return Typed.mixed(item);
    }
    requireInt(at, key, "index", scope);
    return type.array()
        ? new Typed(Assignments.strictly(at, item, type.element(), scope), type.element())
        : new Typed(item, LpcType.INT);
  }

  /** A range that is read or, if {@code assigned}, stored into. */
  static Typed range(Expression.Range range, boolean assigned, Scope scope) {
    Typed subject = Expressions.check(range.subject(), scope);
    Expression.Bound from = range.start();
    Expression.Bound to = range.end();
    Typed start = from == null ? ZERO : Expressions.check(from.value(), scope);
    Typed end = to == null ? ONE : Expressions.check(to.value(), scope);
    boolean old = scope.program.config.isOn(Setting.OLD_RANGE_BEHAVIOR);
    int form =
        pragmaForm(scope)
            | (from != null && from.fromEnd() ? Form.START_FROM_END : 0)
            | (to == null || to.fromEnd() ? Form.END_FROM_END : 0)
            | (old ? Form.OLD_RANGES : 0);
    if (!scope.pragmas.negativeIndices()) {
      Typed negativeEnd = end.isNegative() && !Form.has(form, Form.END_FROM_END) ? end : null;
      Typed negativeStart =
          start.isNegative() && !Form.has(form, Form.START_FROM_END) ? start : null;
      if (assigned && subject.type().is(LpcType.Kind.STRING)) {
        warnOfNegativeStringBound(
            range.at(), negativeEnd != null ? negativeEnd : negativeStart, scope);
      } else if (!assigned
          && negativeEnd != null
          && !old
          && scope.program.config.isOn(Setting.WARN_OLD_RANGE_BEHAVIOR)) {
        scope.warn(
            range.at(),
            "A negative bound does not count from the end, so this range is empty; write ..<"
                + magnitude(end));
      }
    }
    return slice(range.at(), subject, List.of(start, end, ONE), form, range.optionality(), scope);
  }

  static Typed slice(Expression.Slice slice, Scope scope) {
    Typed subject = Expressions.check(slice.subject(), scope);
    List<Typed> parts =
        List.of(
            part(slice.start(), ZERO, scope),
            part(slice.end(), ZERO, scope),
            part(slice.step(), ONE, scope));
    int form =
        Form.STEPPED
            | (slice.start() == null ? Form.NO_START : 0)
            | (slice.end() == null ? Form.NO_END : 0);
    return slice(slice.at(), subject, parts, form, slice.optionality(), scope);
  }

  /**
   * Today's FluffOS counts a negative bound of a string lvalue from the end; MudOS and we do not.
   */
  private static void warnOfNegativeStringBound(Position at, @Nullable Typed bound, Scope scope) {
    if (bound != null) {
      String count = magnitude(bound);
      scope.warn(
          at,
          "A bound of -"
              + count
              + " lies before the start of the string, as in s[0..-1] = w, which prepends;"
              + " to count from the end, as newer FluffOS does here, write <"
              + count);
    }
  }

  static int pragmaForm(Scope scope) {
    return (scope.pragmas.negativeIndices() ? Form.NEGATIVE : 0)
        | (scope.pragmas.autovivify() ? Form.VIVIFY : 0);
  }

  private static Typed slice(
      Position at,
      Typed subject,
      List<Typed> parts,
      int form,
      Expression.Optionality optionality,
      Scope scope) {
    boolean suits = isSequence(subject.type()) || TypeRules.isOpen(subject.type());
    if (!suits) {
      scope.typeError(at, "Bad type of argument used for range (" + subject.type() + ")");
    }
    for (Typed part : parts) {
      requireInt(at, part, "range bound", scope);
    }
    boolean optional = optionality != Expression.Optionality.REQUIRED;
    Expr slice =
        new Expr.Slice(
            at,
            subject.expr(),
            parts.get(0).expr(),
            parts.get(1).expr(),
            parts.get(2).expr(),
            form,
            optional);
    return new Typed(slice, scope.typed && suits ? subject.type() : LpcType.MIXED);
  }

  private static Typed part(@Nullable Expression part, Typed omitted, Scope scope) {
    return part == null ? omitted : Expressions.check(part, scope);
  }

  private static boolean isSequence(LpcType type) {
    return type.array() || type.is(LpcType.Kind.STRING) || type.is(LpcType.Kind.BUFFER);
  }

  private static void requireInt(Position at, Typed value, String role, Scope scope) {
    if (!TypeRules.mayBeInt(value.type())) {
      scope.typeError(at, "Bad type of " + role + " (" + value.type() + ")");
    }
  }

  private static String magnitude(Typed negative) {
    return String.valueOf(negative.value()).substring(1);
  }

  private static boolean isConstant(Expr.ArrayOf array) {
    for (Expr item : array.items()) {
      if (!(item instanceof Expr.Constant)) {
        return false;
      }
    }
    return true;
  }

  private static Typed fold(Position at, Expr.ArrayOf array, long written, int form, Scope scope) {
    long position = Bounds.index(written, form, array.items().size());
    if (position < 0 || position >= array.items().size()) {
      return scope.error(at, "Illegal index to array constant");
    }
    return Typed.constant(((Expr.Constant) array.items().get((int) position)).value());
  }
}
