package org.lpc2jvm.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.store.Archive;
import org.lpc2jvm.runtime.internal.store.ProgramCodec;
import org.lpc2jvm.runtime.internal.store.StoredOptions;

/** Keeps a folder of classes in step with a compilation. */
final class ClassFolder {
  private ClassFolder() {}

  /** Writes the programs that were compiled anew, and deletes those that the compilation lacks. */
  static void update(Path classes, Compilation compilation, Config config) throws IOException {
    Archive.Folder folder = new Archive.Folder(classes);
    Set<String> changed = new HashSet<>(compilation.compiled());
    Set<Path> wanted = new HashSet<>();
    for (CompiledProgram program : compilation.programs()) {
      String file = program.info().file();
      wanted.add(classes.resolve(Names.className(file) + ProgramCodec.INFO));
      if (changed.contains(file)) {
        folder.write(ProgramCodec.files(program));
      }
    }
    if (!StoredOptions.match(folder, config)) {
      folder.write(Map.of(StoredOptions.ENTRY, StoredOptions.encode(config)));
    }
    deleteAllBut(wanted, classes);
  }

  /** Only a class with an info file is ours: Java's classes share the folder. */
  private static void deleteAllBut(Set<Path> wanted, Path classes) throws IOException {
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path info : files.filter(file -> file.toString().endsWith(ProgramCodec.INFO)).toList()) {
        if (!wanted.contains(info)) {
          String name = info.getFileName().toString();
          Files.deleteIfExists(
              info.resolveSibling(name.replace(ProgramCodec.INFO, ProgramCodec.CLASS)));
          Files.delete(info);
        }
      }
    }
  }
}
