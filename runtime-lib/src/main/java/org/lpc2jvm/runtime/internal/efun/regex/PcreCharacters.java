package org.lpc2jvm.runtime.internal.efun.regex;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.lpc2jvm.runtime.internal.value.Ascii;

/**
 * Reads the parts of a PCRE pattern that stand for one character: literals, escapes and classes.
 */
final class PcreCharacters {
  /** The general categories, in the order of {@link Character#getType}. */
  private static final String CATEGORIES =
      "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--CoCsPdPsPePcPoSmScSkSoPiPf";

  private static final int NO_SINGLE = -1;
  private static final int DELETE = 0x7F;

  private final PcreSource source;

  PcreCharacters(PcreSource source) {
    this.source = source;
  }

  /** Reads whatever comes next as one character. */
  CharacterSet read() {
    CharacterSet set = new CharacterSet(source.utf8);
    if (source.accept("[")) {
      return readClass(set);
    }
    if (source.sees(".") && source.has(PcreSource.DOT_ALL)) {
      source.next();
      return set.invert();
    }
    if (source.accept(".") || source.accept("\\N")) {
      return set.add('\n', '\n').invert();
    }
    int code = readMember(set);
    return code == NO_SINGLE ? set : addRange(set, code, code);
  }

  static boolean isVerticalSpace(int code) {
    return (code >= '\n' && code <= '\r') || code == 0x85 || code == 0x2028 || code == 0x2029;
  }

  private CharacterSet readClass(CharacterSet set) {
    boolean negated = source.accept("^");
    source.skipQuoteMarks();
    do {
      if (source.peek() == PcreSource.END) {
        throw source.error("missing terminating ] for character class");
      }
      int low = readPosixClass(set) ? NO_SINGLE : readMember(set);
      source.skipQuoteMarks();
      if (low != NO_SINGLE) {
        readRange(set, low);
      }
      source.skipQuoteMarks();
    } while (!source.accept("]"));
    return negated ? set.invert() : set;
  }

  private void readRange(CharacterSet set, int low) {
    int high = low;
    if (!source.sees("-]") && source.peek(1) != PcreSource.END && source.accept("-")) {
      high = readMember(set);
      if (high == NO_SINGLE) {
        set.add('-', '-');
        high = low;
      } else if (high < low) {
        throw source.errorAt(source.at - 1, "range out of order in character class");
      }
    }
    addRange(set, low, high);
  }

  private CharacterSet addRange(CharacterSet set, int low, int high) {
    return source.has(PcreSource.CASELESS) ? set.addInAnyCase(low, high) : set.add(low, high);
  }

  /** Gives the next character's code; or adds a whole kind, such as {@code \d}, to the set. */
  private int readMember(CharacterSet set) {
    if (!source.accept("\\")) {
      return source.next();
    }
    int letter = source.peek();
    IntPredicate kind =
        switch (Ascii.toLower(letter)) {
          case 'd' -> Ascii::isDigit;
          case 's' -> Ascii::isSpace;
          case 'w' -> Ascii::isWordPart;
          case 'h' -> code -> code == '\t' || Character.getType(code) == Character.SPACE_SEPARATOR;
          case 'v' -> PcreCharacters::isVerticalSpace;
          default -> null;
        };
    if (kind == null && Ascii.toLower(letter) != 'p') {
      return readEscape();
    }
    source.next();
    IntPredicate members = kind == null ? readProperty() : kind;
    set.add(Ascii.isUpper(letter) ? members.negate() : members);
    return NO_SINGLE;
  }

  private int readEscape() {
    int octal = source.number(8, 3);
    if (octal >= 0) {
      return octal;
    }
    int letter = source.next();
    return switch (letter) {
      case PcreSource.END -> throw source.error("\\ at end of pattern");
      case 'l', 'L', 'u', 'U' ->
          throw source.errorAt(
              source.at - 1, "PCRE does not support \\L, \\l, \\N{name}, \\U, or \\u");
      case 'a' -> 7;
      case 'b' -> '\b';
      case 'e' -> 0x1B;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'c' -> readControl();
      case 'o' -> source.accept("{") ? readBraced(8) : letter;
      case 'x' -> source.accept("{") ? readBraced(16) : Math.max(0, source.number(16, 2));
      default -> letter;
    };
  }

