package org.lpc2jvm.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.lpc2jvm.compiler.internal.build.Batch;
import org.lpc2jvm.compiler.internal.build.CachedPrograms;
import org.lpc2jvm.compiler.internal.build.ProgramCache;
import org.lpc2jvm.compiler.internal.build.SourceLayers;
import org.lpc2jvm.compiler.internal.build.StillFiles;
import org.lpc2jvm.compiler.internal.source.SourceFiles;
import org.lpc2jvm.runtime.Mudlib;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.store.Archive;

/** Compiles a mudlib's files ahead of time, on every core. No LPC runs. Safe from any thread. */
public final class LpcCompiler {
  private final ResolvedMudlib mudlib;
  private final IntConsumer progress;

  public LpcCompiler(Mudlib mudlib) {
    this(mudlib, done -> {});
  }

  /** A compiler that tells {@code progress}, from any thread, how many of the files are done. */
  public LpcCompiler(Mudlib mudlib, IntConsumer progress) {
    this.mudlib = ResolvedMudlib.of(mudlib);
    this.progress = progress;
  }

  /** The mudlib paths of the given sources, and of all those under the given folders, sorted. */
  public List<String> sourcesIn(List<Path> paths) throws IOException {
    Set<String> sources = new TreeSet<>();
    for (Path path : paths) {
      if (!Files.isDirectory(path) && !isSource(path)) {
        throw new ConfigException(path + ": not an LPC source (.c or .lpc)");
      }
      // The dot makes the walk enter a folder that is itself a link.
      try (Stream<Path> files = Files.walk(Files.isDirectory(path) ? path.resolve(".") : path)) {
        files.filter(LpcCompiler::isSource).map(mudlib.folders()::nameOf).forEach(sources::add);
      }
    }
    return List.copyOf(sources);
  }

  /** Compiles the files at these mudlib paths, what they inherit, and the simul_efun object. */
  public Compilation compile(List<String> files) {
    return compile(files, ProgramCache.NONE);
  }

  /**
   * Brings a folder of classes up to date with these files. Only what has changed is compiled, and
   * a program that is no longer wanted, or no longer compiles, loses its class.
   */
  public Compilation update(Path classes, List<String> files) throws IOException {
    Compilation compilation = compile(files, new ProgramCache.Built(new Archive.Folder(classes)));
    ClassFolder.update(classes, compilation, mudlib.config());
    return compilation;
  }

  private Compilation compile(List<String> files, ProgramCache earlier) {
    ProgramCache.InMemory fresh = new ProgramCache.InMemory(earlier);
    SourceFiles sources = new StillFiles(new SourceLayers(mudlib));
    CachedPrograms programs = new CachedPrograms(mudlib.config(), sources, null, fresh);
    return new Compilation(
        mudlib, new Batch(mudlib.config(), programs).compile(files, progress), fresh);
  }

  private static boolean isSource(Path file) {
    return !Names.extensionOf(file.toString()).isEmpty() && Files.isRegularFile(file);
  }
}
