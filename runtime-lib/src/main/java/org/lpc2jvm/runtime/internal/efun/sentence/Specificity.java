package org.lpc2jvm.runtime.internal.efun.sentence;

/** How closely a rule, or one of its tokens, describes a sentence, measured in plain words. */
record Specificity(int words) {
  static final Specificity EMPTY_RULE = new Specificity(0);
  static final Specificity ONE_WORD = new Specificity(1);

  /** An object token counts as a word, and as one more for each thing that it insists on. */
  static Specificity of(RuleToken token) {
    return token instanceof RuleToken.Things things
        ? ONE_WORD
            .narrowedIf(!things.plural())
            .narrowedIf(things.living())
            .narrowedIf(!things.distant())
        : ONE_WORD;
  }

  Specificity plus(Specificity more) {
    return new Specificity(words + more.words);
  }

  boolean exceeds(Specificity other) {
    return words > other.words;
  }

  private Specificity narrowedIf(boolean insists) {
    return insists ? plus(ONE_WORD) : this;
  }
}
