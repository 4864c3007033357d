package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;

/** A line as it was typed, and its words. */
final class Sentence {
  /** A sentence with this many words matches nothing. */
  private static final int TOO_MANY_WORDS = 256;

  /** The words are cut off at this many bytes, counting one between each two. */
  private static final int MAX_BYTES = 1023;

  private final LpcString typed;
  private final List<Word> words = new ArrayList<>();

  /** The words, each with one space after it. */
  private final LpcString plain;

  Sentence(LpcString typed) {
    this.typed = typed;
    split();
    if (words.size() >= TOO_MANY_WORDS) {
      words.clear();
    }
    StringMaker joined = new StringMaker(MAX_BYTES + 1);
    for (Word word : words) {
      joined.add(word.text()).addByte(' ');
    }
    plain = joined.build();
  }

  List<Word> words() {
    return words;
  }

  /** False if no word, and no run of words, can be this name. */
  boolean mayMention(LpcString name) {
    return plain.indexOf(name, 0) >= 0;
  }

  /** What was typed from one word to another, with its own case and punctuation. */
  LpcString typed(Word first, Word last) {
    int end = last.end();
    while (end > first.start() && Ascii.isSpace(typed.byteAt(end - 1))) {
      end--;
    }
    return typed.substring(first.start(), end);
  }

  private void split() {
    int length = typed.byteLength();
    int at = 0;
    while (at < length && (typed.byteAt(at) == ' ' || isIgnored(typed.byteAt(at)))) {
      at++;
    }
    int start = at;
    int room = MAX_BYTES;
    StringMaker letters = new StringMaker(MAX_BYTES);
    for (; at < length && room > 0; at++) {
      int next = typed.byteAt(at);
      if (isWordPart(next)) {
        letters.addByte(Ascii.toLower(next));
        room--;
      } else if (!isIgnored(next) && letters.length() > 0) {
        int end = endOfPunctuation(at);
        words.add(new Word(letters.build(), start, end));
        letters = new StringMaker(MAX_BYTES);
        room--;
        start = end;
        while (start < length && Ascii.isSpace(typed.byteAt(start))) {
          start++;
        }
        at = start - 1;
      }
    }
    if (letters.length() > 0) {
      words.add(new Word(letters.build(), start, length));
    } else if (!words.isEmpty()) {
      Word last = words.remove(words.size() - 1);
      words.add(new Word(last.text(), last.start(), length));
    }
  }

  private int endOfPunctuation(int from) {
    int at = from;
    while (at < typed.byteLength()
        && !isWordPart(typed.byteAt(at))
        && !Ascii.isSpace(typed.byteAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isWordPart(int code) {
    return code >= 0x80
        || Ascii.isLetter(code)
        || Ascii.isDigit(code)
        || "*?!.:".indexOf(code) >= 0;
  }

  /** These neither belong to a word nor end it. */
  private static boolean isIgnored(int code) {
    return code < ' ' || code == 0x7f || code == '\'';
  }
}
