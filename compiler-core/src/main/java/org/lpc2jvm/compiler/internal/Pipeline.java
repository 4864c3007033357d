package org.lpc2jvm.compiler.internal;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.SourceFiles;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.ProgramSource;

/**
 * Compiles one source at a time to a class. One instance serves a whole mudlib, from any thread.
 */
public final class Pipeline implements ProgramSource {
  public Pipeline(Config config, SourceFiles files) {}

  @Override
  public boolean has(String file) {
    throw new UnsupportedOperationException();
  }

  @Override
  public @Nullable CompiledProgram program(String file, CompileHost host) {
    throw new UnsupportedOperationException();
  }
}
