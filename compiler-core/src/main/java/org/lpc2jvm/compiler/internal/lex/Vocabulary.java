package org.lpc2jvm.compiler.internal.lex;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Quirk;

/** The keywords of a dialect, as the build options leave them. */
public final class Vocabulary {
  /**
   * Words that some MudOS had as keywords and some did not, so that old code uses them both ways.
   */
  private static final Set<String> CONTESTED =
      Set.of(
          "array",
          "buffer",
          "class",
          "in",
          "nosave",
          "protected",
          "ref",
          "status",
          "struct",
          "time_expression");

  private final Map<String, Kind> keywords = new HashMap<>();
  private final Config config;
  private final boolean everyKeyword;

  public Vocabulary(Config config) {
    this.config = config;
    everyKeyword = config.has(Quirk.EVERY_KEYWORD);
    add(
        Kind.TYPE,
        "buffer",
        "float",
        "function",
        "int",
        "mapping",
        "mixed",
        "object",
        "string",
        "void");
    add(Kind.MODIFIER, "nomask", "private", "protected", "public", "varargs");
    for (Kind kind :
        List.of(
            Kind.BREAK,
            Kind.CASE,
            Kind.CATCH,
            Kind.CONTINUE,
            Kind.DEFAULT,
            Kind.DO,
            Kind.ELSE,
            Kind.FOR,
            Kind.FOREACH,
            Kind.IF,
            Kind.IN,
            Kind.INHERIT,
            Kind.RETURN,
            Kind.SWITCH,
            Kind.TIME_EXPRESSION,
            Kind.WHILE)) {
      add(kind, kind.name().toLowerCase(Locale.ROOT));
    }
    boolean sensible = config.hasOption("SENSIBLE_MODIFIERS");
    addIf(everyKeyword || sensible, Kind.MODIFIER, "nosave");
    addIf(everyKeyword || !sensible, Kind.MODIFIER, "static");
    addIf(everyKeyword, Kind.TYPE, "status");
    addIf(everyKeyword || config.hasOption("ARRAY_RESERVED_WORD"), Kind.ARRAY, "array");
    addIf(everyKeyword || config.hasOption("REF_RESERVED_WORD"), Kind.REF, "ref");
    addIf(everyKeyword || config.hasOption("STRUCT_CLASS"), Kind.CLASS, "class");
    addIf(everyKeyword || config.hasOption("STRUCT_STRUCT"), Kind.CLASS, "struct");
  }

  public boolean has(Quirk quirk) {
    return config.has(quirk);
  }

  /**
   * Whether a token is a keyword that serves as a name wherever the keyword would make no sense.
   */
  public boolean isContextual(Token token) {
    return everyKeyword
        && token.kind() != Kind.NAME
        && token.word() != null
        && CONTESTED.contains(token.word());
  }

  Kind kindOf(String word) {
    return keywords.getOrDefault(word, Kind.NAME);
  }

  private void add(Kind kind, String... words) {
    for (String word : words) {
      keywords.put(word, kind);
    }
  }

  private void addIf(boolean enabled, Kind kind, String word) {
    if (enabled) {
      add(kind, word);
    }
  }
}
