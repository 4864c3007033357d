package org.lpc2jvm.runtime.internal.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.ConfigException;

/** Maps between mudlib paths and the operating system's. */
public final class Folders {
  /** Where a folder from outside the root appears to the compiler, followed by its number. */
  private static final String MOUNT_PREFIX = "/.outside";

  private final Path root;
  private final List<Path> libraries;
  private final Map<String, Path> mounts = new LinkedHashMap<>();
  private final List<String> includePath = new ArrayList<>();

  /** Mounts each source and include folder that lies outside the root. */
  public Folders(Path root, List<Path> libraries, List<Path> sources, List<String> includes) {
    this.root = root;
    this.libraries = List.copyOf(libraries);
    if (!Files.isDirectory(root)) {
      throw new ConfigException(root + ": no such folder");
    }
    for (Path library : libraries) {
      requireExisting(library);
    }
    for (Path source : sources) {
      reach(folderOf(source));
    }
    for (String include : includes) {
      includePath.add(includeFolder(include));
    }
  }

  /** The path itself if it is a folder, and otherwise the folder that holds it. */
  public static Path folderOf(Path path) {
    requireExisting(path);
    Path file = Files.isSymbolicLink(path) ? real(path) : path;
    Path folder = Files.isDirectory(path) ? path : file.getParent();
    return folder == null ? Path.of(".") : folder;
  }

  /** The folders and jars that are searched after the root. */
  public List<Path> libraries() {
    return libraries;
  }

  /** The folders outside the root, by the mudlib path that each appears at. */
  public Map<String, Path> mounts() {
    return Collections.unmodifiableMap(mounts);
  }

  /** The include folders, as mudlib paths. */
  public List<String> includePath() {
    return Collections.unmodifiableList(includePath);
  }

  /** The mudlib path of a file or folder within the root or one of the sources. */
  public String nameOf(Path path) {
    String name = find(path);
    if (name == null) {
      throw new ConfigException(path + ": not within the mudlib " + root);
    }
    return name;
  }

  /** Whether the file efuns can reach a path. */
  public boolean isInRoot(Path path) {
    return within(root, path) != null;
  }

  /** A mudlib path as a user would open it; unchanged if it is no file of the operating system. */
  public String display(String file) {
    try {
      for (Map.Entry<String, Path> mount : mounts.entrySet()) {
        if (file.startsWith(mount.getKey() + "/")) {
          return resolve(mount.getValue(), file.substring(mount.getKey().length())).toString();
        }
      }
      Path path = resolve(root, file);
      return Files.exists(path) ? path.toString() : file;
    } catch (InvalidPathException notAPath) {
      return file;
    }
  }

  private String includeFolder(String include) {
    Path outside = Path.of(include);
    if (!include.contains("..") && Files.isDirectory(resolve(root, include))) {
      return nameOf(resolve(root, include));
    }
    if (Files.isDirectory(outside)) {
      return reach(outside);
    }
    if (libraries.isEmpty()) {
      throw new ConfigException(include + ": no such include folder");
    }
    return include.startsWith("/") ? include : "/" + include;
  }

  private String reach(Path folder) {
    if (find(folder) == null) {
      mounts.put(MOUNT_PREFIX + (mounts.size() + 1), folder);
    }
    return nameOf(folder);
  }

  private @Nullable String find(Path path) {
    String name = within(root, path);
    if (name != null) {
      return name.isEmpty() ? "/" : name;
    }
    for (Map.Entry<String, Path> mount : mounts.entrySet()) {
      name = within(mount.getValue(), path);
      if (name != null) {
        return mount.getKey() + name;
      }
    }
    return null;
  }

  private static @Nullable String within(Path folder, Path path) {
    Path base = folder.toAbsolutePath().normalize();
    Path full = path.toAbsolutePath().normalize();
    if (!full.startsWith(base)) {
      // Either may have been spelled through a link.
      base = real(base);
      full = real(full);
    }
    if (!full.startsWith(base)) {
      return null;
    }
    StringBuilder name = new StringBuilder();
    for (int i = base.getNameCount(); i < full.getNameCount(); i++) {
      name.append('/').append(full.getName(i));
    }
    return name.toString();
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path;
    }
  }

  private static Path resolve(Path folder, String file) {
    return folder.resolve("./" + file).normalize();
  }

  private static void requireExisting(Path path) {
    if (!Files.exists(path)) {
      throw new ConfigException(path + ": no such file or folder");
    }
  }
}
