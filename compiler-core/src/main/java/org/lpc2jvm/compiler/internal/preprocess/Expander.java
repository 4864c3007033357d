package org.lpc2jvm.compiler.internal.preprocess;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.lex.Kind;
import org.lpc2jvm.compiler.internal.lex.Token;
import org.lpc2jvm.compiler.internal.source.Provenance;
import org.lpc2jvm.compiler.internal.source.SourcePoint;
import org.lpc2jvm.runtime.internal.config.Quirk;

/**
 * Replaces the macros in a list of tokens. Only macro calls within arguments use the Java stack.
 */
final class Expander {
  private static final int MAX_DEPTH = 65_535;
  private static final int MAX_ARGUMENT_DEPTH = 200;

  private final Preprocessor shared;
  private final String source;
  private final Macros macros;
  private final Faults faults;

  /** The macros being expanded, each of which is a plain name within its own expansion. */
  private final Set<String> active = new HashSet<>();

  private int argumentDepth;
  private boolean namedSource;
  private boolean namedPort;

  /** Tokens still to be read, on top of those that follow them. */
  private static final class Frame {
    final Tokens tokens;
    final @Nullable Frame below;
    final String macro;
    int at;

    Frame(Tokens tokens, @Nullable Frame below, String macro) {
      this.tokens = tokens;
      this.below = below;
      this.macro = macro;
    }
  }

  Expander(Preprocessor shared, String source, Macros macros, Faults faults) {
    this.source = source;
    this.shared = shared;
    this.macros = macros;
    this.faults = faults;
  }

  /**
   * Appends the expansion of code to {@code out}, and reports the faults that the lexer left in it.
   */
  void expandCode(List<Token> code, Provenance provenance, Tokens out) {
    new Pass(listOf(code, provenance), out, Purpose.CODE).run();
  }

  /** Expands the operands of a directive, but not those of {@code defined}. */
  Tokens expandOperands(List<Token> operands, Provenance provenance) {
    Tokens out = new Tokens(operands.size());
    new Pass(listOf(operands, provenance), out, Purpose.DIRECTIVE).run();
    return out;
  }

  Tokens expandArgument(Tokens argument, SourcePoint call) {
    if (++argumentDepth > MAX_ARGUMENT_DEPTH) {
      throw faults.fatal(
          call,
          "macro calls are nested more than "
              + MAX_ARGUMENT_DEPTH
              + " deep in each other's arguments");
    }
    Tokens out = new Tokens(argument.size());
    new Pass(argument, out, Purpose.ARGUMENT).run();
    argumentDepth--;
    return out;
  }

  /** Whether an expansion has depended on which source is being compiled. */
  boolean hasNamedSource() {
    return namedSource;
  }

  /** Whether an expansion has given the port, which few programs depend on. */
  boolean hasNamedPort() {
    return namedPort;
  }

  private static Tokens listOf(List<Token> tokens, Provenance provenance) {
    Tokens list = new Tokens(tokens.size());
    list.addAll(tokens, provenance);
    return list;
  }

  private enum Purpose {
    CODE,
    DIRECTIVE,
    ARGUMENT
  }

  /** One scan of some tokens, and of what their macros turn into. */
  private final class Pass {
    private final Tokens out;
    private final Purpose purpose;
    private Frame top;

    Pass(Tokens input, Tokens out, Purpose purpose) {
      this.top = new Frame(input, null, "");
      this.out = out;
      this.purpose = purpose;
    }

    void run() {
      while (hasNext()) {
        Provenance provenance = top.tokens.originOf(top.at);
        Token token = take();
        String word = token.word();
        Macro macro = word == null ? null : macros.get(word);
        if (macro != null
            && !active.contains(macro.name())
            && (macro.parameters() == null || isNext(Kind.OPEN_PAREN))) {
          expand(macro, token.at(provenance));
        } else if (purpose == Purpose.DIRECTIVE && Condition.isQuery(token)) {
          out.add(token, provenance);
          if (isNext(Kind.OPEN_PAREN)) {
            copyNext(out);
          }
          if (hasNext()) {
            copyNext(out);
          }
        } else {
          emit(token, provenance);
        }
      }
    }

