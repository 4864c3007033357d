package org.lpc2jvm.runtime.internal.file;

import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** One value as text in the save format, and back. */
public final class SavedValues {
  private static final int FIRST_CAPACITY = 256;

  private SavedValues() {}

  public static LpcString save(Machine machine, Object value) {
    StringMaker out = new StringMaker(machine.limits().string(), FIRST_CAPACITY);
    new ValueWriter(machine, out, null).write(value);
    return out.build();
  }

  public static Object restore(Machine machine, LpcString saved) {
    try {
      return new ValueReader(machine, saved.toBytes(), null).readLeniently(0, saved.byteLength());
    } catch (DamagedValue damage) {
      throw new LpcError("restore_object(): Illegal " + damage.kind() + " format.\n")
          .explained("at offset " + damage.offset());
    }
  }
}
