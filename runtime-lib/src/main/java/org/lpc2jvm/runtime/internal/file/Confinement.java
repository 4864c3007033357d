package org.lpc2jvm.runtime.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells whether a path on disk stays inside a mudlib once its links are followed. */
public final class Confinement {
  private final Path root;

  public Confinement(Path folder) {
    root = realOrAbsolute(folder);
  }

  /** The mudlib's folder, with no link in its path. */
  public Path root() {
    return root;
  }

  /** Follows the links in as much of the path as exists. One that leads nowhere is refused. */
  public boolean holds(Path file) {
    for (Path part = file; part != null; part = part.getParent()) {
      if (Files.exists(part)) {
        try {
          return part.toRealPath().startsWith(root);
        } catch (IOException unreachable) {
          return false;
        }
      }
      if (Files.isSymbolicLink(part)) {
        return false;
      }
    }
    return false;
  }

  /**
   * What is at a path; null if nothing is, or if it is outside. Most paths have no link, and that
   * is much cheaper to see than their real path.
   *
   * @param likely whether something is probably there. If not, asking first spares an exception
   * @param plainFolders folders that are known to have no link in their paths; more are added
   */
  public @Nullable BasicFileAttributes inspect(Path file, boolean likely, Set<Path> plainFolders) {
    if (!file.startsWith(root) || !(likely || Files.exists(file))) {
      return null;
    }
    try {
      BasicFileAttributes found =
          Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (!found.isSymbolicLink() && isPlain(file.getParent(), plainFolders)) {
        return found;
      }
      return holds(file) ? Files.readAttributes(file, BasicFileAttributes.class) : null;
    } catch (IOException gone) {
      return null;
    }
  }

  private boolean isPlain(@Nullable Path folder, Set<Path> known) {
    if (folder == null || root.startsWith(folder) || known.contains(folder)) {
      return true;
    }
    return !Files.isSymbolicLink(folder) && isPlain(folder.getParent(), known) && known.add(folder);
  }

  private static Path realOrAbsolute(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException missing) {
      return folder.toAbsolutePath().normalize();
    }
  }
}
