package org.lpc2jvm.compiler.internal.build;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.FolderFiles;
import org.lpc2jvm.compiler.internal.source.SourceFiles;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.program.Names;

/** Every source of a mudlib: its root, then its libraries, and the folders mounted from outside. */
public final class SourceLayers implements SourceFiles {
  /** Where a jar carries its LPC sources for other projects to inherit and include. */
  public static final String PACKAGED = "META-INF/lpc";

  private record Layer(String prefix, SourceFiles files) {
    /** The path within this layer, or null if the layer does not cover it. */
    @Nullable String local(String path) {
      if (prefix.isEmpty()) {
        return path;
      }
      return (path + "/").startsWith(prefix + "/")
          ? Names.normalize(path.substring(prefix.length()))
          : null;
    }
  }

  private final List<Layer> layers = new ArrayList<>();

  public SourceLayers(ResolvedMudlib mudlib) {
    for (Map.Entry<String, Path> mount : mudlib.folders().mounts().entrySet()) {
      layers.add(new Layer(mount.getKey(), new FolderFiles(mount.getValue())));
    }
    layers.add(new Layer("", new FolderFiles(mudlib.root(), mudlib.config())));
    for (Path library : mudlib.folders().libraries()) {
      if (Files.isDirectory(library)) {
        Path packaged = library.resolve(PACKAGED);
        layers.add(
            new Layer("", new FolderFiles(Files.isDirectory(packaged) ? packaged : library)));
      } else {
        layers.add(new Layer("", new JarSources(library)));
      }
    }
  }

  @Override
  public byte @Nullable [] read(String path) {
    for (Layer layer : layers) {
      String local = layer.local(path);
      byte[] bytes = local == null ? null : layer.files().read(local);
      if (bytes != null) {
        return bytes;
      }
    }
    return null;
  }

  @Override
  public boolean exists(String path) {
    for (Layer layer : layers) {
      String local = layer.local(path);
      if (local != null && layer.files().exists(local)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable Object stamp(String path) {
    for (Layer layer : layers) {
      String local = layer.local(path);
      Object stamp = local == null ? null : layer.files().stamp(local);
      if (stamp != null || (local != null && layer.files().exists(local))) {
        return stamp;
      }
    }
    return null;
  }

  @Override
  public List<String> list(String folder) {
    Set<String> names = new TreeSet<>();
    for (Layer layer : layers) {
      String local = layer.local(folder);
      if (local != null) {
        names.addAll(layer.files().list(local));
      }
    }
    return List.copyOf(names);
  }
}
