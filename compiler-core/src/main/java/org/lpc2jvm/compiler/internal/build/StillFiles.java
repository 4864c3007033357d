package org.lpc2jvm.compiler.internal.build;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.SourceFiles;

/**
 * Sources that are taken not to change, as during one build, so that the disk is asked about each
 * header once. A file that does change is stale at the next build. Safe from any thread.
 */
public final class StillFiles implements SourceFiles {
  private final SourceFiles files;
  private final Map<String, Boolean> existing = new ConcurrentHashMap<>();

  public StillFiles(SourceFiles files) {
    this.files = files;
  }

  @Override
  public byte @Nullable [] read(String path) {
    return files.read(path);
  }

  @Override
  public boolean exists(String path) {
    return existing.computeIfAbsent(path, files::exists);
  }

  @Override
  public List<String> list(String folder) {
    return files.list(folder);
  }

  @Override
  public Object stamp(String path) {
    return path;
  }
}
