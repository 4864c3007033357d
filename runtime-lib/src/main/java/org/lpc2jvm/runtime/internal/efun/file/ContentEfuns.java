package org.lpc2jvm.runtime.internal.efun.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.file.FileContents;
import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.file.MudlibFiles;
import org.lpc2jvm.runtime.internal.file.TextFiles;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.Utf8;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Reading and writing what files hold. */
public final class ContentEfuns implements EfunPackage {
  private static final long OVERWRITE = 1;
  private static final long PACKED = 2;
  private static final int CHUNK = 8192;
  private static final LpcString CR_LF = LpcString.of("\r\n");

  @Efun(
      value = "string read_file(string file, int start = 0, int lines = 0)",
      doc =
          "A file's text, or some `lines` from line `start`, which (but in MudOS) counts from the"
              + " end if negative. A gzip file is unpacked, and CR LF becomes LF. 0 if it cannot be"
              + " read.")
  public static @Nullable LpcString readFile(Machine machine, String file, long start, long lines) {
    MudlibFiles files = Driver.of(machine).files();
    MudPath path = lines < 0 ? null : files.fileForReading(file, "read_file");
    if (path == null) {
      return null;
    }
    int limit = readLimit(machine);
    LpcString text;
    try {
      // Lines are looked for in twice as much as may be returned.
      text = files.text().read(path.file(), 2 * limit);
    } catch (IOException unreadable) {
      return null;
    }
    boolean fromEnd = start < 0 && !machine.config().has(Quirk.READ_FILE_FROM_START);
    int from = fromEnd ? startOfLast(text, start) : afterLines(text, 0, Math.max(start, 1) - 1);
    if (from < 0) {
      return text.isEmpty() ? text : null;
    }
    int to = lines == 0 ? -1 : afterLines(text, from, lines);
    int end = Math.min(to < 0 ? text.byteLength() : to, from + limit);
    return asString(machine, withoutCarriageReturns(text.substring(from, end)));
  }

  @Efun(
      value = "int write_file(string file, string text, int flags = 0)",
      doc =
          "Appends to a file; 0 if that is refused or the disk is full. Flags: 1 overwrites, 2"
              + " compresses.")
  public static boolean writeFile(Driver driver, String file, LpcString text, long flags) {
    MudlibFiles files = driver.files();
    MudPath path = files.forWriting(file, "write_file");
    if (path == null) {
      return false;
    }
    try {
      write(files.text(), path, text, flags);
      return true;
    } catch (FileSystemException refused) {
      throw new LpcError(
          "Wrong permissions for opening file "
              + path
              + " for "
              + ((flags & OVERWRITE) != 0 ? "overwrite" : "append")
              + ".\n\""
              + FileContents.reason(refused)
              + "\"\n");
    } catch (IOException failure) {
      driver
          .machine()
          .console()
          .log("Could not write " + path + ": " + FileContents.reason(failure) + ".\n");
      return false;
    }
  }

  @Efun(
      value = "string read_bytes(string file, int start = 0, int length = 0)",
      doc =
          "Bytes of a file as text. A negative `start` counts from the end, and a `length` of 0"
              + " takes all.")
  public static @Nullable LpcString readBytes(Driver driver, String file, long start, long length) {
    byte[] bytes = FileBytes.read(driver.machine(), file, start, length);
    return bytes == null
        ? null
        : asString(driver.machine(), driver.files().encoding().decode(LpcString.wrap(bytes)));
  }

  @Efun(
      value = "int write_bytes(string file, int start, string text)",
      doc =
          "Writes over a file's bytes from `start`, which counts from the end if negative. 0 on"
              + " failure.")
  public static boolean writeBytes(Driver driver, String file, long start, LpcString text) {
    LpcString bytes = driver.files().encoding().encode(text);
    return bytes != null && FileBytes.write(driver.machine(), file, start, bytes.toBytes());
  }

  @Efun(
      value = "int file_length(string file)",
      in = "contrib",
      doc = "The number of newlines in a file; -1 if it cannot be read, and -2 for a folder.")
  public static long fileLength(Driver driver, String file) {
    MudPath path = driver.files().forReading(file, "file_size");
    if (path == null || !path.isFile()) {
      return path != null && path.isFolder() ? FolderEfuns.FOLDER : FolderEfuns.MISSING;
    }
    try (InputStream in = Files.newInputStream(path.file())) {
      long lines = 0;
      byte[] chunk = new byte[CHUNK];
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        driver.machine().poll();
        for (int i = 0; i < count; i++) {
          lines += chunk[i] == '\n' ? 1 : 0;
        }
      }
      return lines;
    } catch (IOException unreadable) {
      return FolderEfuns.MISSING;
    }
  }

  static int readLimit(Machine machine) {
    return (int)
        Math.max(
            0, Math.min(machine.settings().get(Setting.MAX_READ_FILE_SIZE), Integer.MAX_VALUE / 8));
  }

  static void write(TextFiles files, MudPath path, LpcString text, long flags) throws IOException {
    if (path.name().endsWith("/")) {
      throw new FileSystemException(path.name(), null, "Is a directory");
    }
    if ((flags & OVERWRITE) != 0) {
      files.overwrite(path.file(), text, (flags & PACKED) != 0);
    } else {
      files.append(path.file(), text, (flags & PACKED) != 0);
    }
  }

  /** As in FluffOS, a string ends at a zero byte, and bytes that are not UTF-8 become U+FFFD. */
  static LpcString asString(Machine machine, LpcString bytes) {
    int zero = bytes.indexOf(0, 0);
    LpcString text = zero < 0 ? bytes : bytes.substring(0, zero);
    if (!machine.text().isFlat(text) && !Utf8.isValid(text)) {
      text = LpcString.of(new String(text.toBytes(), StandardCharsets.UTF_8));
    }
    machine.limits().stringLength(text.byteLength());
    return text;
  }

  /** The offset after {@code count} more newlines, or -1 if there are too few. */
  private static int afterLines(LpcString text, int from, long count) {
    int at = from;
    for (long left = count; left > 0; left--) {
      at = text.indexOf('\n', at) + 1;
      if (at == 0) {
        return -1;
      }
    }
    return at;
  }

  private static int startOfLast(LpcString text, long negativeCount) {
    long left = negativeCount;
    for (int at = text.byteLength() - 2; at >= 0; at--) {
      if (text.byteAt(at) == '\n' && ++left == 0) {
        return at + 1;
      }
    }
    return 0;
  }

  private static LpcString withoutCarriageReturns(LpcString text) {
    if (text.isSingleByte()) {
      return text;
    }
    StringMaker kept = new StringMaker(text.byteLength(), text.byteLength());
    int from = 0;
    for (int at = text.indexOf(CR_LF, 0); at >= 0; at = text.indexOf(CR_LF, from)) {
      kept.add(text, from, at);
      from = at + 1;
    }
    return kept.add(text, from, text.byteLength()).build();
  }
}
