package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** The names of the functions that the parser calls about one rule, each spelled only once. */
final class ApplyNames {
  /** What an apply is for. */
  enum Prefix {
    CAN,
    DIRECT,
    INDIRECT,
    DO
  }

  /** The ways to spell one apply, in the order they are tried. */
  enum Form {
    /** {@code can_put_obj_in_obj}. */
    EXACT,
    /** {@code can_put_obj_word_obj}, which is given the literals. */
    ANY_WORD,
    /** {@code can_verb_obj_word_obj}, which is given the verb too. */
    ANY_VERB,
    /** {@code can_verb_rule}, which is given the verb and the rule. */
    ANY_RULE
  }

  static final List<Form> FORMS = List.of(Form.values());

  /** Each of the two objects may be plural. */
  private static final int NUMBERS = 4;

  private final LpcString verb;
  private final List<RuleToken> tokens;
  private final @Nullable String[] known =
      new String[Prefix.values().length * FORMS.size() * NUMBERS];

  ApplyNames(LpcString verb, List<RuleToken> tokens) {
    this.verb = verb;
    this.tokens = tokens;
  }

  /** An array as {@code direct} or {@code indirect} makes its token plural in the name. */
  @SuppressWarnings("EnumOrdinal")
  String get(Prefix prefix, Form form, Object direct, Object indirect) {
    int number = (direct instanceof LpcArray ? 1 : 0) + (indirect instanceof LpcArray ? 2 : 0);
    int slot = (prefix.ordinal() * FORMS.size() + form.ordinal()) * NUMBERS + number;
    String name = known[slot];
    if (name == null) {
      // A program finds an interned name by one comparison.
      name =
          (prefix.name().toLowerCase(Locale.ROOT) + "_" + spell(form, direct, indirect)).intern();
      known[slot] = name;
    }
    return name;
  }

  private String spell(Form form, Object direct, Object indirect) {
    if (form == Form.ANY_RULE) {
      return "verb_rule";
    }
    StringBuilder name = new StringBuilder(form == Form.ANY_VERB ? "verb" : verb.toString());
    Object next = direct;
    for (RuleToken token : tokens) {
      name.append('_');
      if (token instanceof RuleToken.Literal) {
        name.append(form == Form.EXACT ? token.label() : "word");
      } else if (token instanceof RuleToken.Things things) {
        name.append(things.label(next instanceof LpcArray).toLowerCase(Locale.ROOT));
        next = indirect;
      } else {
        name.append(token.label().toLowerCase(Locale.ROOT));
      }
    }
    return name.toString();
  }
}
