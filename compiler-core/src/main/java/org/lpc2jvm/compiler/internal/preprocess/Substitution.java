package org.lpc2jvm.compiler.internal.preprocess;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.lex.Kind;
import org.lpc2jvm.compiler.internal.lex.Token;
import org.lpc2jvm.compiler.internal.source.Origin;
import org.lpc2jvm.compiler.internal.source.Place;

/**
 * Puts the arguments of one macro call into the macro's body, and applies {@code #} and {@code ##}.
 */
final class Substitution {
  private final Expander expander;
  private final Preprocessor shared;
  private final Faults faults;
  private final Macro macro;
  private final List<Tokens> arguments;
  private final @Nullable Tokens[] expanded;
  private final Place call;

  Substitution(
      Expander expander,
      Preprocessor shared,
      Faults faults,
      Macro macro,
      List<Tokens> arguments,
      Place call) {
    this.expander = expander;
    this.shared = shared;
    this.faults = faults;
    this.macro = macro;
    this.arguments = arguments;
    this.expanded = new Tokens[arguments.size()];
    this.call = call;
  }

  Tokens result(Origin origin) {
    List<Token> body = macro.body();
    Tokens out = new Tokens(body.size() + 8);
    int operandStart = 0;
    int at = 0;
    while (at < body.size()) {
      boolean pasted = body.get(at).kind() == Kind.PASTE && at + 1 < body.size();
      if (pasted) {
        at++;
      } else {
        operandStart = out.size();
      }
      Token token = body.get(at++);
      Tokens piece;
      if (token.kind() == Kind.HASH
          && at < body.size()
          && argumentIndex(body.get(at).word()) >= 0) {
        piece = stringified(arguments.get(argumentIndex(body.get(at++).word())), origin);
      } else if (argumentIndex(token.word()) >= 0) {
        int index = argumentIndex(token.word());
        boolean raw = pasted || (at < body.size() && body.get(at).kind() == Kind.PASTE);
        piece = raw ? arguments.get(index) : expanded(index);
      } else if (pasted) {
        piece = new Tokens(1);
        piece.add(token, origin);
      } else {
        out.add(token, origin);
        continue;
      }
      append(out, piece, pasted && out.size() > operandStart, origin);
    }
    return out;
  }

  private void append(Tokens out, Tokens piece, boolean paste, Origin origin) {
    for (int i = 0; i < piece.size(); i++) {
      faults.charge(piece.get(i), origin);
    }
    if (paste && piece.size() > 0) {
      ByteArrayOutputStream joined = new ByteArrayOutputStream();
      Token left = out.removeLast();
      faults.charge(left, origin);
      left.writeTo(joined);
      piece.get(0).writeTo(joined);
      out.addAll(shared.lex(joined.toByteArray()), origin);
      out.addAll(piece, 1);
    } else {
      out.addAll(piece, 0);
    }
  }

  /** As in FluffOS, a parameter that was given no argument stays a plain name. */
  private int argumentIndex(@Nullable String word) {
    int index = macro.parameterIndex(word);
    return index < arguments.size() ? index : -1;
  }

  private Tokens expanded(int index) {
    Tokens known = expanded[index];
    if (known == null) {
      known = expander.expandArgument(arguments.get(index), call);
      expanded[index] = known;
    }
    return known;
  }

  private Tokens stringified(Tokens argument, Origin origin) {
    ByteArrayOutputStream literal = new ByteArrayOutputStream();
    literal.write('"');
    for (byte c : argument.spelling()) {
      if (c == '"' || c == '\\') {
        literal.write('\\');
      }
      literal.write(c);
    }
    literal.write('"');
    Tokens tokens = new Tokens(1);
    tokens.addAll(shared.lex(literal.toByteArray()), origin);
    return tokens;
  }
}
