package org.lpc2jvm.runtime.internal.efun.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.regex.Instruction.Op;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcString;

/**
 * Compiles PCRE's syntax to a {@link Regex}. The methods that parse a part give the number of
 * characters that it takes, or {@link #VARIABLE}.
 */
final class PcreParser {
  private static final int VARIABLE = -1;
  private static final int MAX_NESTING = 250;
  private static final int MAX_REPEAT = 65535;
  private static final int MAX_PATTERN = 1 << 16;
  private static final String TOO_LARGE = "regular expression is too large";

  /** A compiled pattern, with the name of each group that has one. */
  record Compiled(Regex regex, Map<Integer, String> names) {}

  private enum Branches {
    PLAIN,
    LOOKING_BEHIND,
    SHARING_NUMBERS
  }

  private record Bounds(int least, int most) {}

  private final PcreSource source;
  private final PcreCharacters characters;
  private final PcreGroups groups;
  private final RegexCode code;
  private int nesting;

  private PcreParser(PcreSource source, @Nullable PcreGroups all) {
    this.source = source;
    this.characters = new PcreCharacters(source);
    this.groups = new PcreGroups(source, all);
    this.code = new RegexCode(() -> source.error(TOO_LARGE));
  }

  static Compiled compile(LpcString pattern, int options, boolean utf8) {
    PcreParser first = new PcreParser(new PcreSource(pattern, options, utf8), null);
    if (pattern.byteLength() > MAX_PATTERN) {
      throw first.source.error(TOO_LARGE);
    }
    Compiled compiled = first.parse();
    // A reference may come before its group, so it is resolved on a second reading.
    return first.groups.isReferredTo()
        ? new PcreParser(new PcreSource(pattern, options, utf8), first.groups).parse()
        : compiled;
  }

  private Compiled parse() {
    if (!source.accept("(*UTF8)")) {
      source.accept("(*UTF)");
    }
    alternatives(Branches.PLAIN);
    if (source.peek() != PcreSource.END) {
      throw source.error("unmatched parentheses");
    }
    return new Compiled(code.finish(groups.count(), source.utf8), groups.names);
  }

  private int alternatives(Branches kind) {
    List<Integer> exits = new ArrayList<>();
    int firstGroup = groups.latest;
    int lastGroup = firstGroup;
    int width = 0;
    while (true) {
      int start = code.size();
      int taken = sequence();
      width = exits.isEmpty() || taken == width ? taken : VARIABLE;
      lastGroup = Math.max(lastGroup, groups.latest);
      if (kind == Branches.LOOKING_BEHIND) {
        if (taken == VARIABLE) {
          throw source.error("lookbehind assertion is not fixed length");
        }
        code.insert(start, Op.BACK, taken);
      }
      if (!source.accept("|")) {
        break;
      }
      exits.add(code.endAlternative(start));
      groups.latest = kind == Branches.SHARING_NUMBERS ? firstGroup : lastGroup;
    }
    exits.forEach(code::land);
    groups.latest = lastGroup;
    return width;
  }

  private int sequence() {
    int width = 0;
    source.skipIgnored();
    while (source.peek() != PcreSource.END && !source.sees("|") && !source.sees(")")) {
      int taken = repetition();
      width = width == VARIABLE || taken == VARIABLE ? VARIABLE : capped((long) width + taken);
      source.skipIgnored();
    }
    return width;
  }

  private int repetition() {
    if (bounds() != null) {
      throw source.errorAt(source.at - 1, "nothing to repeat");
    }
    int start = code.size();
    int width = atom();
    source.skipIgnored();
    for (Bounds bounds = bounds(); bounds != null; bounds = source.sees("{") ? bounds() : null) {
      boolean possessive = source.accept("+");
      boolean lazy = !possessive && source.accept("?") != source.has(PcreSource.UNGREEDY);
      code.repeat(start, bounds.least, bounds.most, lazy, width > 0);
      if (possessive) {
        code.makeAtomic(start);
      }
      boolean fixed = width == 0 || (width > 0 && bounds.least == bounds.most);
      width = fixed ? capped((long) width * bounds.least) : VARIABLE;
    }
    return width;
  }

  private static int capped(long width) {
    return width > Integer.MAX_VALUE ? VARIABLE : (int) width;
  }

