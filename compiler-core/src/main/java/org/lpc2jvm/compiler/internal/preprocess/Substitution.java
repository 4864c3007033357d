package org.lpc2jvm.compiler.internal.preprocess;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.lex.Kind;
import org.lpc2jvm.compiler.internal.lex.Token;
import org.lpc2jvm.compiler.internal.source.Provenance;
import org.lpc2jvm.compiler.internal.source.SourcePoint;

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
  private final SourcePoint call;

  Substitution(
      Expander expander,
      Preprocessor shared,
      Faults faults,
      Macro macro,
      List<Tokens> arguments,
      SourcePoint call) {
    this.expander = expander;
    this.shared = shared;
    this.faults = faults;
    this.macro = macro;
    this.arguments = arguments;
    this.expanded = new Tokens[arguments.size()];
    this.call = call;
  }

  Tokens result(Provenance provenance) {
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
        piece = stringified(arguments.get(argumentIndex(body.get(at++).word())), provenance);
      } else if (argumentIndex(token.word()) >= 0) {
        int index = argumentIndex(token.word());
        boolean raw = pasted || (at < body.size() && body.get(at).kind() == Kind.PASTE);
        piece = raw ? arguments.get(index) : expanded(index);
      } else if (pasted) {
        piece = new Tokens(1);
        piece.add(token, provenance);
      } else {
        out.add(token, provenance);
        continue;
      }
      append(out, piece, pasted && out.size() > operandStart, provenance);
    }
    return out;
  }

  private void append(Tokens out, Tokens piece, boolean paste, Provenance provenance) {
    for (int i = 0; i < piece.size(); i++) {
      faults.charge(piece.get(i), provenance);
    }
    if (paste && piece.size() > 0) {
      ByteArrayOutputStream joined = new ByteArrayOutputStream();
      Token left = out.removeLast();
      faults.charge(left, provenance);
      left.writeTo(joined);
      piece.get(0).writeTo(joined);
      out.addAll(shared.lex(joined.toByteArray()), provenance);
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

  private Tokens stringified(Tokens argument, Provenance provenance) {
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
    tokens.addAll(shared.lex(literal.toByteArray()), provenance);
    return tokens;
  }
}
