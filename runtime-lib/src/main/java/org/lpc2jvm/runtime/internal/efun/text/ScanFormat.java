package org.lpc2jvm.runtime.internal.efun.text;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.runtime.internal.efun.ParseCache;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** A parsed format of {@code sscanf}. */
final class ScanFormat {
  private static final WorldLocal<Cache> CACHE = new WorldLocal<>(unused -> new Cache());

  private static final String ENDS_IN_PERCENT = "Format string cannot end in '%' in sscanf()\n";

  enum Kind {
    /** Text that the input must have. */
    LITERAL,
    /** {@code %%}. */
    PERCENT,
    STRING,
    DECIMAL,
    HEXADECIMAL,
    FLOAT,
    REGEX,
    /** A mistake, which is an error only if matching gets this far. */
    FAULT
  }

  /**
   * One part of a format.
   *
   * @param assigns false for a directive with a star, and for what is no directive
   * @param text the literal, the regular expression or the error message
   */
  record Step(Kind kind, boolean assigns, LpcString text) {}

  final Step[] steps;

  private ScanFormat(Step[] steps) {
    this.steps = steps;
  }

  static ScanFormat of(Machine machine, LpcString source) {
    return CACHE.get(machine).get(source);
  }

  private static ScanFormat parse(LpcString source) {
    List<Step> steps = new ArrayList<>();
    int at = 0;
    while (at < source.byteLength()) {
      int percent = source.indexOf('%', at);
      if (percent == at) {
        at = parseDirective(source, at + 1, steps);
      } else {
        int end = percent < 0 ? source.byteLength() : percent;
        steps.add(new Step(Kind.LITERAL, false, source.substring(at, end)));
        at = end;
      }
    }
    return new ScanFormat(steps.toArray(new Step[0]));
  }

  private static int parseDirective(LpcString source, int from, List<Step> steps) {
    boolean afterString = !steps.isEmpty() && steps.get(steps.size() - 1).kind == Kind.STRING;
    boolean assigns = Ascii.peek(source, from) != '*';
    int at = assigns ? from : from + 1;
    int letter = Ascii.peek(source, at);
    int end = letter == '(' ? closingBracket(source, at + 1) : at;
    Step step =
        switch (letter) {
          case 'd' -> new Step(Kind.DECIMAL, assigns, LpcString.EMPTY);
          case 'x' -> new Step(Kind.HEXADECIMAL, assigns, LpcString.EMPTY);
          case 'f' -> new Step(Kind.FLOAT, assigns, LpcString.EMPTY);
          case 's' ->
              afterString
                  ? fault(assigns, "Illegal to have 2 adjacent %s's in format string in sscanf()\n")
                  : new Step(Kind.STRING, assigns, LpcString.EMPTY);
          case '(' ->
              end < 0
                  ? badRegex(assigns, source.substring(at + 1, source.byteLength()), afterString)
                  : new Step(Kind.REGEX, assigns, source.substring(at + 1, end));
          case 0 ->
              afterString
                  ? fault(assigns, "Format string can't end in '%'.\n")
                  : fault(false, ENDS_IN_PERCENT);
          default ->
              letter == '%' && (assigns || afterString)
                  ? new Step(Kind.PERCENT, false, source.substring(at, at + 1))
                  : fault(
                      assigns,
                      "Bad type : '%"
                          + source.substring(at, at + 1)
                          + "' in sscanf() format string\n");
        };
    steps.add(step);
    return step.kind == Kind.FAULT ? source.byteLength() : end + 1;
  }

  private static Step badRegex(boolean assigns, LpcString rest, boolean afterString) {
    return fault(
        assigns,
        "Bad regexp format"
            + (afterString ? " " : "")
            + ": '%"
            + rest
            + "' in sscanf format string\n");
  }

  private static Step fault(boolean assigns, String message) {
    return new Step(Kind.FAULT, assigns, LpcString.of(message));
  }

  private static int closingBracket(LpcString source, int from) {
    int depth = 1;
    for (int at = from; at < source.byteLength(); at++) {
      int code = source.byteAt(at);
      if (code == '\\') {
        at++;
      } else if (code == '(') {
        depth++;
      } else if (code == ')' && --depth == 0) {
        return at;
      }
    }
    return -1;
  }

  private static final class Cache extends ParseCache<ScanFormat> {
    @Override
    protected ScanFormat parse(LpcString source) {
      return ScanFormat.parse(source);
    }
  }
}
