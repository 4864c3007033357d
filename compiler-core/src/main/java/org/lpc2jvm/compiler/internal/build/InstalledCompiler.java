package org.lpc2jvm.compiler.internal.build;

import org.lpc2jvm.compiler.internal.Pipeline;
import org.lpc2jvm.runtime.internal.launch.CompilerService;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.program.ProgramSource;

/** Offers the compiler to the embedding API. */
public final class InstalledCompiler implements CompilerService {
  @Override
  public ProgramSource open(ResolvedMudlib mudlib) {
    return mudlib.precompiled() == null
        ? new Pipeline(mudlib.config(), new SourceLayers(mudlib))
        : new CachedPrograms(mudlib, mudlib.precompiled(), ProgramCache.NONE);
  }
}
