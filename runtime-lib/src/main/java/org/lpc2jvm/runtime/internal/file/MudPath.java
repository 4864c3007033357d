package org.lpc2jvm.runtime.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/**
 * A place inside the mudlib that LPC has been allowed to use.
 *
 * @param name the mudlib path without its leading slash; {@code .} for the root
 * @param file the same place on disk, which need not exist
 */
public record MudPath(String name, Path file) {
  /** Null if nothing is there, or if the name ends as only a folder's can and this is not one. */
  public @Nullable BasicFileAttributes attributes() {
    if (!Files.exists(file)) {
      return null;
    }
    try {
      return ifItFits(Files.readAttributes(file, BasicFileAttributes.class));
    } catch (IOException gone) {
      return null;
    }
  }

  @Nullable BasicFileAttributes ifItFits(@Nullable BasicFileAttributes found) {
    boolean namesFolder = name.endsWith("/") || name.endsWith("/.");
    return found == null || (namesFolder && !found.isDirectory()) ? null : found;
  }

  public boolean isRoot() {
    return name.equals(".");
  }

  /** The name without the ending that marks a folder. */
  public String bareName() {
    int end = name.endsWith("/.") ? name.length() - 1 : name.length();
    while (end > 1 && name.charAt(end - 1) == '/') {
      end--;
    }
    return name.substring(0, end);
  }

  public boolean isFile() {
    BasicFileAttributes found = attributes();
    return found != null && found.isRegularFile();
  }

  public boolean isFolder() {
    return Files.isDirectory(file);
  }

  /** The path as error messages show it. */
  @Override
  public String toString() {
    return "/" + name;
  }
}
