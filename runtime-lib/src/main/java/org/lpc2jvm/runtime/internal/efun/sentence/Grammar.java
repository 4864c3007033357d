package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** A world's verbs, and what its master has told the parser. */
final class Grammar {
  private static final WorldLocal<Grammar> GRAMMAR = new WorldLocal<>(Grammar::new);

  private final Machine machine;

  /** By the word that is typed, the latest meaning first. */
  private final Map<LpcString, List<Verb>> verbs = new LinkedHashMap<>();

  private int longestVerb;
  private @Nullable Set<LpcString> literals;
  private @Nullable List<LpcObject> users;
  private boolean parsing;

  private Grammar(Machine machine) {
    this.machine = machine;
  }

  static Grammar of(Machine machine) {
    return GRAMMAR.get(machine);
  }

  /** The master's prepositions. It is asked only once. */
  Set<LpcString> literals() {
    if (literals == null) {
      literals =
          Set.copyOf(
              Profile.strings(Driver.of(machine).master().apply("parse_command_prepos_list")));
    }
    return literals;
  }

  /** The users that can be named from afar. The master is asked again after it refreshes. */
  List<LpcObject> users() {
    if (users == null) {
      List<LpcObject> found = new ArrayList<>();
      if (Driver.of(machine).master().apply("parse_command_users") instanceof LpcArray answer) {
        for (Object item : answer) {
          if (item instanceof LpcObject user) {
            found.add(user);
          }
        }
      }
      users = found;
    }
    return users;
  }

  void forgetUsers() {
    users = null;
  }

  boolean isParsing() {
    return parsing;
  }

  /** Runs a parse, during which {@link #isParsing} holds. */
  <T extends @Nullable Object> T whileParsing(Supplier<T> parse) {
    boolean outer = parsing;
    parsing = true;
    try {
      return parse.get();
    } finally {
      parsing = outer;
    }
  }

  List<Verb> meanings(LpcString word) {
    return List.copyOf(verbs.getOrDefault(word, List.of()));
  }

  /** The most bytes in any word or words that have a meaning. */
  int longestVerb() {
    return longestVerb;
  }

  void addRule(LpcString verb, LpcObject handler, String text) {
    // Mudlibs see the master asked for its users first, though no rule needs them.
    users();
    Rule rule = Rule.parse(verb, handler, text, literals());
    define(verb, verb, null).add(rule);
  }

  /** Makes {@code word} mean {@code verb}: with every rule, or with the one that is given. */
  void addSynonym(LpcString word, LpcString verb, LpcObject caller, @Nullable String text) {
    if (word.equals(verb)) {
      throw new LpcError("Verb cannot be a synonym for itself.\n");
    }
    Verb original = find(verb, verb, false);
    if (original == null) {
      throw new LpcError(verb + " is not a verb!\n");
    }
    if (text == null) {
      define(word, verb, original);
      return;
    }
    List<RuleToken> tokens = Rule.parse(verb, caller, text, literals()).tokens();
    for (Rule rule : original.rules()) {
      if (rule.tokens().equals(tokens)) {
        if (rule.handler() != caller) {
          throw new LpcError("Rule owned by different object.\n");
        }
        define(word, verb, null).add(rule);
        return;
      }
    }
    throw new LpcError("No such rule defined.\n");
  }

  void removeRules(LpcString verb, LpcObject handler) {
    Verb found = find(verb, verb, false);
    if (found != null) {
      found.removeRulesOf(handler);
    }
  }

  void removeAllRules(LpcObject handler) {
    for (List<Verb> meanings : verbs.values()) {
      for (Verb verb : meanings) {
        verb.removeRulesOf(handler);
      }
    }
  }

  LpcString dump() {
    StringMaker text = machine.newString();
    verbs.forEach((word, meanings) -> meanings.forEach(verb -> describe(word, verb, text)));
    return text.build();
  }

  private static void describe(LpcString word, Verb verb, StringMaker text) {
    text.add("Verb ").add(word);
    if (!word.equals(verb.name())) {
      text.add(" (").add(verb.name()).add(")");
    }
    text.add(":\n");
    if (verb.sharesAllRules()) {
      text.add("  Synonym for: ").add(verb.name()).add("\n");
      return;
    }
    for (Rule rule : verb.rules()) {
      text.add("  (" + rule.handler().name() + ") " + rule.label() + "\n");
    }
  }

  private @Nullable Verb find(LpcString word, LpcString name, boolean sharesAllRules) {
    for (Verb verb : meanings(word)) {
      if (verb.name().equals(name) && verb.sharesAllRules() == sharesAllRules) {
        return verb;
      }
    }
    return null;
  }

  private Verb define(LpcString word, LpcString name, @Nullable Verb original) {
    Verb verb = find(word, name, original != null);
    if (verb == null) {
      verb = new Verb(name, original);
      verbs.computeIfAbsent(word, unused -> new ArrayList<>()).add(0, verb);
      longestVerb = Math.max(longestVerb, word.byteLength());
    }
    return verb;
  }
}
