package org.lpc2jvm.runtime.internal.efun.regex;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.runtime.internal.efun.regex.Instruction.Op;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;

/**
 * Compiles Henry Spencer's syntax to a {@link Regex}. The methods that parse a part tell whether it
 * always takes a byte.
 */
final class RegexParser {
  /** Marks a token as an operator rather than the byte itself. */
  private static final int OPERATOR = 0x100;

  private static final int END = -1;
  private static final int MAX_GROUPS = 9;
  private static final int MAX_PATTERN = 32767;

  private final int[] tokens;
  private final RegexCode code = new RegexCode(RegexParser::tooBig);
  private int at;
  private int groups;

  RegexParser(LpcString pattern, boolean escapedGroups) {
    if (pattern.byteLength() >= MAX_PATTERN) {
      throw tooBig();
    }
    tokens = new int[pattern.byteLength() + 1];
    int count = 0;
    for (int i = 0; i < pattern.byteLength(); i++) {
      boolean escaped = pattern.byteAt(i) == '\\';
      int letter = Ascii.peek(pattern, escaped ? ++i : i);
      if (letter == '(' || letter == ')') {
        tokens[count++] = escaped == escapedGroups ? letter | OPERATOR : letter;
      } else if (escaped) {
        tokens[count++] = unescape(letter);
      } else {
        tokens[count++] = ".*+?|$^[]".indexOf(letter) >= 0 ? letter | OPERATOR : letter;
      }
    }
    tokens[count] = END;
  }

  Regex parse() {
    alternatives();
    if (tokens[at] != END) {
      throw new LpcError("unmatched ()\n");
    }
    return code.finish(groups, false);
  }

  private static LpcError tooBig() {
    return new LpcError("regexp too big\n");
  }

  private static int unescape(int letter) {
    return switch (letter) {
      case 0 -> throw new LpcError("Regular expression cannot end with '\\'.  Use \"\\\\\".\n");
      case '{', '}' -> throw new LpcError("sorry, unimplemented operator\n");
      case '<', '>' -> letter | OPERATOR;
      case 'b' -> '\b';
      case 't' -> '\t';
      case 'r' -> '\r';
      default -> letter;
    };
  }

  private boolean alternatives() {
    List<Integer> exits = new ArrayList<>();
    int start = code.size();
    boolean takesByte = sequence();
    while (accept('|')) {
      exits.add(code.endAlternative(start));
      start = code.size();
      takesByte &= sequence();
    }
    for (int exit : exits) {
      code.land(exit);
    }
    return takesByte;
  }

  private boolean sequence() {
    boolean takesByte = false;
    while (tokens[at] != END && !sees('|') && !sees(')')) {
      takesByte |= repetition();
    }
    return takesByte;
  }

  private boolean repetition() {
    int start = code.size();
    boolean takesByte = atom();
    if (!seesRepeat()) {
      return takesByte;
    }
    int repeat = tokens[at++] & ~OPERATOR;
    if (!takesByte && repeat != '?') {
      throw new LpcError("*+ operand could be empty\n");
    }
    if (seesRepeat()) {
      throw new LpcError("nested *?+\n");
    }
    code.repeat(
        start, repeat == '+' ? 1 : 0, repeat == '?' ? 1 : Instruction.ENDLESS, false, takesByte);
    return repeat == '+';
  }

  private boolean atom() {
    int token = tokens[at++];
    if ((token & OPERATOR) == 0) {
      return addSet(new CharacterSet(false).add(token, token));
    }
    int operator = token & ~OPERATOR;
    return switch (operator) {
      case '.' -> addSet(new CharacterSet(false).invert());
      case '[' -> addSet(byteClass());
      case '(' -> group();
      case '^' -> addAnchor(Op.TEXT_START);
      case '$' -> addAnchor(Op.TEXT_END);
      case '<' -> addAnchor(Op.WORD_START);
      case '>' -> addAnchor(Op.WORD_END);
      case ']' -> throw new LpcError("unexpected ]\n");
      default -> throw new LpcError((char) operator + " follows nothing\n");
    };
  }

  private boolean group() {
    if (groups == MAX_GROUPS) {
      throw new LpcError("too many ()\n");
    }
    int slot = 2 * ++groups;
    code.add(Op.SAVE, slot);
    boolean takesByte = alternatives();
    if (!accept(')')) {
      throw new LpcError("unmatched ()\n");
    }
    code.add(Op.SAVE, slot + 1);
    return takesByte;
  }

  private CharacterSet byteClass() {
    CharacterSet set = new CharacterSet(false);
    boolean negated = accept('^');
    int first = at;
    while (at == first || !sees(']')) {
      if (tokens[at] == END) {
        throw new LpcError("unmatched []\n");
      }
      boolean range =
          at > first
              && tokens[at] == '-'
              && tokens[at + 1] != END
              && tokens[at + 1] != (']' | OPERATOR);
      int low = tokens[range ? at - 1 : at] & ~OPERATOR;
      int high = tokens[range ? at + 1 : at] & ~OPERATOR;
      if (low > high) {
        throw new LpcError("invalid [] range\n");
      }
      set.add(low, high);
      at += range ? 2 : 1;
    }
    at++;
    return negated ? set.invert() : set;
  }

  private boolean addSet(CharacterSet set) {
    code.add(new Instruction(set));
    return true;
  }

  private boolean addAnchor(Op anchor) {
    code.add(anchor);
    return false;
  }

  private boolean seesRepeat() {
    return sees('*') || sees('+') || sees('?');
  }

  private boolean sees(int operator) {
    return tokens[at] == (operator | OPERATOR);
  }

  private boolean accept(int operator) {
    boolean found = sees(operator);
    at += found ? 1 : 0;
    return found;
  }
}
