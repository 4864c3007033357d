package org.lpc2jvm.compiler.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lpc2jvm.compiler.internal.lex.Kind;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Declaration;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.runtime.internal.program.LpcType;

/** Parses types and parameter lists. */
final class TypeParser {
  private final Cursor in;

  /**
   * A parameter list.
   *
   * @param rest whether {@code ...} follows the last parameter
   */
  record Parameters(List<Declaration.Parameter> list, boolean rest) {}

  TypeParser(Cursor in) {
    this.in = in;
  }

  /** Whether a declaration starts here, where an expression or a bare name could too. */
  boolean atType() {
    return switch (in.kind()) {
      case TYPE, ARRAY ->
          !in.at(1, Kind.SCOPE)
              && (!in.isContextual(0) || in.isWord(1) || in.peek(1).is(Operator.MULTIPLY));
      case CLASS -> in.atKeyword(Kind.CLASS);
      default -> false;
    };
  }

  /** Whether the opening parenthesis here starts a cast. */
  boolean atCast() {
    Kind first = in.peek(1).kind();
    if (first != Kind.TYPE && first != Kind.ARRAY && first != Kind.CLASS) {
      return false;
    }
    int close = first == Kind.CLASS ? 3 : 2;
    if (first == Kind.CLASS && !in.isName(2)) {
      return false;
    }
    if (in.at(close, Kind.ARRAY)) {
      close++;
    }
    if (in.peek(close).is(Operator.MULTIPLY)) {
      close++;
    }
    boolean couldBeName = close == 2 && in.isContextual(1);
    return in.at(close, Kind.CLOSE_PAREN) && (!couldBeName || startsOperand(close + 1));
  }

  LpcType cast() {
    in.expect(Kind.OPEN_PAREN);
    LpcType type = base();
    if (in.accept(Kind.ARRAY)) {
      type = type.arrayOf();
    }
    type = starred(type);
    in.expect(Kind.CLOSE_PAREN);
    return type;
  }

  /** A type up to the star, which belongs to each name that follows. */
  LpcType base() {
    if (in.accept(Kind.ARRAY)) {
      return LpcType.MIXED_ARRAY;
    }
    LpcType type;
    if (in.accept(Kind.CLASS)) {
      type = LpcType.ofClass(in.name());
    } else if (in.at(Kind.TYPE)) {
      String word = Objects.requireNonNull(in.next().word());
      type = word.equals("status") ? LpcType.INT : Objects.requireNonNull(LpcType.named(word));
    } else {
      throw in.expected(Kind.TYPE.description());
    }
    return in.atKeyword(Kind.ARRAY) && in.accept(Kind.ARRAY) ? type.arrayOf() : type;
  }

  LpcType starred(LpcType base) {
    return in.accept(Operator.MULTIPLY) ? base.arrayOf() : base;
  }

  /** Reads {@code ref} or {@code &} after a type. */
  boolean acceptReference() {
    boolean keyword =
        in.atKeyword(Kind.REF) || (in.at(Kind.REF) && in.peek(1).is(Operator.MULTIPLY));
    return keyword ? in.accept(Kind.REF) : in.accept(Operator.BIT_AND);
  }

  void requireValueType(Position at, LpcType type, String what) {
    if (type.is(LpcType.Kind.VOID)) {
      in.error(at, "Illegal to declare " + what + " of type void.");
    }
  }

  Parameters parameters(ExpressionParser expressions) {
    in.expect(Kind.OPEN_PAREN);
    if (in.peek().isWord("void") && in.at(1, Kind.CLOSE_PAREN)) {
      in.next();
    }
    List<Declaration.Parameter> list = new ArrayList<>();
    boolean rest = false;
    if (!in.at(Kind.CLOSE_PAREN)) {
      do {
        list.add(parameter(expressions));
      } while (in.accept(Kind.COMMA));
      if (in.at(Kind.ELLIPSIS) && list.get(list.size() - 1).byReference()) {
        in.error(in.here(), "Variable to hold remainder of args may not be a reference");
      }
      rest = in.accept(Kind.ELLIPSIS);
    }
    in.expect(Kind.CLOSE_PAREN);
    return new Parameters(list, rest);
  }

  private Declaration.Parameter parameter(ExpressionParser expressions) {
    Position at = in.here();
    if (!atType()) {
      if (!in.isName(0)) {
        throw in.expected("a parameter");
      }
      return new Declaration.Parameter(at, LpcType.UNKNOWN, false, in.name(), null);
    }
    LpcType base = base();
    boolean byReference = acceptReference();
    LpcType type = starred(base);
    requireValueType(at, type, "argument");
    if (!in.isName(0)) {
      return new Declaration.Parameter(at, type, byReference, "", null);
    }
    at = in.here();
    String name = in.name();
    Expression defaultValue = null;
    if (in.accept(Kind.COLON)) {
      in.expect(Kind.OPEN_PAREN);
      in.expect(Kind.COLON);
      defaultValue = expressions.commaExpression();
      in.expect(Kind.COLON);
      in.expect(Kind.CLOSE_PAREN);
    }
    return new Declaration.Parameter(at, type, byReference, name, defaultValue);
  }

  private boolean startsOperand(int ahead) {
    return switch (in.peek(ahead).kind()) {
      case INT, FLOAT, STRING, OPEN_PAREN, NOT, TILDE, ARGUMENT, DOLLAR, SCOPE -> true;
      default -> in.isWord(ahead);
    };
  }
}
