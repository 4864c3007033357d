package org.lpc2jvm.runtime.internal.vm;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.world.Scheduler;

/** Carries out {@code replace_program}. */
public final class ProgramReplacements {
  private final Machine machine;
  private final Map<LpcObject, Code> pending = new LinkedHashMap<>();

  /** Left on an object whose program was replaced, for the function pointers that it had made. */
  private record Replaced(Program before, int firstSlot) {}

  private ProgramReplacements(Machine machine) {
    this.machine = machine;
  }

  public static ProgramReplacements of(Machine machine) {
    return machine.service(ProgramReplacements.class, ProgramReplacements::new);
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
    if (pending.isEmpty()) {
      Scheduler.of(machine).after(0, this::replaceAll);
    }
    pending.put(object, kept);
  }

  /** Whether {@code replace_program} has taken effect in an object. */
  public static boolean wasReplaced(LpcObject object) {
    return object.attachment(Replaced.class) != null;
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

  /** The objects whose programs are yet to be replaced. */
  Set<LpcObject> waiting() {
    return pending.keySet();
  }

  /** Drops an object's replacement, waiting or done, as it takes a new program. */
  void forget(LpcObject object) {
    pending.remove(object);
    object.detach(Replaced.class);
  }

  private void replaceAll() {
    pending.forEach(ProgramReplacements::replace);
    pending.clear();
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

  /** The first match among some code and all that it inherits. */
  private static @Nullable Code search(Code code, Predicate<Code> matches) {
    Code found = matches.test(code) ? code : null;
    for (int i = 0; found == null && i < code.program().parents().size(); i++) {
      found = search(code.parent(i), matches);
    }
    return found;
  }
}
