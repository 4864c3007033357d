package org.lpc2jvm.runtime.internal.efun.format;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.UnicodeSet;
import org.lpc2jvm.runtime.internal.value.Icu;

/** Writes {@code line-breaks.txt} from ICU's data. */
final class LineClassGenerator {
  private final UnicodeSet eastAsian = new UnicodeSet("[[:ea=W:][:ea=F:][:ea=H:]]");
  private final UnicodeSet marks = new UnicodeSet("[[:Mn:][:Mc:]]");

  /** Prints the table. */
  public static void main(String[] arguments) {
    System.out.print(new LineClassGenerator().table());
  }

  String table() {
    return Icu.table(getClass(), "line class", code -> line(code).name());
  }

  private LineClass line(int code) {
    if (code == 0x2010) {
      return LineClass.HYPHEN;
    }
    if (!UCharacter.isDefined(code)
        && UCharacter.hasBinaryProperty(code, UProperty.EXTENDED_PICTOGRAPHIC)) {
      return LineClass.RESERVED_EMOJI;
    }
    String name = Icu.shortName(code, UProperty.LINE_BREAK);
    return switch (name) {
      case "AI", "SG", "XX" -> LineClass.AL;
      case "SA" -> marks.contains(code) ? LineClass.CM : LineClass.AL;
      case "CJ" -> LineClass.NS;
      case "NL" -> LineClass.BK;
      case "OP" -> eastAsian.contains(code) ? LineClass.OP_WIDE : LineClass.OP;
      default -> LineClass.valueOf(name);
    };
  }
}
