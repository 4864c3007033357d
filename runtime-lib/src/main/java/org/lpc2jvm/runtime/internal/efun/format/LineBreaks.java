package org.lpc2jvm.runtime.internal.efun.format;

import static org.lpc2jvm.runtime.internal.efun.format.LineClass.AL;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.B2;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.BA;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.BB;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.BK;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.CB;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.CL;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.CM;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.CP;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.CR;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.EB;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.EM;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.EX;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.GL;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.H2;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.H3;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.HL;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.HY;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.HYPHEN;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.ID;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.IS;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.JL;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.JT;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.JV;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.LF;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.NU;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.OP;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.OP_WIDE;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.PO;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.PR;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.QU;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.RESERVED_EMOJI;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.RI;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.SP;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.SY;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.WJ;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.ZW;
import static org.lpc2jvm.runtime.internal.efun.format.LineClass.ZWJ;

import org.lpc2jvm.runtime.internal.value.CodePointTable;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Utf8;

/**
 * Walks the places where UAX #14 lets a line of UTF-8 end, with ICU's tailoring of numbers and
 * hyphens. The comments name the standard's rules.
 */
final class LineBreaks {
  /** How much of a number such as {@code $(12.50)} has been seen. */
  private enum Numeral {
    NONE,
    DIGITS,
    CLOSED
  }

  /** Read when text beyond ASCII is first wrapped. */
  static final class Classes {
    static final CodePointTable<LineClass> TABLE =
        new CodePointTable<>(LineBreaks.class, "line-breaks.txt", LineClass::valueOf);

    private Classes() {}
  }

  private final LpcString text;
  private int at;

  /** The last class, not counting combining marks. */
  private LineClass before = BK;

  private LineClass beforeSpaces = BK;
  private Numeral numeral = Numeral.NONE;
  private boolean afterJoiner;
  private boolean halfFlag;

  /** Whether {@code before} is a hyphen that starts a word. */
  private boolean leadingHyphen;

  /** Whether {@code before} is a dash after a Hebrew letter. */
  private boolean hebrewDash;

  /** Starts at a byte offset, as if no text came before it. */
  LineBreaks(LpcString text, int from) {
    this.text = text;
    this.at = from;
  }

  /** The byte offset of the next break. The end of the text is one, and is then repeated. */
  int next() {
    int start = at;
    while (at < text.byteLength()) {
      int codePoint = Utf8.codePointAt(text, at);
      int end = at + Utf8.lengthOf(codePoint);
      LineClass found = classOf(codePoint);
      boolean mark = found == CM || found == ZWJ;
      if (!mark || at == start || before == SP || before == ZW || endsLine(before)) {
        LineClass after = mark ? AL : found;
        if (at > start && breaksBefore(after, end)) {
          return at;
        }
        accept(after, at == start);
      }
      afterJoiner = found == ZWJ;
      at = end;
    }
    return at;
  }

  private void accept(LineClass after, boolean first) {
    leadingHyphen = first && (after == HY || after == HYPHEN);
    hebrewDash = before == HL && (after == HY || after == BA || after == HYPHEN);
    halfFlag = after == RI && (first || !halfFlag);
    boolean digits = numeral == Numeral.DIGITS;
    numeral =
        switch (after) {
          case NU -> Numeral.DIGITS;
          case SY, IS -> digits ? Numeral.DIGITS : Numeral.NONE;
          case CL, CP -> digits ? Numeral.CLOSED : Numeral.NONE;
          default -> Numeral.NONE;
        };
    before = after;
    if (after != SP || first) {
      beforeSpaces = after;
    }
  }

  /** LB4 to LB18: the rules that look through spaces. */
  private boolean breaksBefore(LineClass after, int end) {
    if (endsLine(before)) {
      return before != CR || after != LF;
    }
    if (endsLine(after) || after == SP || after == ZW) {
      return false;
    }
    if (beforeSpaces == ZW) {
      return true;
    }
    if (afterJoiner || before == WJ || before == GL || opens(beforeSpaces)) {
      return false;
    }
    boolean held =
        switch (after) {
          case WJ, CL, CP, EX, SY -> true;
          case GL -> before != SP && before != BA && before != HY && before != HYPHEN;
          case IS -> before != SP || classAt(end) != NU;
          case OP, OP_WIDE -> beforeSpaces == QU;
          case NS -> beforeSpaces == CL || beforeSpaces == CP;
          case B2 -> beforeSpaces == B2;
          default -> false;
        };
    return !held && (before == SP || !adjoins(after, end));
  }

