package org.lpc2jvm.runtime.internal.vm;

import java.util.List;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;

/** Makes one world's programs from what the compiler hands over. */
public final class Linker {
  private final Machine machine;
  private final ClassDefiner classes = new ClassDefiner();
  private final SharedStrings strings = new SharedStrings();
  private long count;

  public Linker(Machine machine) {
    this.machine = machine;
  }

  /**
   * Defines a program's class and joins it to its parents.
   *
   * @param now the time in seconds since 1970
   */
  public Program link(CompiledProgram compiled, List<Program> parents, long now) {
    Code code = classes.define(compiled);
    return new Program(
        machine, compiled, parents, code, strings.constantsOf(compiled.info()), count++, now);
  }

  /** How many programs have been linked. */
  public long count() {
    return count;
  }
}
