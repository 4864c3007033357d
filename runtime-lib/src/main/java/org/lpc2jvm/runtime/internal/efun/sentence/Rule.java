package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcObject;

/**
 * What may follow a verb, and the object that carries it out.
 *
 * @param label the rule without its modifiers
 */
record Rule(
    LpcObject handler,
    List<RuleToken> tokens,
    Specificity specificity,
    LpcString label,
    ApplyNames names) {
  private static final int MAX_TOKENS = 10;

  static Rule parse(LpcString verb, LpcObject handler, String text, Set<LpcString> literals) {
    List<RuleToken> tokens = new ArrayList<>();
    Specificity specificity = Specificity.EMPTY_RULE;
    int objects = 0;
    int plurals = 0;
    for (StringTokenizer words = new StringTokenizer(text, " "); words.hasMoreTokens(); ) {
      RuleToken token = RuleToken.parse(words.nextToken(), literals);
      if (token instanceof RuleToken.Things things) {
        if (++objects > 2) {
          throw new LpcError("Only two object tokens allowed per rule.\n");
        }
        if (things.plural() && ++plurals > 1) {
          throw new LpcError("Only one plural token allowed per rule.\n");
        }
      }
      tokens.add(token);
      specificity = specificity.plus(Specificity.of(token));
      if (tokens.size() == MAX_TOKENS) {
        throw new LpcError("Only " + MAX_TOKENS + " tokens permitted per rule!\n");
      }
    }
    return new Rule(
        handler, List.copyOf(tokens), specificity, labelOf(tokens), new ApplyNames(verb, tokens));
  }

  boolean takesObjects() {
    for (RuleToken token : tokens) {
      if (token instanceof RuleToken.Things) {
        return true;
      }
    }
    return false;
  }

  private static LpcString labelOf(List<RuleToken> tokens) {
    StringJoiner text = new StringJoiner(" ");
    for (RuleToken token : tokens) {
      text.add(token.label());
    }
    return LpcString.of(text.toString());
  }
}
