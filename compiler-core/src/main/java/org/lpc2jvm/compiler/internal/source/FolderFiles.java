package org.lpc2jvm.compiler.internal.source;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.file.Confinement;
import org.lpc2jvm.runtime.internal.file.FileContents;
import org.lpc2jvm.runtime.internal.file.FileNames;
import org.lpc2jvm.runtime.internal.program.Names;

/** The files under one folder. Neither {@code ..} nor a symbolic link leads out of it. */
public final class FolderFiles implements SourceFiles {
  /** A second write within the file system's clock tick would leave the time unchanged. */
  private static final long SETTLED_MILLIS = 2500;

  private static final int MAX_REMEMBERED = 4096;

  private final Confinement confinement;
  private final FileNames names;

  /** Where the files that were stamped are. A header is stamped for each source that uses it. */
  private final Map<String, Path> stamped = new ConcurrentHashMap<>();

  /** Files whose names are in UTF-8. */
  public FolderFiles(Path root) {
    this(root, Config.builder().build());
  }

  /** Files whose names may be in the encoding of the config. */
  public FolderFiles(Path root, Config config) {
    names = new FileNames(config);
    confinement = new Confinement(root);
  }

  @Override
  public byte @Nullable [] read(String path) {
    Path file = regularFile(path);
    try {
      return file == null ? null : FileContents.read(file, MAX_BYTES + 1);
    } catch (IOException unreadable) {
      return null;
    }
  }

  @Override
  public boolean exists(String path) {
    return regularFile(path) != null;
  }

  @Override
  public List<String> list(String folder) {
    Path found = resolve(folder);
    if (found == null || !confinement.holds(found)) {
      return List.of();
    }
    List<String> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(found)) {
      for (Path entry : stream) {
        entries.add(names.nameOf(entry).toString());
      }
    } catch (IOException | DirectoryIteratorException unreadable) {
      return List.of();
    }
    Collections.sort(entries);
    return entries;
  }

  @Override
  public @Nullable Object stamp(String path) {
    Path file = stamped.get(path);
    if (file == null) {
      file = resolve(path);
      if (file == null) {
        return null;
      }
      // Where a name beyond ASCII leads depends on what is on the disk.
      if (stamped.size() < MAX_REMEMBERED && FileNames.isAscii(path)) {
        stamped.put(path, file);
      }
    }
    try {
      BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
      boolean settled =
          found.lastModifiedTime().toMillis() < System.currentTimeMillis() - SETTLED_MILLIS;
      return settled
          ? Arrays.asList(found.lastModifiedTime(), found.size(), found.fileKey())
          : null;
    } catch (IOException missing) {
      return null;
    }
  }

  private @Nullable Path regularFile(String path) {
    Path file = resolve(path);
    BasicFileAttributes found =
        file == null ? null : confinement.inspect(file, false, new HashSet<>());
    return found != null && found.isRegularFile() ? file : null;
  }

  private @Nullable Path resolve(String path) {
    String normal = Names.normalize(path);
    try {
      return normal == null ? null : names.resolve(confinement.root(), normal.substring(1));
    } catch (IllegalArgumentException unusable) {
      return null;
    }
  }
}
