package org.lpc2jvm.runtime.internal.file;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Master;

/**
 * The one way from an LPC path to a file. It asks the master, and refuses whatever would leave the
 * mudlib, by {@code ..} or by a link. Paths are Java text as {@link LpcString#toString} gives it.
 */
public final class MudlibFiles {
  private final Machine machine;
  private final Path root;
  private final FileEncoding encoding;
  private final FileNames names;

  private MudlibFiles(Machine machine) {
    this.machine = machine;
    root = realRoot(machine.config().root());
    encoding = new FileEncoding(machine.config());
    names = new FileNames(machine.config());
  }

  public static MudlibFiles of(Machine machine) {
    return machine.service(MudlibFiles.class, MudlibFiles::new);
  }

  /** How the text in files becomes strings, and back. */
  public FileEncoding encoding() {
    return encoding;
  }

  public TextFiles text() {
    return new TextFiles(encoding);
  }

  /** Asks {@code valid_read} for the running object. Null if the path is refused. */
  public @Nullable MudPath forReading(String path, String operation) {
    return forReading(path, machine.current(), operation);
  }

  public @Nullable MudPath forReading(String path, LpcObject caller, String operation) {
    return ask(false, path, caller, operation);
  }

  /** Asks {@code valid_write} for the running object. Null if the path is refused. */
  public @Nullable MudPath forWriting(String path, String operation) {
    return forWriting(path, machine.current(), operation);
  }

  public @Nullable MudPath forWriting(String path, LpcObject caller, String operation) {
    return ask(true, path, caller, operation);
  }

  /** Finds a path without asking the master. Null if it is malformed or outside the mudlib. */
  public @Nullable MudPath locate(String path) {
    return locate(path, true);
  }

  /** A reader finds nothing at a path that does not exist, so its links need not be looked at. */
  private @Nullable MudPath locate(String path, boolean writing) {
    String name = path.startsWith("/") ? path.substring(1) : path;
    if (name.isEmpty() || name.equals(".")) {
      return new MudPath(".", root);
    }
    if (!isWellFormed(name)) {
      return null;
    }
    try {
      Path file = names.resolve(root, name).normalize();
      boolean harmless =
          !writing && file.startsWith(root) && (!Files.exists(file) || !hasLink(file));
      return harmless || isInside(file) ? new MudPath(name, file) : null;
    } catch (IllegalArgumentException unspellable) {
      return null;
    }
  }

  /** The entries of a folder, by their names in order. A link that leaves the mudlib is not one. */
  public SortedMap<LpcString, Path> list(Path folder) throws IOException {
    SortedMap<LpcString, Path> entries = new TreeMap<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path entry : stream) {
        if (!Files.isSymbolicLink(entry) || isInside(entry)) {
          entries.put(names.nameOf(entry), entry);
        }
      }
    } catch (DirectoryIteratorException failure) {
      throw new IOException(failure);
    }
    return entries;
  }

  private @Nullable MudPath ask(boolean writing, String path, LpcObject caller, String operation) {
    if (caller.isDestructed()) {
      return null;
    }
    String apply = writing ? "valid_write" : "valid_read";
    Master master = machine.master();
    if (!master.defines(apply)) {
      return locate(path, writing);
    }
    Object answer = master.safeApply(apply, LpcString.of(path), caller, LpcString.of(operation));
    // FluffOS lets the access through when the check fails with an error; that is no safe default.
    if (answer == null || Values.isZero(answer)) {
      return null;
    }
    return locate(answer instanceof LpcString rewritten ? rewritten.toString() : path, writing);
  }

  /** Cheaper than finding the real path, which looks at the folders above the root too. */
  private boolean hasLink(Path file) {
    for (Path part = file; part != null && !part.equals(root); part = part.getParent()) {
      if (Files.isSymbolicLink(part)) {
        return true;
      }
    }
    return false;
  }

  /** Follows the links in as much of the path as exists. One that leads nowhere is refused. */
  private boolean isInside(Path file) {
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

  /** No {@code ..}, a {@code .} only at the end, and a {@code #} only as in a clone's name. */
  public static boolean isWellFormed(String name) {
    String marked = "/" + name;
    if (marked.startsWith("//")
        || marked.contains("/./")
        || marked.contains("/../")
        || marked.endsWith("/..")
        || marked.indexOf(0) >= 0) {
      return false;
    }
    for (int at = name.indexOf('#') + 1; at > 0 && at < name.length(); at++) {
      if (name.charAt(at) < '0' || name.charAt(at) > '9') {
        return false;
      }
    }
    return true;
  }

  private static Path realRoot(Path root) {
    try {
      return root.toRealPath();
    } catch (IOException missing) {
      return root.toAbsolutePath().normalize();
    }
  }
}
