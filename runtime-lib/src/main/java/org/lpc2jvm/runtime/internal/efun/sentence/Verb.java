package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcObject;

/** One meaning of a word that can begin a sentence. */
final class Verb {
  private final LpcString name;
  private final @Nullable Verb original;
  private final List<Rule> rules = new ArrayList<>();

  /**
   * A verb with no rules yet.
   *
   * @param name the verb in the names of the applies, which for a synonym is not the word typed
   * @param original the verb whose rules, present and future, stand in for this one's
   */
  Verb(LpcString name, @Nullable Verb original) {
    this.name = name;
    this.original = original;
  }

  LpcString name() {
    return name;
  }

  boolean sharesAllRules() {
    return original != null;
  }

  /** The rules as they are now, the latest first. */
  List<Rule> rules() {
    return original != null ? original.rules() : List.copyOf(rules);
  }

  void add(Rule rule) {
    rules.add(0, rule);
  }

  void removeRulesOf(LpcObject handler) {
    rules.removeIf(rule -> rule.handler() == handler);
  }
}
