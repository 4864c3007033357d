package org.lpc2jvm.runtime.internal.efun.ed;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The argument of an {@code s} command: {@code /pattern/replacement/} and its flags. */
final class SubstituteCommand {
  private final Machine machine;
  private final Patterns.Pattern pattern;

  /** Each is an {@link LpcString} to copy, or the {@link Integer} number of a group. */
  private final List<Object> parts = new ArrayList<>();

  private final boolean global;
  private final boolean prints;

  SubstituteCommand(Machine machine, Patterns patterns, LineCursor input) {
    this.machine = machine;
    input.skipBlanks();
    Patterns.Pattern found = patterns.read(input);
    if (found == null) {
      throw Failure.BAD_PATTERN.raised();
    }
    pattern = found;
    int delimiter = input.next();
    Failure.BAD_REPLACEMENT.raiseIf(input.atEnd());
    while (!input.atEnd() && !input.take(delimiter)) {
      parts.add(readPart(input));
    }
    input.skipBlanks();
    global = input.take('g');
    prints = input.take('p');
  }

  boolean isGlobal() {
    return global;
  }

  boolean prints() {
    return prints;
  }

  /** The line with its matches replaced, or null if it has none. */
  @Nullable LpcString apply(LpcString line) {
    int[] groups = pattern.regex().find(line, 0, machine);
    if (groups == null) {
      return null;
    }
    StringMaker result = machine.newString();
    int at = 0;
    while (groups != null) {
      machine.poll();
      result.add(line, at, groups[0]);
      expand(line, groups, result);
      if (groups[1] > at) {
        at = groups[1];
      } else if (at < line.byteLength()) {
        int next = machine.text().next(line, at);
        result.add(line, at, next);
        at = next;
      } else {
        break;
      }
      groups = global && !pattern.anchored() ? pattern.regex().find(line, at, machine) : null;
    }
    return result.add(line, at, line.byteLength()).build();
  }

  private void expand(LpcString line, int[] groups, StringMaker result) {
    for (Object part : parts) {
      if (part instanceof LpcString text) {
        result.add(text);
      } else if (part instanceof Integer group
          && 2 * group < groups.length
          && groups[2 * group] >= 0) {
        result.add(line, groups[2 * group], groups[2 * group + 1]);
      }
    }
  }

  private static Object readPart(LineCursor input) {
    int next = input.next();
    if (next != '\\') {
      return next == '&' ? (Object) 0 : LpcString.ofByte(next);
    }
    int escaped = input.next();
    return switch (escaped) {
      case 'b' -> LpcString.ofByte('\b');
      case 'n' -> LpcString.ofByte('\n');
      case 'r' -> LpcString.ofByte('\r');
      case 't' -> LpcString.ofByte('\t');
      case '0' -> readOctal(input);
      default ->
          escaped >= '1' && escaped <= '9' ? (Object) (escaped - '0') : LpcString.ofByte(escaped);
    };
  }

  private static LpcString readOctal(LineCursor input) {
    int code = 0;
    for (int digits = 0; digits < 3 && input.atDigit() && input.peek() < '8'; digits++) {
      code = code * 8 + input.next() - '0';
    }
    return (byte) code == 0 ? LpcString.EMPTY : LpcString.ofByte(code);
  }
}
