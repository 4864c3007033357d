package org.lpc2jvm.compiler.internal.build;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.Crypt;
import org.lpc2jvm.runtime.EfunLibrary;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.file.FileContents;
import org.lpc2jvm.runtime.internal.launch.JarMain;
import org.lpc2jvm.runtime.internal.program.Version;
import org.lpc2jvm.runtime.internal.store.StoredOptions;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Writes jars whose bytes depend on nothing but their entries. */
public final class Jars {
  private static final String MANIFEST = "META-INF/MANIFEST.MF";
  private static final String SERVICES = "META-INF/services/";
  private static final String RUNTIME = "org.lpc2jvm.runtime.";
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

  /** A class from each library that the runtime needs. */
  private static final List<Class<?>> LIBRARIES = List.of(Crypt.class);

  private Jars() {}

  /** Replaces {@code jar} in one step, so that a failure leaves the old one whole. */
  public static void write(Path jar, Map<String, byte[]> entries) throws IOException {
    Map<String, byte[]> rest = new TreeMap<>(entries);
    byte[] manifest = rest.remove(MANIFEST);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      add(zip, MANIFEST, manifest == null ? manifest("") : manifest);
      for (Map.Entry<String, byte[]> entry : rest.entrySet()) {
        add(zip, entry.getKey(), entry.getValue());
      }
    }
    Path target = jar.toAbsolutePath();
    Files.createDirectories(target.resolveSibling(""));
    FileContents.replace(target, bytes.toByteArray());
  }

  /** What a jar needs to start by itself: the runtime, its libraries and the Java efuns. */
  public static Map<String, byte[]> launcher(Config config, String mainObject) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    for (Class<?> library : LIBRARIES) {
      merge(entries, CodeSource.of(library).read(Jars::isPortable));
    }
    for (Class<?> efuns : config.efunLibraries()) {
      merge(entries, CodeSource.of(efuns).read(Jars::isPortable));
    }
    merge(entries, CodeSource.of(Machine.class).read(Jars::isRuntime));
    entries.put(
        SERVICES + EfunLibrary.class.getName(),
        utf8(
            config.efunLibraries().stream()
                .map(type -> type.getName() + "\n")
                .collect(Collectors.joining())));
    entries.put(StoredOptions.MAIN_ENTRY, utf8(mainObject));
    entries.put(MANIFEST, manifest("Main-Class: " + JarMain.class.getName() + "\r\n"));
    return entries;
  }

  private static boolean isRuntime(String name) {
    return name.startsWith(RUNTIME.replace('.', '/'));
  }

  /** Leaves out what describes a jar as a whole, but keeps its services and licences. */
  private static boolean isPortable(String name) {
    return !name.endsWith("module-info.class")
        && (!name.startsWith("META-INF/")
            || name.startsWith(SERVICES)
            || name.contains("LICENSE")
            || name.contains("NOTICE"));
  }

  /** Lists of services and legal notices add up; of other files with one name, the last counts. */
  private static void merge(Map<String, byte[]> entries, Map<String, byte[]> more) {
    more.forEach(
        (name, bytes) ->
            entries.merge(
                name,
                bytes,
                (old, added) -> name.startsWith("META-INF/") ? join(old, added) : added));
  }

  private static byte[] join(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + 1 + second.length)
        .put(first)
        .put((byte) '\n')
        .put(second)
        .array();
  }

  private static byte[] manifest(String attributes) {
    return utf8(
        "Manifest-Version: 1.0\r\nCreated-By: lpc2jvm "
            + Version.NUMBER
            + "\r\n"
            + attributes
            + "\r\n");
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static void add(ZipOutputStream zip, String name, byte[] bytes) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(FIXED_TIME);
    zip.putNextEntry(entry);
    zip.write(bytes);
  }
}
