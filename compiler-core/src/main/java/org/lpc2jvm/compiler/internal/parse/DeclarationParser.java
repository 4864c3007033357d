package org.lpc2jvm.compiler.internal.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.lex.Kind;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Declaration;
import org.lpc2jvm.compiler.internal.syntax.Operator;
import org.lpc2jvm.compiler.internal.syntax.Pragmas;
import org.lpc2jvm.compiler.internal.syntax.Statement;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.program.Access;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.program.Modifiers;

/** Parses a whole source. After a syntax error it goes on with the next declaration. */
final class DeclarationParser {
  private final Cursor in;
  private final TypeParser types;
  private final StatementParser statements;
  private final ExpressionParser expressions;
  private final List<Declaration> declarations = new ArrayList<>();

  /** The words of the last line such as {@code private:}. */
  private Set<String> section = Set.of();

  DeclarationParser(Cursor in) {
    this.in = in;
    types = new TypeParser(in);
    statements = new StatementParser(in, types);
    expressions = statements.expressions();
  }

  List<Declaration> parse() {
    while (!in.at(Kind.END)) {
      Cursor.Mark mark = in.mark();
      try {
        if (!in.accept(Kind.SEMICOLON)) {
          declaration();
        }
      } catch (Cursor.Abandon reported) {
        in.recover(mark);
      }
    }
    return declarations;
  }

  private void declaration() {
    Position at = in.here();
    Set<String> words = modifierWords();
    if (!words.isEmpty() && in.accept(Kind.COLON)) {
      if (words.remove("varargs")) {
        in.error(at, "Illegal modifier 'varargs' in global modifier list.");
      }
      section = words;
    } else if (in.at(Kind.INHERIT)) {
      inherit(modifiersOf(words));
    } else if (in.at(Kind.CLASS) && in.at(2, Kind.OPEN_BRACE)) {
      classType();
    } else {
      if (!types.atType() && !in.isName(0) && !in.peek().is(Operator.MULTIPLY)) {
        throw in.expected("a declaration");
      }
      LpcType base = types.atType() ? types.base() : LpcType.UNKNOWN;
      if (in.at(in.peek().is(Operator.MULTIPLY) ? 2 : 1, Kind.OPEN_PAREN)) {
        function(words, types.starred(base));
      } else {
        variables(modifiersOf(words), base);
      }
    }
  }

  private Set<String> modifierWords() {
    Set<String> words = new HashSet<>();
    Position at = in.here();
    while (in.at(Kind.MODIFIER) && (in.atKeyword(Kind.MODIFIER) || in.at(1, Kind.COLON))) {
      words.add(in.next().word());
    }
    boolean conflicting =
        words.contains("private")
            ? words.contains("protected") || words.contains("public")
            : words.contains("protected") && words.contains("public");
    if (conflicting && !in.has(Quirk.LOOSE_MODIFIERS)) {
      in.error(at, "Multiple access modifiers: choose one of private, protected and public");
    }
    return words;
  }

  private Modifiers modifiersOf(Set<String> words) {
    Access access = accessOf(words);
    if (!section.isEmpty()) {
      // As in FluffOS, a declaration can widen the access of its section but not narrow it.
      Access least = Objects.requireNonNullElse(accessOf(section), Access.PUBLIC);
      access = access != null && access.isAtLeast(least) ? access : least;
    }
    return new Modifiers(
        access == null ? Access.PUBLIC : access,
        has(words, "nomask"),
        has(words, "nosave") || has(words, "static"),
        words.contains("varargs"));
  }

  private boolean has(Set<String> words, String word) {
    return words.contains(word) || section.contains(word);
  }

  private static @Nullable Access accessOf(Set<String> words) {
    if (words.contains("private")) {
      return Access.PRIVATE;
    }
    if (words.contains("protected") || words.contains("static")) {
      return Access.PROTECTED;
    }
    return words.contains("public") ? Access.PUBLIC : null;
  }

  private void inherit(Modifiers modifiers) {
    Position at = in.skip();
    StringBuilder path = new StringBuilder();
    int open = 0;
    do {
      while (in.accept(Kind.OPEN_PAREN)) {
        open++;
      }
      if (!in.at(Kind.STRING)) {
        throw in.expected(SyntaxAdvice.PATH);
      }
      while (in.at(Kind.STRING)) {
        path.append(in.next().literal());
      }
      while (open > 0 && in.accept(Kind.CLOSE_PAREN)) {
        open--;
      }
    } while (in.accept(Operator.ADD));
    if (open > 0) {
      throw in.expected(Kind.CLOSE_PAREN.description());
    }
    declarations.add(new Declaration.Inherit(at, modifiers, path.toString()));
    in.expectSemicolon();
  }

  private void classType() {
    in.next();
    Position at = in.here();
    String name = in.name();
    in.expect(Kind.OPEN_BRACE);
    List<Declaration.Member> members = new ArrayList<>();
    while (!in.accept(Kind.CLOSE_BRACE)) {
      LpcType base = types.base();
      do {
        LpcType type = types.starred(base);
        types.requireValueType(in.here(), base, "class member");
        members.add(new Declaration.Member(in.here(), type, in.name()));
      } while (in.accept(Kind.COMMA));
      in.expectSemicolon();
    }
    declarations.add(new Declaration.ClassType(at, name, members));
    if (in.at(Kind.NAME) && !in.at(1, Kind.OPEN_PAREN) && !in.isWord(1)) {
      in.error(
          in.here(),
          "a variable cannot follow a class body; declare it apart, as 'class "
              + name
              + " "
              + in.peek().word()
              + ";'");
    }
  }

  private void function(Set<String> words, LpcType returnType) {
    Position at = in.here();
    Pragmas pragmas = in.pragmas();
    String name = in.name();
    if (has(words, "nosave") && !in.has(Quirk.LOOSE_MODIFIERS)) {
      in.warning(at, "Illegal to declare nosave function.");
    }
    Modifiers written = modifiersOf(words);
    Modifiers modifiers =
        new Modifiers(written.access(), written.nomask(), false, written.varargs());
    TypeParser.Parameters parameters = types.parameters(expressions);
    Statement.Block body = null;
    if (in.at(Kind.OPEN_BRACE)) {
      body = statements.block();
    } else if (!in.accept(Kind.SEMICOLON)) {
      throw in.expected("'{' or ';'");
    }
    declarations.add(
        new Declaration.Function(
            at, pragmas, modifiers, returnType, name, parameters.list(), parameters.rest(), body));
  }

  private void variables(Modifiers modifiers, LpcType base) {
    do {
      LpcType type = types.starred(base);
      Position at = in.here();
      Pragmas pragmas = in.pragmas();
      String name = in.name();
      if (in.peek().word() != null && base.is(LpcType.Kind.UNKNOWN)) {
        throw in.expected("';' or '('");
      }
      types.requireValueType(at, base, "global variable");
      if (modifiers.varargs()) {
        in.error(at, "Illegal to declare varargs variable.");
      }
      declarations.add(
          new Declaration.Variable(at, pragmas, modifiers, type, name, expressions.initializer()));
    } while (in.accept(Kind.COMMA));
    in.expectSemicolon();
  }
}