  /** Reads a quantifier, if one comes next. A brace that starts none is plain text. */
  private @Nullable Bounds bounds() {
    if (source.sees("*") || source.sees("+") || source.sees("?")) {
      int sign = source.next();
      return new Bounds(sign == '+' ? 1 : 0, sign == '?' ? 1 : Instruction.ENDLESS);
    }
    int start = source.at;
    int least = source.accept("{") ? source.number(10, Integer.MAX_VALUE) : -1;
    int most = least >= 0 && source.accept(",") ? source.number(10, Integer.MAX_VALUE) : least;
    if (least < 0 || !source.accept("}")) {
      source.at = start;
      return null;
    }
    if (least > MAX_REPEAT || most > MAX_REPEAT) {
      throw source.errorAt(source.at - 1, "number too big in {} quantifier");
    }
    if (most >= 0 && most < least) {
      throw source.errorAt(source.at - 1, "numbers out of order in {} quantifier");
    }
    return new Bounds(least, most < 0 ? Instruction.ENDLESS : most);
  }

  private int atom() {
    boolean multiline = source.has(PcreSource.MULTILINE);
    if (source.accept("(")) {
      return parenthesised();
    }
    if (source.accept("^")) {
      code.add(multiline ? Op.LINE_START : Op.TEXT_START);
      return 0;
    }
    if (source.accept("$")) {
      code.add(multiline ? Op.LINE_END : Op.LAST_LINE_END);
      return 0;
    }
    if (source.sees("\\") && escapedAnchor()) {
      return 0;
    }
    if (source.sees("\\") && escapedRun()) {
      return VARIABLE;
    }
    code.add(new Instruction(characters.read()));
    return 1;
  }

  private boolean escapedAnchor() {
    Op anchor =
        switch (source.peek(1)) {
          case 'A' -> Op.TEXT_START;
          case 'z' -> Op.TEXT_END;
          case 'Z' -> Op.LAST_LINE_END;
          case 'G' -> Op.SEARCH_START;
          case 'b' -> Op.WORD_EDGE;
          case 'B' -> Op.NO_WORD_EDGE;
          case 'K' -> Op.SAVE;
          default -> null;
        };
    if (anchor != null) {
      source.at += 2;
      code.add(anchor);
    }
    return anchor != null;
  }

  /** Parses an escape that can take several characters, if one comes next. */
  private boolean escapedRun() {
    if (source.accept("\\X")) {
      code.add(Op.GRAPHEME);
    } else if (source.accept("\\R")) {
      newline();
    } else if (source.accept("\\g<") || source.accept("\\g'")) {
      code.add(Op.CALL, groups.readReference(closer()));
    } else if (source.accept("\\g{")
        || source.accept("\\k{")
        || source.accept("\\k<")
        || source.accept("\\k'")) {
      backReference(groups.readReference(closer()));
    } else if (source.accept("\\g")) {
      backReference(groups.readReference(""));
    } else {
      return numberedReference();
    }
    return true;
  }

  /** What closes the bracket or quote that was just read. */
  private String closer() {
    return switch (source.peek(-1)) {
      case '<' -> ">";
      case '{' -> "}";
      default -> "'";
    };
  }

  /** A number that is too high to be a group's is an octal code instead. */
  private boolean numberedReference() {
    int start = source.at++;
    int number = source.peek() == '0' ? -1 : source.number(10, Integer.MAX_VALUE);
    if (number < 0 || (number >= 8 && number > groups.latest)) {
      source.at = start;
      return false;
    }
    backReference(groups.checked(number));
    return true;
  }

  private void backReference(int group) {
    code.add(source.has(PcreSource.CASELESS) ? Op.SAME_IN_ANY_CASE : Op.SAME, group);
  }

  private void newline() {
    int start = code.size();
    code.add(new Instruction(new CharacterSet(source.utf8).add('\r', '\r')));
    code.add(new Instruction(new CharacterSet(source.utf8).add('\n', '\n')));
    int exit = code.endAlternative(start);
    code.add(new Instruction(new CharacterSet(source.utf8).add(PcreCharacters::isVerticalSpace)));
    code.land(exit);
    code.makeAtomic(start);
  }

