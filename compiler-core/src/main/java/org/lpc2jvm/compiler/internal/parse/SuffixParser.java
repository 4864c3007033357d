package org.lpc2jvm.compiler.internal.parse;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.lex.Kind;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.syntax.Expression.Bound;
import org.lpc2jvm.compiler.internal.syntax.Expression.Optionality;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** Parses what can follow a value: indices, ranges, slices, members and calls to other objects. */
final class SuffixParser {
  private final Cursor in;
  private final ExpressionParser expressions;

  SuffixParser(Cursor in, ExpressionParser expressions) {
    this.in = in;
    this.expressions = expressions;
  }

  Expression after(Expression primary) {
    Expression subject = primary;
    for (Expression longer = suffix(subject); longer != null; longer = suffix(subject)) {
      subject = longer;
      in.link();
    }
    return subject;
  }

  private @Nullable Expression suffix(Expression subject) {
    return switch (in.kind()) {
      case OPEN_BRACKET -> called(subscript(in.here(), subject, Optionality.REQUIRED));
      // No expression starts with '[', so this is never the '?' of a conditional.
      case QUESTION ->
          in.at(1, Kind.OPEN_BRACKET)
              ? subscript(in.skip(), subject, Optionality.UNLESS_ZERO)
              : null;
      case DOT_QUESTION -> subscript(in.skip(), subject, Optionality.MAPPING_ONLY);
      case QUESTION_DOT -> optionalMember(in.skip(), subject);
      case DOT -> new Expression.Member(in.skip(), subject, in.name(), false);
      case ARROW -> arrow(in.skip(), subject);
      default -> null;
    };
  }

  private Expression called(Expression subscripted) {
    return subscripted instanceof Expression.Index && in.at(Kind.OPEN_PAREN)
        ? new Expression.CallPointer(in.here(), subscripted, expressions.arguments())
        : subscripted;
  }

  private Expression arrow(Position at, Expression subject) {
    String name = in.name();
    return in.at(Kind.OPEN_PAREN)
        ? new Expression.CallOther(at, subject, name, expressions.arguments())
        : new Expression.Member(at, subject, name, true);
  }

  private Expression optionalMember(Position at, Expression subject) {
    if (in.at(Kind.OPEN_BRACKET)) {
      return subscript(at, subject, Optionality.MAPPING_ONLY);
    }
    Expression key = new Expression.Literal(in.here(), LpcString.of(in.name()));
    return new Expression.Index(at, subject, new Bound(key, false), Optionality.MAPPING_ONLY);
  }

  private Expression subscript(Position at, Expression subject, Optionality ofIndex) {
    in.expect(Kind.OPEN_BRACKET);
    Optionality ofPart = ofIndex == Optionality.REQUIRED ? ofIndex : Optionality.UNLESS_ZERO;
    boolean inheritedCall = in.at(Kind.SCOPE) && in.isName(1) && in.at(2, Kind.OPEN_PAREN);
    Bound start = in.at(Kind.RANGE) || (atColon() && !inheritedCall) ? null : bound();
    Expression result;
    if (in.accept(Kind.RANGE)) {
      result =
          new Expression.Range(
              at, subject, start, in.at(Kind.CLOSE_BRACKET) ? null : bound(), ofPart);
    } else if (start == null || atColon()) {
      if (start != null && start.fromEnd()) {
        in.error(at, "a slice with ':' counts from the end with a negative number, not with '<'");
      }
      result = slice(at, subject, start == null ? null : start.value(), ofPart);
    } else {
      result = new Expression.Index(at, subject, start, ofIndex);
    }
    in.expect(Kind.CLOSE_BRACKET);
    return result;
  }

  private Expression slice(
      Position at, Expression subject, @Nullable Expression start, Optionality optionality) {
    Expression end = null;
    boolean stepped = in.accept(Kind.SCOPE);
    if (!stepped) {
      in.expect(Kind.COLON);
      end = in.at(Kind.COLON) || in.at(Kind.CLOSE_BRACKET) ? null : expressions.expression();
      stepped = in.accept(Kind.COLON);
    }
    Expression step = stepped && !in.at(Kind.CLOSE_BRACKET) ? expressions.expression() : null;
    return new Expression.Slice(at, subject, start, end, step, optionality);
  }

  private boolean atColon() {
    return in.at(Kind.COLON) || in.at(Kind.SCOPE);
  }

  private Bound bound() {
    boolean fromEnd = in.accept(Operator.LESS);
    return new Bound(expressions.commaExpression(), fromEnd);
  }
}
