package org.lpc2jvm.runtime.internal.world;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.Code;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Narrowing;

/** Carries out {@code replace_program}. */
public final class ProgramReplacements {
  private final Machine machine;
  private final Scheduler scheduler;
  private final Map<LpcObject, Code> pending = new LinkedHashMap<>();

  ProgramReplacements(Machine machine, Scheduler scheduler) {
    this.machine = machine;
    this.scheduler = scheduler;
  }

  /** Has an object drop all but one inherited program, once the running evaluation is over. */
  public void replaceLater(LpcObject object, String path) {
    if (object == machine.simulEfuns()) {
      throw new LpcError("replace_program on simul_efun object\n");
    }
    Code kept = Narrowing.inherited(object, Names.sourceFiles(path));
    if (kept == null) {
      throw new LpcError("program to replace the current with has to be inherited\n");
    }
    if (pending.isEmpty()) {
      scheduler.after(0, this::replaceAll);
    }
    pending.put(object, kept);
  }

  /** The objects whose programs are yet to be replaced. */
  Set<LpcObject> waiting() {
    return pending.keySet();
  }

  /** Drops an object's waiting replacement, as it takes a new program. */
  void forget(LpcObject object) {
    pending.remove(object);
  }

  private void replaceAll() {
    pending.forEach(ProgramReplacements::replace);
    pending.clear();
  }

  private static void replace(LpcObject object, Code kept) {
    if (object.isDestructed()) {
      return;
    }
    Narrowing.narrow(object, kept);
    if (object.shadowing() != null) {
      object.leaveShadows();
    }
  }
}