  private int parenthesised() {
    if (source.accept("*FAIL)") || source.accept("*F)")) {
      code.add(Op.FAIL);
      return 0;
    }
    if (source.sees("*") && Ascii.isUpper(source.peek(1))) {
      throw source.error("(*VERB) not recognized or malformed");
    }
    if (!source.accept("?")) {
      return capture(groups.open());
    }
    if (assertion()) {
      return 0;
    }
    if (source.accept("<") || source.accept("P<") || source.accept("'")) {
      return capture(groups.openNamed(closer()));
    }
    if (source.accept("|")) {
      return body(Branches.SHARING_NUMBERS);
    }
    if (source.accept(">")) {
      int start = code.size();
      int width = body(Branches.PLAIN);
      code.makeAtomic(start);
      return width;
    }
    if (source.accept("(")) {
      return conditional();
    }
    return reference() ? VARIABLE : withOptions();
  }

  private boolean assertion() {
    boolean behind = source.accept("<=") || source.accept("<!");
    if (!behind && !source.accept("=") && !source.accept("!")) {
      return false;
    }
    boolean negative = source.peek(-1) == '!';
    int start = code.size();
    body(behind ? Branches.LOOKING_BEHIND : Branches.PLAIN);
    code.makeAssertion(start, negative);
    return true;
  }

  private boolean reference() {
    boolean numbered = Ascii.isDigit(source.peek(source.sees("-") || source.sees("+") ? 1 : 0));
    if (source.accept("P=")) {
      backReference(groups.readReference(")"));
    } else if (source.accept("R)")) {
      code.add(Op.CALL, 0);
    } else if (numbered || source.accept("&") || source.accept("P>")) {
      code.add(Op.CALL, groups.readReference(")"));
    } else {
      return false;
    }
    return true;
  }

  /** {@code (?i)}, which lasts to the end of the enclosing group, or {@code (?i:...)}. */
  private int withOptions() {
    int outer = source.options;
    boolean on = true;
    while (!source.sees(":") && !source.sees(")")) {
      on &= !source.accept("-");
      int option =
          switch (source.peek()) {
            case 'i' -> PcreSource.CASELESS;
            case 'm' -> PcreSource.MULTILINE;
            case 's' -> PcreSource.DOT_ALL;
            case 'x' -> PcreSource.EXTENDED;
            case 'U' -> PcreSource.UNGREEDY;
            case 'J' -> PcreSource.DUPLICATE_NAMES;
            default -> throw source.error("unrecognized character after (? or (?-");
          };
      source.next();
      source.options = on ? source.options | option : source.options & ~option;
    }
    if (source.next() == ')') {
      return 0;
    }
    int width = body(Branches.PLAIN);
    source.options = outer;
    return width;
  }

  private int conditional() {
    int outer = enter();
    int start = code.size();
    condition();
    int mark = code.newMark();
    code.add(Op.CUT, mark);
    int width = sequence();
    int exit = code.endAlternative(start);
    int otherWidth = source.accept("|") ? sequence() : 0;
    code.land(exit);
    code.insert(start, Op.MARK, mark);
    if (source.sees("|")) {
      throw source.error("conditional group contains more than two branches");
    }
    leave(outer);
    return width == otherWidth ? width : VARIABLE;
  }

  private void condition() {
    if (source.accept("?")) {
      if (!assertion()) {
        throw source.error("assertion expected after (?( or (?(?C)");
      }
    } else if (source.accept("DEFINE)")) {
      code.add(Op.FAIL);
    } else if (source.accept("R)")) {
      code.add(Op.IF_CALLED);
    } else {
      boolean quoted = source.accept("<") || source.accept("'");
      code.add(Op.IF_GROUP, groups.readReference(quoted ? closer() + ")" : ")"));
    }
  }

  private int capture(int group) {
    code.add(Op.SAVE, 2 * group);
    int width = body(Branches.PLAIN);
    code.add(Op.SAVE, 2 * group + 1);
    return width;
  }

  /** Parses the inside of a group, and its closing bracket. */
  private int body(Branches kind) {
    int outer = enter();
    int width = alternatives(kind);
    leave(outer);
    return width;
  }

  /** Gives the options to put back at the end of the group. */
  private int enter() {
    if (++nesting > MAX_NESTING) {
      throw source.error("parentheses are too deeply nested");
    }
    return source.options;
  }

  private void leave(int outerOptions) {
    source.expect(")", "missing )");
    source.options = outerOptions;
    nesting--;
  }
}