  private int readControl() {
    int letter = source.next();
    if (letter == PcreSource.END) {
      throw source.error("\\c at end of pattern");
    }
    return Character.toUpperCase(letter) ^ 0x40;
  }

  private int readBraced(int base) {
    int code = source.number(base, Integer.MAX_VALUE);
    if (code > Character.MAX_CODE_POINT) {
      throw source.error("character value in \\x{} or \\o{} is too large");
    }
    if (code < 0 || !source.accept("}")) {
      throw source.error("non-hex character in \\x{} (closing brace missing?)");
    }
    return code;
  }

  private IntPredicate readProperty() {
    if (source.peek() == PcreSource.END) {
      throw source.error("malformed \\P or \\p sequence");
    }
    if (!source.accept("{")) {
      return property(Character.toString(source.next()));
    }
    boolean negated = source.accept("^");
    String name = source.accept("L&") ? "L&" : source.word();
    source.expect("}", "malformed \\P or \\p sequence");
    return negated ? property(name).negate() : property(name);
  }

  private IntPredicate property(String name) {
    return switch (name) {
      case "Any" -> code -> true;
      case "L&" -> categories("Lu", "Ll", "Lt");
      case "Xan" -> categories("L", "N");
      case "Xwd" -> categories("L", "N").or(code -> code == '_');
      case "Xsp", "Xps" -> categories("Z").or(Ascii::isSpace);
      default ->
          name.matches("[A-Z][a-z]?") && CATEGORIES.contains(name)
              ? categories(name)
              : script(name);
    };
  }

  private static IntPredicate categories(String... names) {
    BitSet types = new BitSet();
    for (String name : names) {
      for (int type = 0; 2 * type < CATEGORIES.length(); type++) {
        if (CATEGORIES.startsWith(name, 2 * type)) {
          types.set(type);
        }
      }
    }
    return code -> types.get(Character.getType(code));
  }

  private IntPredicate script(String name) {
    try {
      Character.UnicodeScript script = Character.UnicodeScript.forName(name);
      return code -> Character.UnicodeScript.of(code) == script;
    } catch (IllegalArgumentException unknown) {
      throw source.errorAt(source.at - 1, "unknown property name after \\P or \\p");
    }
  }

  private boolean readPosixClass(CharacterSet set) {
    int start = source.at;
    if (!source.accept("[:")) {
      return false;
    }
    boolean negated = source.accept("^");
    String name = source.word();
    if (!source.accept(":]")) {
      source.at = start;
      return false;
    }
    IntPredicate letter = Ascii::isLetter;
    IntPredicate visible = code -> code > ' ' && code < DELETE;
    boolean caseless = source.has(PcreSource.CASELESS);
    IntPredicate members =
        switch (name) {
          case "alpha" -> letter;
          case "lower" -> caseless ? letter : Ascii::isLower;
          case "upper" -> caseless ? letter : Ascii::isUpper;
          case "digit" -> Ascii::isDigit;
          case "xdigit" -> code -> Ascii.digit(code, 16) >= 0;
          case "alnum" -> letter.or(Ascii::isDigit);
          case "word" -> Ascii::isWordPart;
          case "space" -> Ascii::isSpace;
          case "blank" -> code -> code == ' ' || code == '\t';
          case "cntrl" -> code -> code < ' ' || code == DELETE;
          case "ascii" -> code -> code <= DELETE;
          case "graph" -> visible;
          case "print" -> visible.or(code -> code == ' ');
          case "punct" -> visible.and(letter.or(Ascii::isDigit).negate());
          default -> throw source.errorAt(start + 2, "unknown POSIX class name");
        };
    set.add(negated ? members.negate() : members);
    return true;
  }
}
