package org.lpc2jvm.compiler.internal.preprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.lex.Kind;
import org.lpc2jvm.compiler.internal.lex.Token;

/**
 * A macro's definition.
 *
 * @param parameters null for a macro that takes no parentheses
 * @param pastes whether the body holds {@code ##}
 */
record Macro(String name, @Nullable List<String> parameters, List<Token> body, boolean pastes) {
  private static final int MAX_PARAMETERS = 255;

  /** A {@code #define} that makes no sense. */
  static final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    Malformed(String reason) {
      super(reason, null, false, false);
    }
  }

  /** The macro that the tokens after {@code #define} describe. */
  static Macro parse(List<Token> tokens) throws Malformed {
    String name = tokens.isEmpty() ? null : tokens.get(0).word();
    if (name == null) {
      throw new Malformed("#define needs a name");
    }
    int at = 1;
    List<String> parameters = null;
    if (tokens.size() > 1
        && tokens.get(1).kind() == Kind.OPEN_PAREN
        && tokens.get(1).start() == tokens.get(0).end()) {
      parameters = new ArrayList<>();
      at = readParameters(tokens, parameters);
    }
    List<Token> body = List.copyOf(tokens.subList(at, tokens.size()));
    boolean pastes = false;
    for (int i = 0; i < body.size(); i++) {
      if (body.get(i).kind() == Kind.PASTE) {
        if (i == 0 || i == body.size() - 1) {
          throw new Malformed("'##' needs something on each side");
        }
        pastes = true;
      }
    }
    return new Macro(name, parameters, body, pastes);
  }

  /** The number of the parameter that a word names, or -1. */
  int parameterIndex(@Nullable String word) {
    return parameters == null || word == null ? -1 : parameters.indexOf(word);
  }

  boolean hasSameBody(Macro other) {
    if (body.size() != other.body.size()) {
      return false;
    }
    for (int i = 0; i < body.size(); i++) {
      Token mine = body.get(i);
      Token theirs = other.body.get(i);
      if (!Arrays.equals(
          mine.text().bytes(),
          mine.start(),
          mine.end(),
          theirs.text().bytes(),
          theirs.start(),
          theirs.end())) {
        return false;
      }
    }
    return true;
  }

  private static int readParameters(List<Token> tokens, List<String> parameters) throws Malformed {
    for (int at = 2; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      if (token.kind() == Kind.CLOSE_PAREN) {
        return at + 1;
      }
      if (token.word() != null) {
        parameters.add(token.word());
      } else if (token.kind() != Kind.COMMA) {
        break;
      }
      if (parameters.size() > MAX_PARAMETERS) {
        throw new Malformed("a macro can have at most " + MAX_PARAMETERS + " parameters");
      }
    }
    throw new Malformed("a macro's parameters must be names, closed by ')'");
  }
}
