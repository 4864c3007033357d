package org.lpc2jvm.compiler.internal.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Fingerprint;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.store.Archive;
import org.lpc2jvm.runtime.internal.store.ProgramCodec;
import org.lpc2jvm.runtime.internal.store.StoredOptions;

/** A cache on disk. Several processes may share one, since checksums expose any torn write. */
public final class CacheFolder implements ProgramCache {
  private static final String EXTENSION = ".program";

  private final Archive.Folder folder;

  public CacheFolder(Path root) {
    folder = new Archive.Folder(root);
  }

  /**
   * The mud's folder within the user's cache. Null if that lies in the mudlib, where LPC could
   * write classes of its own to it.
   */
  public static @Nullable Path standard(ResolvedMudlib mud) {
    String base = System.getenv("XDG_CACHE_HOME");
    Path caches =
        base == null || base.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(base);
    Path folder =
        caches.resolve("lpc2jvm/muds").resolve(Fingerprint.of(StoredOptions.encode(mud.config())));
    return mud.folders().isInRoot(folder) ? null : folder;
  }

  @Override
  public @Nullable CompiledProgram find(String file) {
    byte[] packed = folder.read(entryOf(file));
    return packed == null ? null : ProgramCodec.unpack(packed, file);
  }

  @Override
  public void keep(CompiledProgram program) {
    try {
      folder.write(Map.of(entryOf(program.info().file()), ProgramCodec.pack(program)));
    } catch (IOException ignored) {
      // A full or read-only disk only costs compiling again next time.
    }
  }

  private static String entryOf(String file) {
    return Names.className(file) + EXTENSION;
  }
}
