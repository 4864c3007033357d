package org.lpc2jvm.runtime.internal.efun.save;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** Which of a program's variables go into a save. */
final class SavedVariables {
  private static final WorldLocal<Cache> CACHE = new WorldLocal<>(unused -> new Cache());

  /** A variable that is saved. */
  record Variable(LpcString name, int slot) {}

  private final List<Variable> variables = new ArrayList<>();
  private final Map<LpcString, Variable> byName = new HashMap<>();
  private int programs;

  /** One world's. An entry goes when its program does. */
  private static final class Cache {
    final Map<Layout, SavedVariables> known = new WeakHashMap<>();
  }

  private SavedVariables(Layout layout) {
    collect(layout, 0);
    for (Variable variable : variables) {
      byName.putIfAbsent(variable.name(), variable);
    }
  }

  static SavedVariables of(Machine machine, LpcObject object) {
    return CACHE.get(machine).known.computeIfAbsent(object.program().layout(), SavedVariables::new);
  }

  /** In the order of their slots. A name that is declared again is here again. */
  List<Variable> all() {
    return variables;
  }

  /** The variable that a line with this name is restored to: the first. */
  @Nullable Variable named(LpcString name) {
    return byName.get(name);
  }

  /** How many programs the variables come from; {@code save_object} adds this to its result. */
  int programs() {
    return programs;
  }

  private void collect(Layout layout, int firstSlot) {
    int parents = layout.parents().size();
    programs++;
    for (int i = 0; i < parents; i++) {
      if (layout.info().inherits().get(i).modifiers().nosave()) {
        programs++;
      } else {
        collect(layout.parents().get(i), firstSlot + layout.offsetOf(i));
      }
    }
    int slot = firstSlot + layout.offsetOf(parents);
    for (ProgramInfo.Variable declared : layout.info().variables()) {
      if (!declared.modifiers().nosave()) {
        variables.add(new Variable(LpcString.of(declared.name()), slot));
      }
      slot++;
    }
  }
}