    private void emit(Token token, Provenance provenance) {
      Kind kind = token.kind();
      if (kind == Kind.ERROR && purpose != Purpose.ARGUMENT) {
        faults.error(token.at(provenance), token.literal().toString());
      } else if (kind == Kind.MISENCODED && purpose != Purpose.ARGUMENT) {
        faults.misencoded(token.at(provenance), token.literal().toString());
      } else if (kind == Kind.WARNING && purpose != Purpose.ARGUMENT) {
        faults.warning(token.at(provenance), token.literal().toString());
      } else {
        out.add(token, provenance);
      }
    }

    private void expand(Macro macro, SourcePoint use) {
      Provenance provenance = Provenance.macro(macro.name(), use);
      Tokens replacement;
      if (macro.parameters() != null || macro.pastes()) {
        List<Tokens> arguments = macro.parameters() == null ? List.of() : arguments(macro, use);
        replacement =
            new Substitution(Expander.this, shared, faults, macro, arguments, use)
                .result(provenance);
      } else {
        replacement =
            listOf(macro.body().isEmpty() ? builtIn(macro.name(), use) : macro.body(), provenance);
      }
      if (active.size() >= MAX_DEPTH) {
        throw faults.fatal(use, "macros are nested more than " + MAX_DEPTH + " deep");
      }
      active.add(macro.name());
      top = new Frame(replacement, top, macro.name());
    }

    private List<Tokens> arguments(Macro macro, SourcePoint use) {
      take();
      List<Tokens> arguments = new ArrayList<>();
      Tokens argument = new Tokens(4);
      int depth = 0;
      while (hasNext()) {
        Kind kind = top.tokens.get(top.at).kind();
        if (depth == 0 && (kind == Kind.COMMA || kind == Kind.CLOSE_PAREN)) {
          take();
          arguments.add(argument);
          if (kind == Kind.CLOSE_PAREN) {
            return arguments;
          }
          argument = new Tokens(4);
        } else {
          if (kind == Kind.OPEN_PAREN) {
            depth++;
          }
          if (kind == Kind.CLOSE_PAREN) {
            depth--;
          }
          copyNext(argument);
        }
      }
      throw faults.fatal(use, "the arguments of macro '" + macro.name() + "' have no closing ')'");
    }

    private List<Token> builtIn(String name, SourcePoint use) {
      boolean namesSource = shared.config.has(Quirk.HEADERS_NAME_THEIR_SOURCE);
      String file = namesSource ? source : use.file();
      namedSource |= namesSource && (name.equals(Predefined.FILE) || name.equals(Predefined.DIR));
      namedPort |= name.equals(Predefined.PORT);
      return switch (name) {
        case Predefined.PORT -> shared.lex(shared.port().answer());
        case Predefined.LINE -> shared.lex(Integer.toString(use.line()));
        case Predefined.FILE -> shared.lex(Predefined.quoted(file));
        case Predefined.DIR ->
            shared.lex(Predefined.quoted(file.substring(0, file.lastIndexOf('/') + 1)));
        default -> List.of();
      };
    }

    private boolean hasNext() {
      while (top.at == top.tokens.size()) {
        if (top.below == null) {
          return false;
        }
        active.remove(top.macro);
        top = top.below;
      }
      return true;
    }

    private boolean isNext(Kind kind) {
      return hasNext() && top.tokens.get(top.at).kind() == kind;
    }

    private Token take() {
      Token token = top.tokens.get(top.at);
      faults.charge(token, top.tokens.originOf(top.at++));
      return token;
    }

    private void copyNext(Tokens to) {
      Provenance provenance = top.tokens.originOf(top.at);
      to.add(take(), provenance);
    }
  }
}
