package org.lpc2jvm.runtime.internal.program;

import org.jspecify.annotations.Nullable;

/**
 * Where a world gets its programs: the compiler, a jar, or a cache in front of the compiler. This
 * is the runtime's only way to the compiler, so a world can do without one.
 */
public interface ProgramSource {
  /** For a world that loads no programs. */
  ProgramSource NONE =
      new ProgramSource() {
        @Override
        public boolean has(String file) {
          return false;
        }

        @Override
        public @Nullable CompiledProgram program(String file, CompileHost host) {
          return null;
        }
      };

  /** Whether there is a program for a mudlib path that has its extension. */
  boolean has(String file);

  /**
   * The program of a file that {@link #has} accepts, or null after reporting errors to the host.
   */
  @Nullable CompiledProgram program(String file, CompileHost host);

  /** Like {@link #program}, for source text that is in no file. */
  default @Nullable CompiledProgram program(String file, String text, CompileHost host) {
    host.report(Diagnostic.about(file, "cannot be compiled: this runtime has no compiler"));
    return null;
  }
}
