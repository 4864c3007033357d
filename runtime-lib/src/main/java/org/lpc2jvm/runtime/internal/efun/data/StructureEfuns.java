package org.lpc2jvm.runtime.internal.efun.data;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Efuns that follow a value into everything that it contains. */
public final class StructureEfuns implements EfunPackage {
  @Efun(
      value = "mixed copy(mixed value)",
      in = "contrib",
      doc =
          "A deep copy of arrays, mappings, classes and buffers. The keys of mappings are not"
              + " copied.")
  public static Object copy(Machine machine, Object value) {
    return new DeepCopy(machine).of(value, 1);
  }

  @Efun(
      value = "int has_cycle(mixed value)",
      in = "contrib",
      doc = "Whether anything in the value contains itself.")
  public static boolean hasCycle(Machine machine, Object value) {
    return new CycleSearch(machine, value).advance();
  }

  @Efun(
      value = "string* find_cycles(mixed value)",
      in = "contrib",
      doc = "The path to each place that closes a loop, such as `[1][\"self\"].0`.")
  public static LpcArray findCycles(Machine machine, Object value) {
    List<LpcString> paths = new ArrayList<>();
    CycleSearch search = new CycleSearch(machine, value);
    while (search.advance()) {
      machine.limits().arraySize(paths.size() + 1L);
      paths.add(search.path());
    }
    return LpcArray.from(paths);
  }

  @Efun(
      value = "int break_cycles(mixed value)",
      in = "contrib",
      doc =
          "Puts 0 in each place that closes a loop, or deletes it if it is a key. Gives their"
              + " number.")
  public static long breakCycles(Machine machine, Object value) {
    long broken = 0;
    CycleSearch search = new CycleSearch(machine, value);
    while (search.advance()) {
      search.cut();
      broken++;
    }
    return broken;
  }
}
