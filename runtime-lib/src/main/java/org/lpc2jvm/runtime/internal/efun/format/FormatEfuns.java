package org.lpc2jvm.runtime.internal.efun.format;

import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.user.Messages;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Formatting text, and measuring it for a terminal. */
public final class FormatEfuns implements EfunPackage {

  @Efun(
      value = "string sprintf(string format, mixed arguments...)",
      doc =
          "The format with each directive replaced by an argument. The types are `s d i c o x X f"
              + " g` and `O` for any value. Before one may come a width, `.precision`, `:both` (`*`"
              + " takes the number from an argument), `-` left, `|` centred, `'text'` padding, `+`"
              + " or space for a sign, `=` wrapped column, `#` table and `@` for each item of an"
              + " array.")
  public static LpcString sprintf(Machine machine, LpcString format, Object[] arguments) {
    return Sprintf.format(machine, format, arguments);
  }

  @Efun(
      value = "void printf(string format, mixed arguments...)",
      doc = "Sends what `sprintf` gives to `this_player()`, or to the console if there is none.")
  public static void printf(Machine machine, LpcString format, Object[] arguments) {
    Messages.tell(machine, machine.player(), Sprintf.format(machine, format, arguments));
  }

  @Efun(value = "int strwidth(string text)", doc = "How many columns the text takes on a terminal.")
  public static long strwidth(Machine machine, LpcString text) {
    return Ruler.of(machine).width(text, 0, text.byteLength());
  }
}
