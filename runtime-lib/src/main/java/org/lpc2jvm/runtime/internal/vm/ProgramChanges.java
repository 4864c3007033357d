package org.lpc2jvm.runtime.internal.vm;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.world.Scheduler;

/** Changes what a living object runs: {@code replace_program}, recompiling and reloading. */
public final class ProgramChanges {
  private final Machine machine;
  private final Map<LpcObject, Code> pendingReplacements = new LinkedHashMap<>();
  private boolean recompiling;

  /** Left on an object whose program was replaced, for the function pointers that it had made. */
  private record Replaced(Program before, int firstSlot) {}

  private ProgramChanges(Machine machine) {
    this.machine = machine;
  }

  public static ProgramChanges of(Machine machine) {
    return machine.service(ProgramChanges.class, ProgramChanges::new);
  }

  /** Has an object drop all but one inherited program, once the running evaluation is over. */
  public void replaceLater(LpcObject object, String path) {
    if (object == machine.master().simulEfunObject()) {
      throw new LpcError("replace_program on simul_efun object\n");
    }
    List<String> files = Names.sourceFiles(path);
    Code own = object.program.code();
    Code kept = search(own, code -> code != own && files.contains(code.program().info().file()));
    if (kept == null) {
      throw new LpcError("program to replace the current with has to be inherited\n");
    }
    if (pendingReplacements.isEmpty()) {
      Scheduler.of(machine).after(0, this::replaceAll);
    }
    pendingReplacements.put(object, kept);
  }

  /** Whether {@code replace_program} has taken effect in an object. */
  public static boolean wasReplaced(LpcObject object) {
    return object.attachment(Replaced.class) != null;
  }

  /** Gives a blueprint and its clones the program now in its file, and gives how many took it. */
  public int recompile(LpcObject blueprint) {
    Program old = blueprint.program;
    checkRecompilable(blueprint);
    String file = machine.loader().readablePath(old.info().file(), blueprint, "recompile_object");
    if (file == null) {
      throw refusal("read access denied for '" + old.info().file() + "'.");
    }
    recompiling = true;
    try {
      Program fresh = machine.loader().compile(file);
      int[] oldSlots = oldSlots(old, fresh);
      int count = 0;
      for (LpcObject object : machine.objects().select(each -> each.program == old)) {
        count += !object.isDestructed() && migrate(object, fresh, oldSlots) ? 1 : 0;
      }
      return count;
    } finally {
      recompiling = false;
    }
  }

  /** Forgets an object's variables, timers and shadows, and creates it again. */
  public void reload(LpcObject object) {
    Arrays.fill(object.variables, Values.UNDEFINED);
    Shadows.dissolve(machine, object);
    object.set(LpcObject.Flag.LIVING, false);
    object.notifyReload();
    machine.loader().ownership().resetEffectiveUser(object);
    machine.loader().create(object, Calls.NO_ARGUMENTS);
  }

  /** The code that does the work of {@code stale} since its owner's program was replaced. */
  static @Nullable Code successor(LpcObject owner, Code stale) {
    Replaced replaced = owner.attachment(Replaced.class);
    if (replaced == null || replaced.before() != stale.top()) {
      return null;
    }
    int base = stale.base - replaced.firstSlot();
    return search(
        owner.program.code(), code -> code.program() == stale.program() && code.base == base);
  }

  private void replaceAll() {
    pendingReplacements.forEach(ProgramChanges::replace);
    pendingReplacements.clear();
  }

  private static void replace(LpcObject object, Code kept) {
    if (object.isDestructed()) {
      return;
    }
    object.detach(Replaced.class);
    object.attach(new Replaced(object.program, kept.base));
    object.program = kept.program();
    int end = kept.base + kept.program().layout().variableCount();
    object.variables = Arrays.copyOfRange(object.variables, kept.base, end);
    if (object.shadowing != null) {
      Shadows.unlink(object);
    }
  }

  private void checkRecompilable(LpcObject blueprint) {
    if (recompiling) {
      throw refusal("already updating; nested recompile_object is not allowed.");
    }
    if (blueprint.isClone()) {
      throw refusal("pass the master copy, not a clone.");
    }
    for (Frame frame = machine.frame; frame != null; frame = frame.caller()) {
      if (frame.object().program == blueprint.program
          || frame.code().program() == blueprint.program) {
        throw refusal("'" + blueprint.name() + "' is currently executing.");
      }
    }
    for (LpcObject object : pendingReplacements.keySet()) {
      if (object.program == blueprint.program && !object.isDestructed()) {
        throw refusal("'" + object.name() + "' has a pending replace_program().");
      }
    }
  }

  /** Runs the new initialisers, then gives each variable that is still there its old value. */
  private boolean migrate(LpcObject object, Program fresh, int[] oldSlots) {
    Object[] before = object.variables;
    pendingReplacements.remove(object);
    object.detach(Replaced.class);
    object.program = fresh;
    object.variables = LpcObject.undefinedVariables(fresh);
    Object initialized =
        machine.safely(
            () -> {
              machine.loader().initialize(object);
              return object;
            });
    if (initialized == null || object.isDestructed()) {
      return false;
    }
    for (int slot = 0; slot < oldSlots.length; slot++) {
      if (oldSlots[slot] >= 0) {
        object.variables[slot] = Globals.valueOf(before[oldSlots[slot]]);
      }
    }
    machine.loader().upkeep().requestCleanUp(object);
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

  /** The first match among some code and all that it inherits. */
  private static @Nullable Code search(Code code, Predicate<Code> matches) {
    Code found = matches.test(code) ? code : null;
    for (int i = 0; found == null && i < code.program().parents().size(); i++) {
      found = search(code.parent(i), matches);
    }
    return found;
  }

  private static LpcError refusal(String reason) {
    return new LpcError("recompile_object: " + reason + "\n");
  }
}
