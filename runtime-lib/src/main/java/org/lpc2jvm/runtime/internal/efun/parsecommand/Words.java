package org.lpc2jvm.runtime.internal.efun.parsecommand;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.text.SplitEfuns;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * Strings as lists of words. A word holds one char for each byte, so that text in any encoding
 * comes back as it went in.
 */
final class Words {
  private Words() {}

  /** Splits at each space as {@code explode} does, so that two in a row leave an empty word. */
  static List<String> split(Machine machine, LpcString text) {
    List<String> words = new ArrayList<>();
    for (Object word : SplitEfuns.explode(machine, text, LpcString.of(" "))) {
      words.add(spelling((LpcString) word));
    }
    return words;
  }

  /** The strings in an apply's answer, each as words. */
  static List<List<String>> phrases(@Nullable Object answer) {
    List<List<String>> phrases = new ArrayList<>();
    if (answer instanceof LpcArray items) {
      for (Object item : items) {
        if (item instanceof LpcString text) {
          phrases.add(List.of(spelling(text).split(" ", -1)));
        }
      }
    }
    return phrases;
  }

  static String spelling(LpcString text) {
    return new String(text.toBytes(), StandardCharsets.ISO_8859_1);
  }

  static LpcString join(List<String> words) {
    return LpcString.wrap(String.join(" ", words).getBytes(StandardCharsets.ISO_8859_1));
  }

  static boolean matchAt(List<String> words, int at, List<String> phrase) {
    return at + phrase.size() <= words.size()
        && words.subList(at, at + phrase.size()).equals(phrase);
  }
}
