package org.lpc2jvm.compiler.internal.build;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.lpc2jvm.runtime.internal.program.Fingerprint;
import org.lpc2jvm.runtime.internal.store.ProgramCodec;

/** The jar or folder that a class was loaded from. */
record CodeSource(Path location) {
  static CodeSource of(Class<?> type) {
    try {
      return new CodeSource(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
    } catch (URISyntaxException unusable) {
      throw new IllegalStateException("cannot find the classes of " + type, unusable);
    }
  }

  /** Something that changes whenever the code does. */
  String fingerprint() throws IOException {
    StringBuilder all = new StringBuilder();
    if (Files.isDirectory(location)) {
      read(name -> name.endsWith(ProgramCodec.CLASS))
          .values()
          .forEach(bytes -> all.append(Fingerprint.of(bytes)));
    } else {
      try (ZipFile jar = new ZipFile(location.toFile())) {
        for (ZipEntry entry : Collections.list(jar.entries())) {
          if (entry.getName().endsWith(ProgramCodec.CLASS)) {
            all.append(entry.getCrc());
          }
        }
      }
    }
    return Fingerprint.of(all.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** The wanted files, sorted by name. */
  Map<String, byte[]> read(Predicate<String> wanted) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    if (Files.isDirectory(location)) {
      try (Stream<Path> files = Files.walk(location)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String name = location.relativize(file).toString().replace('\\', '/');
          if (wanted.test(name)) {
            entries.put(name, Files.readAllBytes(file));
          }
        }
      }
      return entries;
    }
    try (ZipFile jar = new ZipFile(location.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory() && wanted.test(entry.getName())) {
          entries.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
        }
      }
    }
    return entries;
  }
}
