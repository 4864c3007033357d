package org.lpc2jvm.compiler.internal.build;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.store.Archive;
import org.lpc2jvm.runtime.internal.store.ProgramCodec;

/** Somewhere that programs wait to be used again. What it gives may be stale. */
public interface ProgramCache {
  /** Keeps nothing. */
  ProgramCache NONE = new ProgramCache() {};

  default @Nullable CompiledProgram find(String file) {
    return null;
  }

  /** Keeps a program that has just been compiled, if it can. */
  default void keep(CompiledProgram program) {}

  /** Gives the classes of an earlier build, and keeps nothing. */
  record Built(Archive classes) implements ProgramCache {
    @Override
    public @Nullable CompiledProgram find(String file) {
      return ProgramCodec.read(classes, file);
    }
  }

  /** Keeps new programs in memory, in front of an earlier cache that it only reads. */
  final class InMemory implements ProgramCache {
    private final Map<String, CompiledProgram> programs = new ConcurrentHashMap<>();
    private final ProgramCache earlier;

    public InMemory(ProgramCache earlier) {
      this.earlier = earlier;
    }

    public boolean isNew(String file) {
      return programs.containsKey(file);
    }

    @Override
    public @Nullable CompiledProgram find(String file) {
      return isNew(file) ? programs.get(file) : earlier.find(file);
    }

    @Override
    public void keep(CompiledProgram program) {
      programs.put(program.info().file(), program);
    }
  }
}
