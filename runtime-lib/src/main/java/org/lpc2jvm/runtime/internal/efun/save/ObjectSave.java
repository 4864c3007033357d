package org.lpc2jvm.runtime.internal.efun.save;

import org.lpc2jvm.runtime.internal.file.FileEncoding;
import org.lpc2jvm.runtime.internal.file.ValueWriter;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/**
 * An object's variables in the save format: a comment that names its program, then a line for each.
 *
 * @param weight what FluffOS's {@code save_object} returns, which is close to the size of the lines
 */
record ObjectSave(LpcString text, long weight) {
  private static final int FIRST_CAPACITY = 1024;

  /** The save as a string. */
  static ObjectSave of(Machine machine, LpcObject object, boolean zeros, int limit) {
    StringMaker out = new StringMaker(limit, FIRST_CAPACITY);
    return write(machine, object, zeros, out, new ValueWriter(machine, out, null));
  }

  /**
   * The save as a file holds it: in the mudlib's encoding, or marked as UTF-8 if that falls short.
   */
  static ObjectSave encoded(Machine machine, LpcObject object, boolean zeros, int limit) {
    StringMaker out = new StringMaker(limit, FIRST_CAPACITY);
    ValueWriter writer = new ValueWriter(machine, out, Driver.of(machine).files().encoding());
    ObjectSave save = write(machine, object, zeros, out, writer);
    if (writer.isLossless()) {
      return save;
    }
    ObjectSave plain = of(machine, object, zeros, limit - FileEncoding.UTF8_MARK.byteLength());
    return new ObjectSave(FileEncoding.UTF8_MARK.concat(plain.text), plain.weight);
  }

  private static ObjectSave write(
      Machine machine, LpcObject object, boolean zeros, StringMaker out, ValueWriter writer) {
    SavedVariables saved = SavedVariables.of(machine, object);
    out.addByte('#').add(object.program().info().file()).addByte('\n');
    long weight = saved.programs() - (long) out.length();
    for (SavedVariables.Variable variable : saved.all()) {
      Object value = object.variable(variable.slot());
      if (zeros || !Values.isZero(value)) {
        out.add(variable.name()).addByte(' ');
        writer.write(value);
        out.addByte('\n');
        weight++;
      }
    }
    weight += out.length();
    return new ObjectSave(out.build(), weight);
  }
}
