package org.lpc2jvm.compiler.internal.build;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.Pipeline;
import org.lpc2jvm.compiler.internal.source.SourceFiles;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.program.ProgramSource;
import org.lpc2jvm.runtime.internal.store.Archive;
import org.lpc2jvm.runtime.internal.store.HostAnswers;
import org.lpc2jvm.runtime.internal.store.ProgramCodec;
import org.lpc2jvm.runtime.internal.store.StoredPrograms;

/**
 * The compiler behind a jar and a cache. A stored program is used only while everything that it was
 * built on is unchanged. Safe from any thread.
 */
public final class CachedPrograms implements ProgramSource {
  private final Config config;
  private final SourceFiles files;
  private final @Nullable Archive precompiled;
  private final ProgramCache cache;
  private final HostAnswers answers = new HostAnswers();
  private final Freshness freshness;

  /**
   * The jar of a mud that was deployed without its sources. Otherwise a deleted file stays gone.
   */
  private final @Nullable StoredPrograms sourceless;

  private @Nullable Pipeline pipeline;

  public CachedPrograms(ResolvedMudlib mudlib, @Nullable Archive precompiled, ProgramCache cache) {
    this(mudlib.config(), new SourceLayers(mudlib), precompiled, cache);
  }

  public CachedPrograms(
      Config config, SourceFiles files, @Nullable Archive precompiled, ProgramCache cache) {
    this.config = config;
    this.files = files;
    this.precompiled = precompiled;
    this.cache = cache;
    freshness = new Freshness(config, files, answers);
    boolean hasMaster =
        Names.sourceFiles(config.text(Config.MASTER_FILE)).stream().anyMatch(files::exists);
    sourceless = precompiled == null || hasMaster ? null : new StoredPrograms(precompiled);
    if (!config.efunLibraries().isEmpty()) {
      // A clash of names is the user's to hear of now, and not a fault of the first file.
      pipeline = new Pipeline(config, files);
    }
  }

  @Override
  public boolean has(String file) {
    return files.exists(file) || (sourceless != null && sourceless.has(file));
  }

  @Override
  public @Nullable CompiledProgram program(String file, CompileHost host) {
    if (sourceless != null && !files.exists(file)) {
      return sourceless.program(file, host);
    }
    RecordingHost recorder = new RecordingHost(host, answers);
    CompiledProgram stored = precompiled == null ? null : ProgramCodec.read(precompiled, file);
    if (isCurrent(stored, recorder)) {
      return stored;
    }
    stored = cache.find(file);
    if (isCurrent(stored, recorder)) {
      return stored;
    }
    recorder.rewind();
    CompiledProgram compiled = pipeline().program(file, recorder);
    if (compiled == null) {
      return null;
    }
    CompiledProgram sealed = freshness.sealed(compiled, recorder.recorded());
    cache.keep(sealed);
    return sealed;
  }

  @Override
  public @Nullable CompiledProgram program(String file, String text, CompileHost host) {
    return pipeline().program(file, text, host);
  }

  private boolean isCurrent(@Nullable CompiledProgram stored, RecordingHost recorder) {
    recorder.rewind();
    return stored != null && freshness.isCurrent(stored.info(), recorder);
  }

  /** Made late, because a mud that boots from the cache may never need it. */
  private synchronized Pipeline pipeline() {
    if (pipeline == null) {
      pipeline = new Pipeline(config, files);
    }
    return pipeline;
  }
}
