package org.lpc2jvm.runtime.internal.efun.save;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.file.SavedValues;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Saving and restoring. */
public final class SaveEfuns implements EfunPackage {
  private static final long PACKED = 2;

  @Efun(
      value = "string save_variable(mixed value)",
      doc = "A value in the save format. Objects, functions and buffers in it will restore as 0.")
  public static LpcString saveVariable(Machine machine, Object value) {
    return SavedValues.save(machine, value);
  }

  @Efun(
      value = "mixed restore_variable(string saved)",
      doc = "The value that `save_variable` gave this text for.")
  public static Object restoreVariable(Machine machine, LpcString saved) {
    return SavedValues.restore(machine, saved);
  }

  @Efun(
      value = "mixed save_object(string|int file?, int flags?)",
      doc =
          "Saves this object's variables, but for `nosave` ones, to `file` with `.o` added; 0 if"
              + " the disk is full. Flags: 1 saves zeros too, 2 compresses. Given flags alone, or"
              + " nothing, it gives the save as a string.")
  public static Object saveObject(Machine machine, @Nullable Object file, @Nullable Long flags) {
    LpcObject object = machine.current();
    if (file instanceof LpcString) {
      long chosen = flags == null ? 0 : flags;
      return object.isDestructed()
          ? Values.ZERO
          : Long.valueOf(
              new SaveFiles(machine)
                  .save(object, file.toString(), (chosen & ~PACKED) != 0, (chosen & PACKED) != 0));
    }
    if (flags != null) {
      throw new LpcError("first argument must be a string for save_object with 2 args");
    }
    return object.isDestructed()
        ? Values.UNDEFINED
        : ObjectSave.of(
                machine, object, file != null && !Values.isZero(file), machine.limits().string())
            .text();
  }

  @Efun(
      value = "int restore_object(string file, int keepOthers = 0)",
      doc =
          "Restores this object's variables; 0 if there is no save. Those that it lacks become 0"
              + " unless `keepOthers` is set. A damaged save is an error, and changes no variable.")
  public static boolean restoreObject(Machine machine, String file, long keepOthers) {
    LpcObject object = machine.current();
    ObjectRestore save = object.isDestructed() ? null : new SaveFiles(machine).read(object, file);
    if (save != null) {
      save.applyTo(object, keepOthers != 0);
    }
    return save != null;
  }

  @Efun(
      value = "void restore_from_string(string saved, int keepOthers = 0)",
      in = "contrib",
      doc = "Like `restore_object`, from the string that `save_object` gave.")
  public static void restoreFromString(Machine machine, LpcString saved, long keepOthers) {
    new ObjectRestore(machine, saved.toBytes(), null, "the save")
        .applyTo(machine.current(), keepOthers != 0);
  }
}
