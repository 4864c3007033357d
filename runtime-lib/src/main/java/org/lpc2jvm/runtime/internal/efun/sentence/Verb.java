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

  /** Replaced at each change, as an apply may change it in the middle of a search. */
  private List<Rule> rules = List.of();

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
    return original != null ? original.rules() : rules;
  }

  boolean takesObjects() {
    for (Rule rule : rules()) {
      if (rule.takesObjects()) {
        return true;
      }
    }
    return false;
  }

  void add(Rule rule) {
    List<Rule> more = new ArrayList<>(rules);
    more.add(0, rule);
    rules = List.copyOf(more);
  }

  void removeRulesOf(LpcObject handler) {
    List<Rule> kept = new ArrayList<>(rules);
    if (kept.removeIf(rule -> rule.handler() == handler)) {
      rules = List.copyOf(kept);
    }
  }
}
