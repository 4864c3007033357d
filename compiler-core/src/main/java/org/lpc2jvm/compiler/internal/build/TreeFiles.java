package org.lpc2jvm.compiler.internal.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.SourceFiles;

/** The sources under a folder of any file system. */
record TreeFiles(Path root) implements SourceFiles {
  @Override
  public byte @Nullable [] read(String path) {
    try {
      return Files.readAllBytes(root.resolve("./" + path));
    } catch (IOException unreadable) {
      return null;
    }
  }

  @Override
  public boolean exists(String path) {
    return Files.isRegularFile(root.resolve("./" + path));
  }

  @Override
  public List<String> list(String folder) {
    try (Stream<Path> files = Files.list(root.resolve("./" + folder))) {
      return files.map(file -> file.getFileName().toString()).toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }
}
