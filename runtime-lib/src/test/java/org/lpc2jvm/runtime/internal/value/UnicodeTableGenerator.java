package org.lpc2jvm.runtime.internal.value;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.UnicodeSet;

/** Writes {@code unicode.txt} from ICU's data. */
final class UnicodeTableGenerator {
  private static final String LINKING_SCRIPTS =
      "[[:Beng:][:Deva:][:Gujr:][:Mlym:][:Orya:][:Telu:]]";

  private final UnicodeSet viramas = new UnicodeSet("[" + LINKING_SCRIPTS + "&[:InSC=Virama:]]");
  private final UnicodeSet consonants =
      new UnicodeSet("[" + LINKING_SCRIPTS + "&[:InSC=Consonant:]]");
  private final UnicodeSet invisible =
      new UnicodeSet("[[:Cc:][:Cf:][:Cs:][:Zl:][:Zp:][:M:][:hst=V:][:hst=T:]]");
  private final UnicodeSet wide = new UnicodeSet("[[:ea=W:][:ea=F:]]");

  /** Prints the table. */
  public static void main(String[] arguments) {
    System.out.print(new UnicodeTableGenerator().table());
  }

  String table() {
    return Icu.table(
        getClass(),
        "width (- if unassigned), grapheme class",
        code -> width(code) + " " + grapheme(code));
  }

  private String width(int code) {
    if (!UCharacter.isDefined(code)) {
      return "-";
    }
    if (invisible.contains(code)) {
      return "0";
    }
    return wide.contains(code) ? "2" : "1";
  }

  private GraphemeClass grapheme(int code) {
    if (viramas.contains(code)) {
      return GraphemeClass.VIRAMA;
    }
    if (consonants.contains(code)) {
      return GraphemeClass.CONSONANT;
    }
    if (UCharacter.hasBinaryProperty(code, UProperty.EXTENDED_PICTOGRAPHIC)) {
      return GraphemeClass.PICTOGRAPH;
    }
    String name = Icu.shortName(code, UProperty.GRAPHEME_CLUSTER_BREAK);
    return switch (name) {
      case "XX" -> GraphemeClass.OTHER;
      case "CN", "CR", "LF" -> GraphemeClass.CONTROL;
      case "EX" ->
          UCharacter.getCombiningClass(code) == 0 ? GraphemeClass.EXTEND : GraphemeClass.COMBINING;
      case "SM" -> GraphemeClass.SPACING_MARK;
      case "PP" -> GraphemeClass.PREPEND;
      case "RI" -> GraphemeClass.REGIONAL;
      default -> GraphemeClass.valueOf(name);
    };
  }
}
