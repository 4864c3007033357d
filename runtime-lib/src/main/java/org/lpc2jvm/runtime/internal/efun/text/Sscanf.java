package org.lpc2jvm.runtime.internal.efun.text;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.regex.Regex;
import org.lpc2jvm.runtime.internal.efun.text.ScanFormat.Kind;
import org.lpc2jvm.runtime.internal.efun.text.ScanFormat.Step;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The matching behind {@code sscanf}. The compiler turns the result into assignments. */
public final class Sscanf {
  private final Machine machine;
  private final LpcString input;
  private final @Nullable Object[] results;
  private int assigned;
  private int matches;
  private int at;

  private Sscanf(Machine machine, LpcString input, int targets) {
    this.machine = machine;
    this.input = input;
    this.results = new Object[targets + 1];
  }

  /**
   * Matches {@code input} against {@code format}.
   *
   * @param targets how many lvalues the call has
   * @return what {@code sscanf} returns, and then a value for each target: null to leave it alone
   */
  public static @Nullable Object[] scan(Object input, Object format, int targets, Machine machine) {
    Sscanf run = new Sscanf(machine, string(input, 1), targets);
    run.match(ScanFormat.of(machine, string(format, 2)).steps);
    run.results[0] = (long) run.matches;
    return run.results;
  }

  private static LpcString string(Object argument, int position) {
    if (argument instanceof LpcString text) {
      return text;
    }
    throw LpcError.badArgument(position, "sscanf", ValueType.STRING.mask(), argument);
  }

  private void match(Step[] steps) {
    int index = 0;
    while (index < steps.length) {
      Step step = steps[index++];
      if (step.assigns() && targetsLeft() == 0) {
        throw new LpcError("Too few arguments to sscanf()\n");
      }
      boolean matched;
      if (step.kind() != Kind.STRING) {
        matched = matchHere(step);
      } else if (index < steps.length) {
        matched = matchUpTo(step, steps[index++]);
      } else {
        takeText(step.assigns(), input.byteLength());
        matched = true;
      }
      if (!matched) {
        return;
      }
    }
    if (at < input.byteLength() && targetsLeft() > 0) {
      takeText(true, input.byteLength());
    }
  }

  private boolean matchHere(Step step) {
    Kind kind = step.kind();
    if (kind == Kind.LITERAL || kind == Kind.PERCENT) {
      boolean matched = input.matchesAt(at, step.text());
      at += step.text().byteLength();
      return matched;
    }
    if (kind == Kind.FAULT) {
      throw new LpcError(step.text().toString());
    }
    if (kind == Kind.REGEX) {
      int[] found = Regex.of(machine, step.text()).matchAt(input, at, machine);
      if (found != null) {
        takeText(step.assigns(), found[1]);
      }
      return found != null;
    }
    NumberReader reader = new NumberReader(input, at);
    Object number =
        kind == Kind.FLOAT ? reader.readFloat() : reader.readInt(kind == Kind.DECIMAL ? 10 : 16);
    if (number == null) {
      return false;
    }
    matches++;
    at = reader.end();
    if (step.assigns()) {
      results[++assigned] = number;
    }
    return true;
  }

  /** Gives a {@code %s} the text before the first place where the next step matches. */
  private boolean matchUpTo(Step string, Step next) {
    if (next.kind() != Kind.LITERAL) {
      return matchUpToDirective(string, next);
    }
    int found = Substrings.bytes(input, next.text(), at, machine);
    if (found < 0) {
      return false;
    }
    takeText(string.assigns(), found);
    at += next.text().byteLength();
    return true;
  }

  private boolean matchUpToDirective(Step string, Step next) {
    if (string.assigns() && next.assigns()
        ? targetsLeft() < 2
        : next.assigns() && targetsLeft() == 0) {
      throw new LpcError("Too few arguments to sscanf().\n");
    }
    if (next.kind() == Kind.REGEX) {
      int[] found = Regex.of(machine, next.text()).find(input, at, machine);
      takeText(string.assigns(), found == null ? input.byteLength() : found[0]);
      if (found != null) {
        takeText(next.assigns(), found[1]);
      }
      return found != null;
    }
    takeText(string.assigns(), startOf(next.kind()));
    if (next.kind() == Kind.PERCENT && at == input.byteLength()) {
      // FluffOS assigns this string, but does not count it.
      matches--;
    }
    return matchHere(next);
  }

  /** Where the next thing of a kind starts, without any sign; or the end of the input. */
  private int startOf(Kind kind) {
    int length = input.byteLength();
    for (int start = at; start < length; start++) {
      int code = input.byteAt(start);
      boolean starts =
          switch (kind) {
            case DECIMAL -> Ascii.isDigit(code);
            case FLOAT -> Ascii.isDigit(code == '.' ? Ascii.peek(input, start + 1) : code);
            case HEXADECIMAL -> NumberReader.hasHexPrefix(input, start);
            default -> code == '%';
          };
      if (starts) {
        return start;
      }
    }
    return length;
  }

  private void takeText(boolean assigns, int end) {
    if (assigns) {
      results[++assigned] = input.substring(at, end);
    }
    matches++;
    at = end;
  }

  private int targetsLeft() {
    return results.length - 1 - assigned;
  }
}
