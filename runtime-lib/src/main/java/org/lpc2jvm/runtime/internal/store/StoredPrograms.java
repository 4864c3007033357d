package org.lpc2jvm.runtime.internal.store;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Dependency;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.program.ProgramSource;

/** Programs that were compiled ahead of time, used as they are, with no sources or compiler. */
public final class StoredPrograms implements ProgramSource {
  private final Archive archive;
  private final HostAnswers answers = new HostAnswers();

  /** A loader asks whether there is a program and then for it, which should read it only once. */
  private volatile @Nullable CompiledProgram last;

  public StoredPrograms(Archive archive) {
    this.archive = archive;
  }

  @Override
  public boolean has(String file) {
    return find(file) != null;
  }

  @Override
  public @Nullable CompiledProgram program(String file, CompileHost host) {
    CompiledProgram program = find(file);
    try {
      if (program == null) {
        throw new CompileHost.Refusal("is not among the compiled programs");
      }
      for (Dependency dependency : program.info().dependencies()) {
        // A simul_efun that has gone is an error where it is called, as in a running mud.
        if (dependency.kind() != Dependency.Kind.SIMUL_EFUNS
            && !answers.stillHolds(file, dependency, host)) {
          throw new CompileHost.Refusal(objection(dependency));
        }
      }
      return program;
    } catch (CompileHost.Refusal refusal) {
      host.report(Diagnostic.about(file, String.valueOf(refusal.getMessage())));
      return null;
    }
  }

  private static String objection(Dependency dependency) {
    String[] words = dependency.question().split(" ", 2);
    return switch (dependency.kind()) {
      case INHERIT -> "was compiled against another version of " + words[1] + "; compile it again";
      case HEADER -> "includes " + dependency.question() + ", which the master does not allow";
      default -> "uses efun::" + words[0] + ", which the master does not allow";
    };
  }

  private @Nullable CompiledProgram find(String file) {
    CompiledProgram program = last;
    if (program == null || !program.info().file().equals(file)) {
      program = ProgramCodec.read(archive, file);
      last = program;
    }
    return program;
  }
}
