package org.lpc2jvm.runtime.internal.file;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Floats;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcClass;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Writes values in the save format. */
public final class ValueWriter {
  static final int MAX_DEPTH = 100;

  private final Machine machine;
  private final StringMaker out;
  private final @Nullable FileEncoding encoding;
  private boolean lossless = true;

  /** Strings are put into {@code encoding}, if one is given, before they are escaped. */
  public ValueWriter(Machine machine, StringMaker out, @Nullable FileEncoding encoding) {
    this.machine = machine;
    this.out = out;
    this.encoding = encoding;
  }

  /** Whether the encoding could hold every string so far. */
  public boolean isLossless() {
    return lossless;
  }

  /** An object, a function or a buffer is written as nothing at all, which reads as 0. */
  public void write(Object value) {
    write(value, 1);
  }

  private void write(Object value, int depth) {
    if (value instanceof LpcString text) {
      writeString(text);
    } else if (Values.isInt(value)) {
      out.add(Values.asLong(value));
    } else if (value instanceof LpcArray items) {
      open('{', depth);
      for (int i = 0; i < items.size(); i++) {
        write(items.get(i), depth + 1);
        out.addByte(',');
      }
      out.addByte('}').addByte(')');
    } else if (value instanceof LpcMapping entries) {
      open('[', depth);
      for (int at = entries.next(-1); at >= 0; at = entries.next(at)) {
        write(entries.keyAt(at), depth + 1);
        out.addByte(':');
        write(entries.valueAt(at), depth + 1);
        out.addByte(',');
      }
      out.addByte(']').addByte(')');
    } else if (value instanceof LpcClass members) {
      open('/', depth);
      for (int i = 0; i < members.size(); i++) {
        write(members.get(i), depth + 1);
        out.addByte(',');
      }
      out.addByte('/').addByte(')');
    } else if (value instanceof Double number) {
      writeFloat(number);
    }
  }

  private void open(int bracket, int depth) {
    if (depth > MAX_DEPTH) {
      throw new LpcError(
          "Mappings and/or arrays nested too deep ("
              + MAX_DEPTH
              + ") for save_object -- possibly a reference loop; see has_cycle()\n");
    }
    machine.poll();
    out.addByte('(').addByte(bracket);
  }

  /** FluffOS writes {@code inf} and {@code nan} but cannot read them. It does read these. */
  private void writeFloat(double number) {
    if (Double.isFinite(number)) {
      out.add(Floats.fixed(number));
    } else if (Double.isNaN(number)) {
      out.add("0e+999");
    } else {
      out.add(number < 0 ? "-1e+999" : "1e+999");
    }
  }

  private void writeString(LpcString original) {
    LpcString text = encoding == null ? original : encoding.encode(original);
    if (text == null) {
      lossless = false;
      return;
    }
    out.addByte('"');
    int plainFrom = 0;
    int length = text.byteLength();
    for (int at = 0; at < length; at++) {
      int value = text.byteAt(at);
      if (value == '\\' || (value <= '"' && (value == '"' || value == '\r' || value == '\n'))) {
        // A save has one line for each variable, so a newline is written as a bare CR.
        out.add(text, plainFrom, at).addByte(value == '\n' ? '\r' : '\\');
        plainFrom = value == '\n' ? at + 1 : at;
      }
    }
    out.add(text, plainFrom, length).addByte('"');
  }
}
