package org.lpc2jvm.runtime.internal.efun.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;

/** Turning {@code %^} colour codes into what a terminal understands. */
public final class ColourEfuns implements EfunPackage {
  private static final String REPLACE_APPLY = "terminal_colour_replace";
  private static final LpcString MARK = LpcString.of("%^");
  private static final LpcString RESET = LpcString.of("RESET");
  private static final LpcString DEFAULT_RESET = LpcString.of("\033[49;49m\033[0;10m");

  /**
   * A stretch of the result.
   *
   * @param code whether it stands for a code, and so takes no room on the screen
   */
  record Piece(LpcString text, boolean code) {}

  @Efun(
      value = "string terminal_colour(string text, mapping codes, int width = 0, int indent = 0)",
      doc =
          "Cuts the text at each `%^` and replaces the pieces that are keys of `codes`, after"
              + " offering each to this object's `terminal_colour_replace`. A width wraps the text,"
              + " indenting later lines and carrying colours over; a negative one also pads the"
              + " lines.",
      in = "contrib")
  public static LpcString terminalColour(
      Machine machine, LpcString text, LpcMapping codes, long width, long indent) {
    if (width == 0 && text.indexOf(MARK, 0) < 0) {
      return text;
    }
    if (hasOnlyMarks(text)) {
      return LpcString.EMPTY;
    }
    LpcString reset = resetIn(machine, codes);
    List<Piece> pieces = translate(machine, text, codes);
    if (width != 0) {
      return ColourLayout.wrap(machine, pieces, reset, width, indent);
    }
    StringMaker out = new StringMaker(machine.limits().string(), 2 * text.byteLength());
    for (Piece piece : pieces) {
      out.add(piece.text);
    }
    return out.build();
  }

  private static boolean hasOnlyMarks(LpcString text) {
    int at = 0;
    while (text.matchesAt(at, MARK)) {
      at += MARK.byteLength();
    }
    return at > 0 && at == text.byteLength();
  }

  /** As in FluffOS, a mapping that cannot reset the colours is given the way to. */
  private static LpcString resetIn(Machine machine, LpcMapping codes) {
    if (codes.get(RESET) instanceof LpcString reset && !reset.isEmpty()) {
      return reset;
    }
    codes.put(RESET, DEFAULT_RESET, machine.limits().mapping());
    return DEFAULT_RESET;
  }

  private static List<Piece> translate(Machine machine, LpcString text, LpcMapping codes) {
    LpcObject caller = machine.current();
    boolean asksCaller = caller.program().find(REPLACE_APPLY) != null;
    List<Piece> pieces = new ArrayList<>();
    int start = 0;
    do {
      int mark = text.indexOf(MARK, start);
      int end = mark < 0 ? text.byteLength() : mark;
      if (end > start || text.isEmpty()) {
        // Only a part that LPC is given can outlive this call, and keep the whole text alive.
        LpcString part = asksCaller ? text.substring(start, end) : text.share(start, end);
        LpcString replaced =
            asksCaller && ask(machine, caller, part) instanceof LpcString answer ? answer : null;
        LpcString key = replaced == null ? part : replaced;
        pieces.add(
            codes.get(key) instanceof LpcString code
                ? new Piece(code, true)
                : new Piece(key, replaced != null));
      }
      start = end + MARK.byteLength();
    } while (start < text.byteLength());
    return pieces;
  }

  private static @Nullable Object ask(Machine machine, LpcObject caller, LpcString part) {
    machine.poll();
    return machine.safely(() -> Calls.apply(machine, caller, REPLACE_APPLY, Origin.EFUN, part));
  }
}
