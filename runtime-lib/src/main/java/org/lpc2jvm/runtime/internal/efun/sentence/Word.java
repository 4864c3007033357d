package org.lpc2jvm.runtime.internal.efun.sentence;

import org.lpc2jvm.runtime.internal.value.LpcString;

/**
 * A word of a sentence, or several that together make a name.
 *
 * @param text in lower case and without punctuation
 * @param start where it begins in the sentence as typed, in bytes
 * @param end where it ends there, after any punctuation that follows it
 */
record Word(LpcString text, int start, int end) {
  private static final LpcString SPACE = LpcString.of(" ");

  Word followedBy(Word next) {
    return new Word(text.concat(SPACE).concat(next.text), start, next.end);
  }
}
