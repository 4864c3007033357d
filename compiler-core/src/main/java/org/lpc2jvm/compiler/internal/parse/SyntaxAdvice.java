package org.lpc2jvm.compiler.internal.parse;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.lex.Kind;
import org.lpc2jvm.compiler.internal.lex.Token;
import org.lpc2jvm.compiler.internal.preprocess.Tokens;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.config.Quirk;

/**
 * Guesses what a syntax error was meant to be: the LPC of an older driver, or a habit from C or
 * Java.
 */
final class SyntaxAdvice {
  static final String EXPRESSION = "an expression";
  static final String PATH = "a constant string";

  private static final Set<String> OLD_KEYWORDS = Set.of("static", "status", "array");
  private static final Set<String> NEW_KEYWORDS =
      Set.of("buffer", "class", "in", "nosave", "protected", "ref", "struct");
  private static final Map<String, String> FOREIGN_TYPES =
      Map.of(
          "bool",
          "int",
          "boolean",
          "int",
          "char",
          "int",
          "long",
          "int",
          "short",
          "int",
          "unsigned",
          "int",
          "double",
          "float",
          "String",
          "string",
          "var",
          "mixed");

  private final Tokens tokens;
  private final int index;
  private final boolean everyKeyword;

  /** Advice about the token at an index, which the parser could not use. */
  SyntaxAdvice(Tokens tokens, int index, boolean everyKeyword) {
    this.tokens = tokens;
    this.index = index;
    this.everyKeyword = everyKeyword;
  }

  /** Words to add to the error, or the empty string. */
  String about(String wanted) {
    String advice = habit(wanted);
    if (advice == null && !everyKeyword) {
      advice = dialect();
    }
    return advice == null ? "" : "; " + advice;
  }

  private @Nullable String habit(String wanted) {
    Kind found = back(0).kind();
    if (wanted.equals(PATH) && found == Kind.NAME) {
      return "there is no such macro, so an #include may be missing";
    }
    if (wanted.equals(EXPRESSION) && (found == Kind.OPEN_BRACE || found == Kind.OPEN_BRACKET)) {
      return "an array is written ({ 1, 2 }), and a mapping ([ key: value ])";
    }
    if (found == Kind.OPEN_BRACKET && (back(1).kind() == Kind.TYPE || followsDeclarator())) {
      return "an array is declared with a star, as in 'int *items'";
    }
    if (found == Kind.OPEN_PAREN && back(2).kind() == Kind.DOT) {
      return "a function of another object is called with '->'";
    }
    if (found == Kind.OPEN_PAREN && followsDeclarator()) {
      return "a function cannot be declared here, so a '}' may be missing above";
    }
    if (found == Kind.IN && followsDeclarator()) {
      return "a loop over items is a 'foreach'";
    }
    String type = FOREIGN_TYPES.get(wordBack(1));
    return type != null && back(0).word() != null
        ? "'" + wordBack(1) + "' is not a type; use '" + type + "'"
        : null;
  }

  private @Nullable String dialect() {
    for (int steps = 0; steps <= 1; steps++) {
      String word = wordBack(steps);
      boolean isName = back(steps).kind() == Kind.NAME;
      if (isName && OLD_KEYWORDS.contains(word)) {
        return "'" + word + "' is no longer a keyword: " + Dialect.adviceFor(Quirk.EVERY_KEYWORD);
      }
      if (!isName && NEW_KEYWORDS.contains(word) && (steps == 0 || back(0).word() == null)) {
        return "'" + word + "' is a keyword: " + Dialect.adviceFor(Quirk.EVERY_KEYWORD);
      }
    }
    return null;
  }

  /** Whether a type and a name have just been read. */
  private boolean followsDeclarator() {
    return back(1).kind() == Kind.NAME
        && back(back(2).is(Operator.MULTIPLY) ? 3 : 2).kind() == Kind.TYPE;
  }

  private String wordBack(int steps) {
    return Objects.requireNonNullElse(back(steps).word(), "");
  }

  /** Before the first token stands the closing one, which is like no other. */
  private Token back(int steps) {
    return tokens.get(steps > index ? tokens.size() - 1 : index - steps);
  }
}
