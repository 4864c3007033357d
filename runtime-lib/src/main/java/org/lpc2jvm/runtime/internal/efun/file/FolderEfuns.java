package org.lpc2jvm.runtime.internal.efun.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.file.MudlibFiles;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Asking what is in folders. */
public final class FolderEfuns implements EfunPackage {
  static final long MISSING = -1;
  static final long FOLDER = -2;

  private static final long WITH_DETAILS = -1;

  @Efun(
      value = "int file_size(string path)",
      doc = "A file's size in bytes; -1 if it cannot be read, and -2 for a folder.")
  public static long fileSize(Driver driver, String path) {
    BasicFileAttributes attributes = driver.files().attributes(path, "file_size");
    return attributes == null ? MISSING : sizeOf(attributes);
  }

  @Efun(
      value = "mixed* get_dir(string path, int flags = 0)",
      doc =
          "The sorted names in a folder if `path` ends with `/`; else those that match its last"
              + " part, where `*` and `?` are wild. With flags -1, each is `({ name, size, time"
              + " })`. 0 if there is no such folder.")
  public static @Nullable LpcArray getDir(Machine machine, String path, long flags) {
    MudlibFiles files = Driver.of(machine).files();
    MudPath place = files.forReading(path, "stat");
    if (place == null) {
      return null;
    }
    int slash = place.name().lastIndexOf('/');
    LpcString last = LpcString.of(place.name().substring(slash + 1));
    try {
      if (last.isEmpty() || last.toString().equals(".")) {
        return listing(machine, files.list(place.file()), flags);
      }
      if (place.attributes() != null) {
        return listing(machine, Map.of(last, place.file()), flags);
      }
      MudPath folder = files.locate(place.name().substring(0, slash + 1));
      return folder == null ? null : listing(machine, matching(machine, folder, last), flags);
    } catch (IOException noFolder) {
      return null;
    }
  }

  @Efun(
      value = "mixed* stat(string path, int flags = 0)",
      doc =
          "For a file: its size, when it was written, when its object was loaded or 0, and when its"
              + " status changed. For anything else, what `get_dir` gives.")
  public static @Nullable LpcArray stat(Machine machine, String path, long flags) {
    MudPath found = Driver.of(machine).files().forReading(path, "stat");
    if (found == null) {
      return null;
    }
    BasicFileAttributes attributes = found.attributes();
    if (attributes == null || !attributes.isRegularFile()) {
      return getDir(machine, path, flags);
    }
    LpcObject loaded =
        Driver.of(machine).visibility().ifSeen(machine.objects().find(found.toString()));
    LpcArray status =
        LpcArray.of(
            attributes.size(),
            seconds(attributes.lastModifiedTime()),
            loaded == null ? 0L : loaded.program().loadedAt());
    return machine.config().has(Quirk.SHORT_STAT)
        ? status
        : status.concat(LpcArray.of(seconds(statusChanged(found.file(), attributes))));
  }

  /** A pattern also matches the entries for the folder itself and the one above it. */
  private static Map<LpcString, Path> matching(Machine machine, MudPath folder, LpcString pattern)
      throws IOException {
    Map<LpcString, Path> entries = Driver.of(machine).files().list(folder.file());
    entries.put(LpcString.of("."), folder.file());
    entries.put(LpcString.of(".."), folder.isRoot() ? folder.file() : folder.file().resolve(".."));
    Iterator<LpcString> names = entries.keySet().iterator();
    while (names.hasNext()) {
      machine.poll();
      if (!Wildcards.matches(pattern, names.next())) {
        names.remove();
      }
    }
    return entries;
  }

  /** As many entries as an array can hold. */
  static LpcArray listing(Machine machine, Map<LpcString, Path> entries, long flags) {
    List<Object> items = new ArrayList<>();
    for (Map.Entry<LpcString, Path> entry : entries.entrySet()) {
      if (items.size() < machine.limits().array()) {
        items.add(
            flags == WITH_DETAILS ? details(entry.getKey(), entry.getValue()) : entry.getKey());
      }
    }
    return LpcArray.from(items);
  }

  private static LpcArray details(LpcString name, Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return LpcArray.of(name, sizeOf(attributes), seconds(attributes.lastModifiedTime()));
    } catch (IOException gone) {
      return LpcArray.of(name, MISSING, Values.ZERO);
    }
  }

  private static FileTime statusChanged(Path file, BasicFileAttributes attributes) {
    try {
      return (FileTime) Files.getAttribute(file, "unix:ctime");
    } catch (IOException | UnsupportedOperationException notUnix) {
      return attributes.creationTime();
    }
  }

  private static long sizeOf(BasicFileAttributes attributes) {
    return attributes.isDirectory() ? FOLDER : attributes.size();
  }

  private static long seconds(FileTime time) {
    return time.to(TimeUnit.SECONDS);
  }
}
