package org.lpc2jvm.runtime.internal.world;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.Frame;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Program;

/** Renews an object while it lives: with the program now in its file, or with fresh variables. */
public final class Reloader {
  private final Machine machine;
  private final Loader loader;
  private final Upkeep upkeep;
  private final ProgramReplacements replacements;
  private boolean recompiling;

  Reloader(Machine machine, Loader loader, Upkeep upkeep, ProgramReplacements replacements) {
    this.machine = machine;
    this.loader = loader;
    this.upkeep = upkeep;
    this.replacements = replacements;
  }

  /** Gives a blueprint and its clones the program now in its file, and gives how many took it. */
  public int recompile(LpcObject blueprint) {
    Program old = blueprint.program();
    checkRecompilable(blueprint);
    String file = loader.readablePath(old.info().file(), blueprint, "recompile_object");
    if (file == null) {
      throw refusal("read access denied for '" + old.info().file() + "'.");
    }
    recompiling = true;
    try {
      Program fresh = loader.compile(file);
      int[] oldSlots = oldSlots(old, fresh);
      int count = 0;
      for (LpcObject object : machine.objects().select(each -> each.program() == old)) {
        count += !object.isDestructed() && migrate(object, fresh, oldSlots) ? 1 : 0;
      }
      return count;
    } finally {
      recompiling = false;
    }
  }

  /** Forgets an object's variables, timers and shadows, and creates it again. */
  public void reload(LpcObject object) {
    object.clearVariables();
    Shadows.dissolve(object, loader);
    object.set(LpcObject.Flag.LIVING, false);
    object.notifyReload();
    loader.ownership().resetEffectiveUser(object);
    loader.create(object, Calls.NO_ARGUMENTS);
  }

  private void checkRecompilable(LpcObject blueprint) {
    if (recompiling) {
      throw refusal("already updating; nested recompile_object is not allowed.");
    }
    if (blueprint.isClone()) {
      throw refusal("pass the master copy, not a clone.");
    }
    for (Frame frame = machine.frame(); frame != null; frame = frame.caller()) {
      if (frame.object().program() == blueprint.program()
          || frame.code().program() == blueprint.program()) {
        throw refusal("'" + blueprint.name() + "' is currently executing.");
      }
    }
    for (LpcObject object : replacements.waiting()) {
      if (object.program() == blueprint.program() && !object.isDestructed()) {
        throw refusal("'" + object.name() + "' has a pending replace_program().");
      }
    }
  }

  /** Runs the new initialisers, then gives each variable that is still there its old value. */
  private boolean migrate(LpcObject object, Program fresh, int[] oldSlots) {
    replacements.forget(object);
    Object[] before = object.changeProgram(fresh);
    Object initialized =
        machine.safely(
            () -> {
              loader.initialize(object);
              return object;
            });
    if (initialized == null || object.isDestructed()) {
      return false;
    }
    for (int slot = 0; slot < oldSlots.length; slot++) {
      if (oldSlots[slot] >= 0) {
        object.setVariable(slot, before[oldSlots[slot]]);
      }
    }
    upkeep.requestCleanUp(object);
    return true;
  }

  /** For each new variable its old slot, or -1. Variables that share a name pair off in order. */
  private static int[] oldSlots(Program old, Program fresh) {
    Map<String, Deque<Integer>> slots = new HashMap<>();
    for (Layout.Global global : old.layout().variables()) {
      slots.computeIfAbsent(global.name(), name -> new ArrayDeque<>()).add(global.slot());
    }
    int[] found = new int[fresh.layout().variableCount()];
    for (Layout.Global global : fresh.layout().variables()) {
      Deque<Integer> same = slots.get(global.name());
      found[global.slot()] = same == null || same.isEmpty() ? -1 : same.remove();
    }
    return found;
  }

  private static LpcError refusal(String reason) {
    return new LpcError("recompile_object: " + reason + "\n");
  }
}
