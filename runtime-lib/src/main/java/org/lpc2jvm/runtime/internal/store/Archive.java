package org.lpc2jvm.runtime.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.file.FileContents;

/** Somewhere that compiled programs are read from. Safe from any thread. */
public interface Archive {
  /** The bytes of an entry, or null if it is missing or unreadable. */
  byte @Nullable [] read(String name);

  /** The entries of a folder, or of a jar, which stays open while the archive is reachable. */
  static Archive of(Path folderOrJar) {
    if (Files.isDirectory(folderOrJar)) {
      return new Folder(folderOrJar);
    }
    if (!Files.exists(folderOrJar)) {
      throw new ConfigException(folderOrJar + ": no such file or folder");
    }
    try {
      return new Jar(new ZipFile(folderOrJar.toFile()));
    } catch (IOException unreadable) {
      throw new ConfigException(folderOrJar + ": not a jar");
    }
  }

  /** The files under a folder, which need not exist yet. */
  record Folder(Path root) implements Archive {
    @Override
    public String toString() {
      return root.toString();
    }

    @Override
    public byte @Nullable [] read(String name) {
      Path file = root.resolve(name);
      try {
        // Asking first spares a missing file the cost of an exception.
        return Files.exists(file) ? FileContents.read(file, Integer.MAX_VALUE) : null;
      } catch (IOException unreadable) {
        return null;
      }
    }

    public void write(Map<String, byte[]> entries) throws IOException {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        Path file = root.resolve(entry.getKey());
        Path folder = file.resolveSibling("");
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        Files.write(file, entry.getValue());
      }
    }
  }

  /** The entries of a jar. */
  record Jar(ZipFile zip) implements Archive {
    @Override
    public String toString() {
      return zip.getName();
    }

    @Override
    public byte @Nullable [] read(String name) {
      ZipEntry entry = zip.getEntry(name);
      try (InputStream in = entry == null ? null : zip.getInputStream(entry)) {
        return in == null ? null : in.readAllBytes();
      } catch (IOException damaged) {
        return null;
      }
    }
  }

  /** The resources of a class loader. */
  record ClassPath(ClassLoader loader) implements Archive {
    @Override
    public String toString() {
      return "the class path";
    }

    @Override
    public byte @Nullable [] read(String name) {
      try (InputStream in = loader.getResourceAsStream(name)) {
        return in == null ? null : in.readAllBytes();
      } catch (IOException damaged) {
        return null;
      }
    }
  }
}
