package org.lpc2jvm.compiler.internal.build;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.SourceFiles;
import org.lpc2jvm.runtime.internal.store.Archive;
import org.lpc2jvm.runtime.internal.store.ProgramCodec;

/** The sources in a jar: those that the Maven plugin packaged, or else whatever is at its top. */
final class JarSources implements SourceFiles {
  private final Archive jar;

  /** The entry of each mudlib path. */
  private final TreeMap<String, String> entries = new TreeMap<>();

  JarSources(Path file) {
    jar = Archive.of(file);
    ZipFile zip = ((Archive.Jar) jar).zip();
    List<String> names =
        zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    String packaged = SourceLayers.PACKAGED + "/";
    String prefix = names.stream().anyMatch(name -> name.startsWith(packaged)) ? packaged : "";
    for (String name : names) {
      if (name.startsWith(prefix) && !name.endsWith(ProgramCodec.CLASS)) {
        entries.put("/" + name.substring(prefix.length()), name);
      }
    }
  }

  @Override
  public byte @Nullable [] read(String path) {
    String entry = entries.get(path);
    return entry == null ? null : jar.read(entry);
  }

  @Override
  public boolean exists(String path) {
    return entries.containsKey(path);
  }

  @Override
  public @Nullable Object stamp(String path) {
    return entries.get(path);
  }

  @Override
  public List<String> list(String folder) {
    String prefix = folder.endsWith("/") ? folder : folder + "/";
    return entries.subMap(prefix, prefix + Character.MAX_VALUE).keySet().stream()
        .map(path -> path.substring(prefix.length()).split("/", 2)[0])
        .distinct()
        .toList();
  }
}
