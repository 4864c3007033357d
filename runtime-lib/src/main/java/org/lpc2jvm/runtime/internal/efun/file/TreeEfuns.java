package org.lpc2jvm.runtime.internal.efun.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.file.FileContents;
import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.file.MudlibFiles;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Making, moving and removing files and folders. */
public final class TreeEfuns implements EfunPackage {
  private static final long COPIED = 1;
  private static final long CANNOT_READ = -1;
  private static final long CANNOT_WRITE = -2;

  @Efun(value = "int mkdir(string path)", doc = "Makes a folder in one that exists. 0 on failure.")
  public static boolean mkdir(Driver driver, String path) {
    MudPath folder = driver.files().forWriting(path, "mkdir");
    try {
      if (folder != null) {
        Files.createDirectory(folder.file());
      }
      return folder != null;
    } catch (IOException refused) {
      return false;
    }
  }

  @Efun(value = "int rmdir(string path)", doc = "Removes an empty folder. 0 on failure.")
  public static boolean rmdir(Driver driver, String path) {
    MudPath folder = driver.files().forWriting(path, "rmdir");
    return folder != null
        && !folder.isRoot()
        && Files.isDirectory(folder.file(), LinkOption.NOFOLLOW_LINKS)
        && delete(folder);
  }

  @Efun(value = "int rm(string file)", doc = "Removes a file. 0 on failure.")
  public static boolean rm(Driver driver, String file) {
    MudPath path = driver.files().forWriting(file, "remove_file");
    return path != null && (path.isFile() || Files.isSymbolicLink(path.file())) && delete(path);
  }

  @Efun(
      value = "int rename(string from, string to)",
      doc =
          "Moves a file or a folder, into `to` if that is a folder. **0 is success**, and 1 a"
              + " refusal.")
  public static long rename(Machine machine, String from, String to) {
    return relocate(machine, from, to, false);
  }

  @Efun(
      value = "int link(string from, string to)",
      doc =
          "Gives a file a second name, if the master's `valid_link` agrees. Its result is as of"
              + " `rename`.")
  public static long link(Driver driver, String from, String to) {
    return driver.master().approves("valid_link", LpcString.of(from), LpcString.of(to))
        ? relocate(driver.machine(), from, to, true)
        : 0;
  }

  @Efun(
      value = "int cp(string from, string to)",
      doc =
          "Copies a file, into `to` if that is a folder. 1 is success, -2 a refusal to write, and"
              + " -1 any other failure.")
  public static long cp(Driver driver, String from, String to) {
    MudlibFiles files = driver.files();
    MudPath source = files.forReading(from, "move_file");
    MudPath target = files.forWriting(to, "move_file");
    if (source == null || target == null) {
      return source == null ? CANNOT_READ : CANNOT_WRITE;
    }
    requireDistinct(source, target);
    if (target.isFolder()) {
      target = files.forWriting(inside(target, source), "move_file");
      if (target == null) {
        return CANNOT_WRITE;
      }
      requireDistinct(source, target);
    }
    if (!source.isFile()) {
      return CANNOT_READ;
    }
    try (InputStream in = Files.newInputStream(source.file())) {
      FileContents.replace(target.file(), in::transferTo);
      return COPIED;
    } catch (IOException failure) {
      driver
          .machine()
          .console()
          .log(
              "Could not copy "
                  + source
                  + " to "
                  + target
                  + ": "
                  + FileContents.reason(failure)
                  + ".\n");
      return CANNOT_READ;
    }
  }

  static boolean delete(MudPath path) {
    try {
      return Files.deleteIfExists(path.file());
    } catch (IOException refused) {
      return false;
    }
  }

  private static long relocate(Machine machine, String from, String to, boolean keepSource) {
    MudlibFiles files = Driver.of(machine).files();
    MudPath source = files.forWriting(from, "rename");
    MudPath target = source == null ? null : files.forWriting(to, "rename");
    if (source != null && target != null && target.isFolder()) {
      target = files.locate(inside(target, source));
    }
    if (source == null || target == null) {
      return 1;
    }
    requireDistinct(source, target);
    if (Files.isDirectory(target.file(), LinkOption.NOFOLLOW_LINKS)) {
      throw new LpcError(target + ": cannot overwrite directory");
    }
    try {
      if (keepSource) {
        Files.createLink(target.file(), source.file());
      } else {
        move(source.file(), target.file());
      }
      return 0;
    } catch (IOException failure) {
      throw new LpcError(
              "cannot "
                  + (keepSource ? "link" : "move")
                  + " `"
                  + source
                  + "' to `"
                  + target
                  + "'\n")
          .explained(FileContents.reason(failure));
    }
  }

  private static void move(Path from, Path to) throws IOException {
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException acrossDisks) {
      Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** The path that {@code entry} would have in {@code folder}. */
  private static String inside(MudPath folder, MudPath entry) {
    String name = entry.bareName();
    String last = name.substring(name.lastIndexOf('/') + 1);
    return folder.isRoot() ? "/" + last : "/" + folder.bareName() + "/" + last;
  }

  private static void requireDistinct(MudPath source, MudPath target) {
    if (!Files.exists(source.file())) {
      throw new LpcError(source + ": lstat failed\n");
    }
    try {
      if (Files.exists(target.file()) && Files.isSameFile(source.file(), target.file())) {
        throw new LpcError("`" + source + "' and `" + target + "' are the same file");
      }
    } catch (IOException failure) {
      throw new LpcError(target + ": unknown error\n").explained(FileContents.reason(failure));
    }
  }
}
