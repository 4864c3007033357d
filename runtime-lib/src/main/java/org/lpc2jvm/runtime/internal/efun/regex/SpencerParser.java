package org.lpc2jvm.runtime.internal.efun.regex;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.runtime.internal.efun.regex.Instruction.Op;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;

/**
 * Compiles Henry Spencer's syntax to a {@link Regex}, by recursive descent. The methods that parse
 * a part tell whether it always takes some text.
 *
 * <pre>
 * alternatives = sequence { "|" sequence }
 * sequence     = { repetition }
 * repetition   = atom [ "*" | "+" | "?" ]
 * atom         = "(" alternatives ")" | "[" set "]" | "." | "^" | "$" | "\&lt;" | "\&gt;" | literal
 * </pre>
 */
final class SpencerParser {
  private static final int MAX_PATTERN = 32_766;

  /** Only a group recurses, so this bounds the depth of the parser too. */
  private static final int MAX_GROUPS = 9;

  private final SpencerSource source;
  private final RegexCode code = new RegexCode(SpencerParser::tooBig);
  private int groups;

  private SpencerParser(SpencerSource source) {
    this.source = source;
  }

  /** With {@code escapedGroups}, {@code \(} starts a group and {@code (} is a literal. */
  static Regex compile(LpcString pattern, boolean escapedGroups) {
    if (pattern.byteLength() > MAX_PATTERN) {
      throw tooBig();
    }
    return new SpencerParser(new SpencerSource(pattern, escapedGroups)).pattern();
  }

  private Regex pattern() {
    alternatives();
    if (!source.atEnd()) {
      throw source.error("unmatched ()");
    }
    return code.finish(groups, false);
  }

  private boolean alternatives() {
    List<Integer> exits = new ArrayList<>();
    int start = code.size();
    boolean takesText = sequence();
    while (source.accept('|')) {
      exits.add(code.endAlternative(start));
      start = code.size();
      takesText &= sequence();
    }
    for (int exit : exits) {
      code.land(exit);
    }
    return takesText;
  }

  private boolean sequence() {
    boolean takesText = false;
    while (!source.atEnd() && !source.sees('|') && !source.sees(')')) {
      takesText |= repetition();
    }
    return takesText;
  }

  private boolean repetition() {
    if (seesRepeat()) {
      throw source.error((char) source.peekByte() + " follows nothing");
    }
    int start = code.size();
    boolean takesText = atom();
    if (!seesRepeat()) {
      return takesText;
    }
    int sign = source.takeByte();
    if (sign != '?' && !takesText) {
      throw source.error("*+ operand could be empty");
    }
    if (seesRepeat()) {
      throw source.error("nested *?+");
    }
    int least = sign == '+' ? 1 : 0;
    int most = sign == '?' ? 1 : Instruction.ENDLESS;
    code.repeat(start, least, most, false, takesText);
    return least > 0;
  }

  private boolean seesRepeat() {
    return source.sees('*') || source.sees('+') || source.sees('?');
  }

  private boolean atom() {
    if (source.accept('(')) {
      return group();
    }
    if (anchor('^', Op.TEXT_START)
        || anchor('$', Op.TEXT_END)
        || anchor('<', Op.WORD_START)
        || anchor('>', Op.WORD_END)) {
      return false;
    }
    code.add(new Instruction(oneByte()));
    return true;
  }

  private boolean group() {
    int number = ++groups;
    if (number > MAX_GROUPS) {
      throw source.error("too many ()");
    }
    code.add(Op.SAVE, 2 * number);
    boolean takesText = alternatives();
    if (!source.accept(')')) {
      throw source.error("unmatched ()");
    }
    code.add(Op.SAVE, 2 * number + 1);
    return takesText;
  }

  /** Compiles an anchor if its sign comes next, and tells whether it did. */
  private boolean anchor(char sign, Op test) {
    boolean found = source.accept(sign);
    if (found) {
      code.add(test);
    }
    return found;
  }

  private CharacterSet oneByte() {
    if (source.accept('[')) {
      return set();
    }
    if (source.accept('.')) {
      return new CharacterSet(false).invert();
    }
    if (source.sees(']')) {
      throw source.error("unexpected ]");
    }
    int literal = source.takeByte();
    return new CharacterSet(false).add(literal, literal);
  }

  private CharacterSet set() {
    CharacterSet set = new CharacterSet(false);
    boolean negated = source.accept('^');
    // The first symbol is a member even if it is "]" or "-".
    int previous = member();
    set.add(previous, previous);
    while (!source.accept(']')) {
      int member = member();
      if (member == '-' && !source.sees(']')) {
        member = member();
        if (member < previous) {
          throw source.error("invalid [] range");
        }
        set.add(previous, member);
      } else {
        set.add(member, member);
      }
      previous = member;
    }
    return negated ? set.invert() : set;
  }

  private int member() {
    if (source.atEnd()) {
      throw source.error("unmatched []");
    }
    return source.takeByte();
  }

  private static LpcError tooBig() {
    return new LpcError("regexp too big\n");
  }
}