  /** LB19 to LB30b: the rules for neighbours. */
  private boolean adjoins(LineClass after, int end) {
    if (before == QU || after == QU) {
      return true;
    }
    if (before == CB || after == CB) {
      return false;
    }
    if (before == BB || hebrewDash || (leadingHyphen && after == AL)) {
      return true;
    }
    boolean word = before == AL || before == HL || before == NU;
    boolean affix = before == PR || before == PO;
    return switch (after) {
      case BA, HYPHEN, HY, NS, IN -> true;
      case AL, HL -> word || affix || before == IS || before == CP || (before == SY && after == HL);
      case NU ->
          word
              || affix
              || before == IS
              || before == CP
              || before == HY
              || numeral == Numeral.DIGITS;
      case PR -> word || numeral != Numeral.NONE;
      case PO -> word || numeral != Numeral.NONE || isIdeograph(before) || isHangul(before);
      case OP, OP_WIDE -> (word && after == OP) || (affix && startsNumber(end));
      case ID, RESERVED_EMOJI, EB -> before == PR;
      case EM -> before == PR || before == EB || before == RESERVED_EMOJI;
      case JL, H2, H3 -> before == PR || before == JL;
      case JV -> before == PR || before == JL || before == JV || before == H2;
      case JT -> before == PR || (isHangul(before) && before != JL);
      case RI -> halfFlag;
      default -> false;
    };
  }

  private boolean startsNumber(int from) {
    int start = skipMarks(from);
    if (classAt(start) == IS) {
      return classAt(start + Utf8.lengthOf(Utf8.codePointAt(text, start))) == NU;
    }
    return classAt(start) == NU;
  }

  /** The class of the first code point at or after an offset that is no combining mark. */
  private LineClass classAt(int from) {
    int start = skipMarks(from);
    return start < text.byteLength() ? classOf(Utf8.codePointAt(text, start)) : BK;
  }

  private int skipMarks(int from) {
    int start = from;
    while (start < text.byteLength()) {
      int codePoint = Utf8.codePointAt(text, start);
      if (classOf(codePoint) != CM && classOf(codePoint) != ZWJ) {
        break;
      }
      start += Utf8.lengthOf(codePoint);
    }
    return start;
  }

  private static boolean endsLine(LineClass kind) {
    return kind == BK || kind == CR || kind == LF;
  }

  private static boolean opens(LineClass kind) {
    return kind == OP || kind == OP_WIDE;
  }

  private static boolean isIdeograph(LineClass kind) {
    return kind == ID || kind == RESERVED_EMOJI || kind == EB || kind == EM;
  }

  private static boolean isHangul(LineClass kind) {
    return kind == JL || kind == JV || kind == JT || kind == H2 || kind == H3;
  }

  /** ASCII is answered here, so that English text never loads the table. */
  private static LineClass classOf(int codePoint) {
    if (codePoint >= 0x80) {
      return Classes.TABLE.of(codePoint);
    }
    return switch (codePoint) {
      case '\t', '|' -> BA;
      case '\n' -> LF;
      case 0x0B, '\f' -> BK;
      case '\r' -> CR;
      case ' ' -> SP;
      case '!', '?' -> EX;
      case '"', '\'' -> QU;
      case '$', '+', '\\' -> PR;
      case '%' -> PO;
      case '(', '[', '{' -> OP;
      case ')', ']' -> CP;
      case '}' -> CL;
      case ',', '.', ':', ';' -> IS;
      case '-' -> HY;
      case '/' -> SY;
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> NU;
      default -> codePoint < ' ' || codePoint == 0x7F ? CM : AL;
    };
  }
}
