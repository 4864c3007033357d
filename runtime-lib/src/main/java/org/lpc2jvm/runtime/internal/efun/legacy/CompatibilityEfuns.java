package org.lpc2jvm.runtime.internal.efun.legacy;

import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.efun.core.CallEfuns;
import org.lpc2jvm.runtime.internal.efun.core.TypeEfuns;
import org.lpc2jvm.runtime.internal.efun.data.MappingEfuns;
import org.lpc2jvm.runtime.internal.efun.text.StringEfuns;
import org.lpc2jvm.runtime.internal.efun.user.UserEfuns;
import org.lpc2jvm.runtime.internal.efun.world.TimerEfuns;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The names from LPMud 3.2 that MudOS had under its option {@code COMPAT_32}. */
public final class CompatibilityEfuns implements EfunPackage {
  @Efun(
      value = "mixed funcall(mixed function, mixed arguments...)",
      retired = true,
      extension = true,
      doc = "The same as `evaluate`.")
  public static Object funcall(Machine machine, Object function, Object[] arguments) {
    return CallEfuns.evaluate(machine, function, arguments);
  }

  @Efun(
      value = "int closurep(mixed value)",
      retired = true,
      extension = true,
      doc = "The same as `functionp`.")
  public static long closurep(Object value) {
    return TypeEfuns.functionp(value);
  }

  @Efun(
      value = "void raise_error(string message)",
      retired = true,
      extension = true,
      doc = "The same as `error`.")
  public static void raiseError(Machine machine, LpcString message) {
    CallEfuns.error(machine, message);
  }

  @Efun(
      value = "mapping m_delete(mapping entries, mixed key)",
      retired = true,
      extension = true,
      doc = "Like `map_delete`, but gives the mapping.")
  public static LpcMapping delete(LpcMapping entries, Object key) {
    MappingEfuns.mapDelete(entries, key);
    return entries;
  }

  @Efun(
      value = "mixed* m_indices(mapping entries)",
      retired = true,
      extension = true,
      doc = "The same as `keys`.")
  public static LpcArray indices(Machine machine, LpcMapping entries) {
    return MappingEfuns.keys(machine, entries);
  }

  @Efun(
      value = "mixed* m_values(mapping entries)",
      retired = true,
      extension = true,
      doc = "The same as `values`.")
  public static LpcArray values(Machine machine, LpcMapping entries) {
    return MappingEfuns.values(machine, entries);
  }

  @Efun(
      value = "int strstr(string text, string|int part, int last = 0)",
      retired = true,
      extension = true,
      doc = "The same as `strsrch`.")
  public static long strstr(Machine machine, LpcString text, Object part, long last) {
    return StringEfuns.strsrch(machine, text, part, last);
  }

  @Efun(
      value = "int query_once_interactive(object object)",
      retired = true,
      extension = true,
      doc = "The same as `userp`.")
  public static boolean queryOnceInteractive(LpcObject object) {
    return UserEfuns.userp(object);
  }

  @Efun(
      value = "int get_eval_cost()",
      retired = true,
      extension = true,
      doc = "The same as `eval_cost`.")
  public static long getEvalCost(Machine machine) {
    return machine.clock().remaining();
  }

  @Efun(
      value = "object* heart_beat_info()",
      retired = true,
      extension = true,
      doc = "The same as `heart_beats`.")
  public static LpcArray heartBeatInfo(Machine machine) {
    return TimerEfuns.heartBeats(machine);
  }
}
