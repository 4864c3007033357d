package org.lpc2jvm.runtime.internal.vm;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.Names;

/** Answers the compiler's questions about one file from a running world and its master. */
final class WorldHost implements CompileHost {
  private final Machine machine;
  private final List<Program> inherited = new ArrayList<>();

  WorldHost(Machine machine) {
    this.machine = machine;
  }

  /** The programs that the file turned out to inherit, in order. */
  List<Program> inherited() {
    return inherited;
  }

  @Override
  public Layout inherit(String heir, String path, boolean privately) throws Refusal {
    if (Names.objectName(path).equals(Names.objectName(heir))) {
      throw new Refusal("Illegal to inherit self");
    }
    // The clock is stopped for compiling, but the parent's create() must not run unchecked.
    machine.clock().restart();
    LpcObject parent = machine.loader().load(path);
    machine.clock().pause();
    if (parent == null) {
      throw new Refusal("Inherited file '" + Names.objectName(path) + "' does not exist");
    }
    inherited.add(parent.program());
    return parent.program().layout();
  }

  @Override
  public @Nullable Layout simulEfuns() {
    LpcObject simul = machine.master().simulEfunObject();
    return simul == null ? null : simul.program().layout();
  }

  @Override
  public void report(Diagnostic diagnostic) {
    machine.console().report(diagnostic);
  }
}
