package org.lpc2jvm.runtime.internal.efun.save;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.file.DamagedValue;
import org.lpc2jvm.runtime.internal.file.FileEncoding;
import org.lpc2jvm.runtime.internal.file.ValueReader;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;

/**
 * A save that has been read to its end and found sound, so that applying it cannot fail halfway.
 */
final class ObjectRestore {
  private static final int CTRL_Z = 0x1A;
  private static final int MAX_QUOTED = 200;

  private record Line(LpcString name, Object value) {}

  private final Machine machine;
  private final List<Line> lines = new ArrayList<>();

  /**
   * Reads a save.
   *
   * @param encoding that of its strings, unless it starts with a byte-order mark; null for none
   * @param source what to call it in an error
   */
  ObjectRestore(Machine machine, byte[] bytes, @Nullable FileEncoding encoding, String source) {
    this.machine = machine;
    LpcString text = LpcString.wrap(bytes);
    boolean marked = text.matchesAt(0, FileEncoding.UTF8_MARK);
    ValueReader values = new ValueReader(machine, bytes, marked ? null : encoding);
    int size =
        bytes.length > 0 && bytes[bytes.length - 1] == CTRL_Z ? bytes.length - 1 : bytes.length;
    int firstZero = text.indexOf(0, 0);
    int start = marked ? FileEncoding.UTF8_MARK.byteLength() : 0;
    for (int number = 1; start < size; number++) {
      machine.poll();
      int newline = text.indexOf('\n', start);
      int end = newline < 0 ? size : newline;
      if (firstZero >= 0 && firstZero < end) {
        throw malformed(text, start, firstZero)
            .explained(source + ":" + number + " has a zero byte; nothing was restored");
      }
      int visibleEnd = end > start && bytes[end - 1] == '\r' ? end - 1 : end;
      if (visibleEnd > start && bytes[start] != '#') {
        lines.add(readLine(text, values, start, visibleEnd, source, number));
      }
      start = end + 1;
    }
  }

  /** Sets the object's variables, and tells it of each that it does not have. */
  void applyTo(LpcObject object, boolean keepOthers) {
    SavedVariables saved = SavedVariables.of(machine, object);
    if (!keepOthers) {
      for (SavedVariables.Variable variable : saved.all()) {
        object.setVariable(variable.slot(), Values.UNDEFINED);
      }
    }
    List<Line> lost = new ArrayList<>();
    for (Line line : lines) {
      SavedVariables.Variable variable = saved.named(line.name());
      if (variable == null) {
        lost.add(line);
      } else {
        // A line with no value gives an undefined 0 only where the variable was cleared first.
        boolean zeroed = keepOthers && line.value() == Values.UNDEFINED;
        object.setVariable(variable.slot(), zeroed ? Values.ZERO : line.value());
      }
    }
    for (Line line : lost) {
      Calls.apply(
          machine, object, "restore_lost_variable", Origin.DRIVER, line.value(), line.name());
    }
  }

  private static Line readLine(
      LpcString text, ValueReader values, int start, int end, String source, int number) {
    int space = text.indexOf(' ', start);
    if (space < 0 || space >= end) {
      throw malformed(text, start, end)
          .explained(source + ":" + number + " is damaged; nothing was restored");
    }
    LpcString name = text.substring(start, space).compact();
    try {
      return new Line(
          name, space + 1 == end ? Values.UNDEFINED : values.readExactly(space + 1, end));
    } catch (DamagedValue damage) {
      throw new LpcError(
              "restore_object(): Illegal "
                  + damage.kind()
                  + " format while restoring "
                  + name
                  + ".\n")
          .explained(
              source
                  + ":"
                  + number
                  + ":"
                  + (damage.offset() - start + 1)
                  + " is damaged; nothing was restored");
    }
  }

  private static LpcError malformed(LpcString text, int start, int end) {
    LpcString quoted = text.substring(start, Math.min(end, start + MAX_QUOTED));
    return new LpcError("restore_object(): Illegal file format - 1 (" + quoted + ").\n");
  }
}
