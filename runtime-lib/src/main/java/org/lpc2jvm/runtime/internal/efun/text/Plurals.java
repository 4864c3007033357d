package org.lpc2jvm.runtime.internal.efun.text;

import java.util.HashMap;
import java.util.Map;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** English plurals, as mudlibs have come to expect them. A few verbs are among the exceptions. */
final class Plurals {
  private static final LpcString OF = LpcString.of(" of ");

  /** How many bytes a word loses from its end, and what it gains there. */
  private record Change(int dropped, LpcString added) {
    Change(String ending, String replacement) {
      this(ending.length(), LpcString.of(replacement));
    }
  }

  private static final Change ADD_S = new Change("", "s");
  private static final Change ADD_ES = new Change("", "es");
  private static final Map<LpcString, Change> EXCEPTIONS = exceptions();

  private Plurals() {}

  /** Drops an article, and changes the last word before any "of". */
  static LpcString ofPhrase(Machine machine, LpcString phrase) {
    int of = phrase.indexOf(OF, 0);
    int end = of < 0 ? phrase.byteLength() : of;
    int start = articleEnd(phrase, end);
    int word = end;
    while (word > start && phrase.byteAt(word - 1) != ' ') {
      word--;
    }
    LpcString last = phrase.substring(word, end);
    Change exception = EXCEPTIONS.get(StringEfuns.lowerCase(last));
    Change change =
        exception != null
            ? exception
            : byEnding(
                byteFrom(phrase, start, end - 3),
                byteFrom(phrase, start, end - 2),
                byteFrom(phrase, start, end - 1));
    return new StringMaker(
            machine.limits().string(), phrase.byteLength() + change.added.byteLength())
        .add(phrase, start, end - change.dropped)
        .add(change.added)
        .add(phrase, end, phrase.byteLength())
        .build();
  }

  private static int articleEnd(LpcString phrase, int end) {
    if (Ascii.toLower(Ascii.peek(phrase, 0)) != 'a') {
      return 0;
    }
    if (Ascii.peek(phrase, 1) == ' ') {
      return Math.min(2, end);
    }
    return end > 2 && phrase.byteAt(1) == 'n' && phrase.byteAt(2) == ' ' ? 3 : 0;
  }

  /** The byte at an offset, or 0 if that is before {@code start}. */
  private static int byteFrom(LpcString phrase, int start, int at) {
    return at < start ? 0 : phrase.byteAt(at);
  }

  private static Change byEnding(int third, int before, int last) {
    int folded = Ascii.toLower(before);
    boolean vowel = "aeiou".indexOf(before) >= 0;
    return switch (Ascii.toLower(last)) {
      case 'e' -> folded == 'f' ? new Change("fe", "ves") : ADD_S;
      case 'f' -> folded == 'e' || folded == 'f' ? ADD_S : new Change("f", "ves");
      case 'h' -> before == 'c' || before == 's' ? ADD_ES : ADD_S;
      case 'n' -> before == 'a' && third == 'm' ? new Change("an", "en") : ADD_S;
      case 'o' -> before == 0 || before == 'o' ? ADD_S : ADD_ES;
      case 's' ->
          switch (before) {
            case 'i' -> new Change("is", "es");
            case 'u' -> new Change("us", "i");
            default -> vowel ? new Change("", "ses") : ADD_ES;
          };
      case 'x' -> ADD_ES;
      case 'y' -> before == 0 || vowel ? ADD_S : new Change("y", "ies");
      case 'z' -> vowel ? new Change("", "zes") : ADD_ES;
      default -> ADD_S;
    };
  }

  private static Map<LpcString, Change> exceptions() {
    Map<LpcString, Change> table = new HashMap<>();
    put(table, "", "", "deer fish glasses mackerel moose pants remains sheep");
    put(table, "", "s", "cliff dynamo fife giraffe human lotus mech roof safe shaman talisman");
    put(table, "", "es", "bonus bus do go marquis penis virus");
    put(table, "", "en", "ox vax");
    put(table, "", "ren", "child");
    put(table, "um", "a", "datum forum");
    put(table, "ouse", "ice", "louse mouse");
    put(table, "are", "is", "are");
    put(table, "e", "ce", "die");
    put(table, "oot", "eet", "foot");
    put(table, "oose", "eese", "goose");
    put(table, "ve", "s", "have");
    put(table, "ex", "ices", "index");
    put(table, "x", "ces", "matrix");
    put(table, "x", "ges", "sphinx");
    put(table, "ff", "ves", "staff");
    put(table, "f", "ves", "thief");
    put(table, "ooth", "eeth", "tooth");
    put(table, "as", "ere", "was");
    return Map.copyOf(table);
  }

  private static void put(
      Map<LpcString, Change> table, String ending, String replacement, String words) {
    for (String word : words.split(" ", -1)) {
      table.put(LpcString.of(word), new Change(ending, replacement));
    }
  }
}
