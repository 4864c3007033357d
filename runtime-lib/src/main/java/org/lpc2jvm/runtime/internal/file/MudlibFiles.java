package org.lpc2jvm.runtime.internal.file;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * The one way from an LPC path to a file. It asks the master, and refuses whatever would leave the
 * mudlib, by {@code ..} or by a link. Paths are Java text as {@link LpcString#toString} gives it.
 */
public final class MudlibFiles {
  private static final int MOST_KEPT = 256;
  private static final int LONGEST_KEPT = 256;

  private final Machine machine;
  private final Gatekeeper gatekeeper;
  private final Confinement confinement;
  private final FileEncoding encoding;
  private final FileNames names;
  private final Map<String, MudPath> spelled = new HashMap<>();

  /** Folders seen to have no link in their paths, in this evaluation and since its last write. */
  private final Set<Path> plainFolders = new HashSet<>();

  /** Names that had a file when last asked for. The disk is still asked, but once and not twice. */
  private final Set<String> lastFound = new HashSet<>();

  private long plainInEvaluation;

  public MudlibFiles(Machine machine, Gatekeeper gatekeeper) {
    this.gatekeeper = gatekeeper;
    this.machine = machine;
    confinement = new Confinement(machine.config().root());
    encoding = new FileEncoding(machine.config());
    names = new FileNames(machine.config());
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
    MudPath place = spell(gatekeeper.readable(path, caller, operation));
    // A reader finds nothing at a path that does not exist, so its links need not be looked at.
    return place != null && (inspect(place) != null || !Files.exists(place.file())) ? place : null;
  }

  /**
   * Asks {@code valid_read}, and gives what is at the path. Null if nothing is or it is refused.
   */
  public @Nullable BasicFileAttributes attributes(String path, String operation) {
    MudPath place = spell(gatekeeper.readable(path, machine.current(), operation));
    return place == null ? null : place.ifItFits(inspect(place));
  }

  /** Like {@link #forReading}, but null too unless a regular file is there. */
  public @Nullable MudPath fileForReading(String path, String operation) {
    MudPath place = spell(gatekeeper.readable(path, machine.current(), operation));
    BasicFileAttributes found = place == null ? null : place.ifItFits(inspect(place));
    return found != null && found.isRegularFile() ? place : null;
  }

  /** Asks {@code valid_write} for the running object. Null if the path is refused. */
  public @Nullable MudPath forWriting(String path, String operation) {
    return forWriting(path, machine.current(), operation);
  }

  public @Nullable MudPath forWriting(String path, LpcObject caller, String operation) {
    String allowed = gatekeeper.writable(path, caller, operation);
    return allowed == null ? null : locate(allowed);
  }

  /** Finds a path without asking the master. Null if it is malformed or outside the mudlib. */
  public @Nullable MudPath locate(String path) {
    // What is located may be written, and moving a folder can put a link where there was none.
    plainFolders.clear();
    MudPath place = spell(path);
    return place != null && confinement.holds(place.file()) ? place : null;
  }

  /** The entries of a folder, by their names in order. A link that leaves the mudlib is not one. */
  public SortedMap<LpcString, Path> list(Path folder) throws IOException {
    SortedMap<LpcString, Path> entries = new TreeMap<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path entry : stream) {
        if (!Files.isSymbolicLink(entry) || confinement.holds(entry)) {
          entries.put(names.nameOf(entry), entry);
        }
      }
    } catch (DirectoryIteratorException failure) {
      throw new IOException(failure);
    }
    return entries;
  }

  /** Where a path is on disk if it has no links. Null if it is malformed. */
  private @Nullable MudPath spell(@Nullable String path) {
    if (path == null) {
      return null;
    }
    MudPath place = spelled.get(path);
    if (place == null) {
      place = spellAfresh(path);
      // The spelling of any other name depends on what is on the disk.
      if (place != null && path.length() <= LONGEST_KEPT && FileNames.isAscii(path)) {
        if (spelled.size() >= MOST_KEPT) {
          spelled.clear();
        }
        spelled.put(path, place);
      }
    }
    return place;
  }

  private @Nullable MudPath spellAfresh(String path) {
    Path root = confinement.root();
    String name = path.startsWith("/") ? path.substring(1) : path;
    if (name.isEmpty() || name.equals(".")) {
      return new MudPath(".", root);
    }
    try {
      Path file = isWellFormed(name) ? names.resolve(root, name).normalize() : null;
      return file != null && file.startsWith(root) ? new MudPath(name, file) : null;
    } catch (IllegalArgumentException unspellable) {
      return null;
    }
  }

  private @Nullable BasicFileAttributes inspect(MudPath place) {
    if (plainInEvaluation != machine.evaluations()) {
      plainInEvaluation = machine.evaluations();
      plainFolders.clear();
    }
    boolean likely = lastFound.contains(place.name());
    BasicFileAttributes found = confinement.inspect(place.file(), likely, plainFolders);
    if (found == null) {
      lastFound.remove(place.name());
    } else if (!likely && place.name().length() <= LONGEST_KEPT) {
      if (lastFound.size() >= MOST_KEPT) {
        lastFound.clear();
      }
      lastFound.add(place.name());
    }
    return found;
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
}
