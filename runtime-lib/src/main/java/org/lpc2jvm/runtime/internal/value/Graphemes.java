package org.lpc2jvm.runtime.internal.value;

/** Finds the extended grapheme clusters of UAX #29 in UTF-8. */
public final class Graphemes {
  /** Below this, only CR LF makes a cluster of more than one code point. */
  private static final int FIRST_MARK = 0x300;

  /** How much of a chain that joins distant code points has been seen. */
  private enum Chain {
    NONE,
    HALF_FLAG,
    EMOJI,
    EMOJI_JOINER,
    CONSONANT,
    CONSONANT_VIRAMA
  }

  private Graphemes() {}

  /** The byte offset after the cluster that starts at {@code at}. */
  public static int next(LpcString text, int at) {
    int first = Utf8.codePointAt(text, at);
    int end = at + Utf8.lengthOf(first);
    if (end == text.length) {
      return end;
    }
    int second = Utf8.codePointAt(text, end);
    if (first < FIRST_MARK && second < FIRST_MARK) {
      return first == '\r' && second == '\n' ? end + 1 : end;
    }
    return extend(text, UnicodeTable.of(first).grapheme(), end);
  }

  private static int extend(LpcString text, GraphemeClass first, int from) {
    GraphemeClass before = first;
    Chain chain = advance(Chain.NONE, first);
    int end = from;
    while (end < text.length) {
      int codePoint = Utf8.codePointAt(text, end);
      GraphemeClass after = UnicodeTable.of(codePoint).grapheme();
      if (!joins(before, after, chain)) {
        break;
      }
      chain = advance(chain, after);
      before = after;
      end += Utf8.lengthOf(codePoint);
    }
    return end;
  }

  private static boolean joins(GraphemeClass before, GraphemeClass after, Chain chain) {
    if (before == GraphemeClass.CONTROL || before == GraphemeClass.PREPEND) {
      return before == GraphemeClass.PREPEND && after != GraphemeClass.CONTROL;
    }
    return switch (after) {
      case OTHER, CONTROL, PREPEND -> false;
      case EXTEND, COMBINING, VIRAMA, ZWJ, SPACING_MARK -> true;
      case REGIONAL -> chain == Chain.HALF_FLAG;
      case PICTOGRAPH -> chain == Chain.EMOJI_JOINER;
      case CONSONANT -> chain == Chain.CONSONANT_VIRAMA;
      case L, LV, LVT -> before == GraphemeClass.L;
      case V -> before == GraphemeClass.L || endsInVowel(before);
      case T -> endsInVowel(before) || before == GraphemeClass.LVT || before == GraphemeClass.T;
    };
  }

  private static boolean endsInVowel(GraphemeClass syllable) {
    return syllable == GraphemeClass.LV || syllable == GraphemeClass.V;
  }

  private static Chain advance(Chain chain, GraphemeClass next) {
    boolean conjunct = chain == Chain.CONSONANT || chain == Chain.CONSONANT_VIRAMA;
    return switch (next) {
      case REGIONAL -> chain == Chain.HALF_FLAG ? Chain.NONE : Chain.HALF_FLAG;
      case PICTOGRAPH -> Chain.EMOJI;
      case CONSONANT -> Chain.CONSONANT;
      case EXTEND, COMBINING, VIRAMA, ZWJ -> {
        if (chain == Chain.EMOJI) {
          yield next == GraphemeClass.ZWJ ? Chain.EMOJI_JOINER : chain;
        }
        if (!conjunct || next == GraphemeClass.EXTEND) {
          yield Chain.NONE;
        }
        yield next == GraphemeClass.VIRAMA ? Chain.CONSONANT_VIRAMA : chain;
      }
      default -> Chain.NONE;
    };
  }
}
