package org.lpc2jvm.runtime.internal.efun.save;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.file.FileContents;
import org.lpc2jvm.runtime.internal.file.FileEncoding;
import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.file.MudlibFiles;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Finds, reads and replaces the files that objects are saved in. */
final class SaveFiles {
  /** The same for saving and restoring, so that whatever is saved can be read again. */
  private static final int MAX_BYTES = 64 << 20;

  private static final Pattern ASCII_OR_ESCAPED = Pattern.compile("\\p{ASCII}+|\\P{ASCII}\\\\");

  private final Machine machine;
  private final MudlibFiles files;
  private final String plainExtension;
  private final String packedExtension;

  SaveFiles(Machine machine) {
    this.machine = machine;
    files = Driver.of(machine).files();
    plainExtension = extension("SAVE_EXTENSION", ".o");
    packedExtension = extension("SAVE_GZ_EXTENSION", plainExtension + ".gz");
  }

  /** A positive number, or 0 if the disk would not take the save. */
  long save(LpcObject object, String name, boolean zeros, boolean packed) {
    String stem = without(withoutSourceExtension(name), plainExtension);
    String extension = packed ? packedExtension : plainExtension;
    MudPath path = files.forWriting(stem + extension, object, "save_object");
    if (path == null) {
      throw new LpcError("Denied write permission in save_object().\n").explained(stem + extension);
    }
    ObjectSave save = ObjectSave.encoded(machine, object, zeros, MAX_BYTES);
    try {
      byte[] bytes = save.text().toBytes();
      FileContents.replace(path.file(), packed ? FileContents.packed(bytes) : bytes);
      // A save in the other form is stale now, and a packed one would be restored in preference.
      MudPath other =
          files.locate(
              without(path.name(), extension) + (packed ? plainExtension : packedExtension));
      if (other != null && other.isFile()) {
        Files.delete(other.file());
      }
      return save.weight();
    } catch (FileSystemException refused) {
      throw new LpcError("Could not open " + path + ".tmp for a save.\n")
          .explained(FileContents.reason(refused));
    } catch (IOException failure) {
      machine
          .console()
          .log(
              "Could not save "
                  + path
                  + ": "
                  + FileContents.reason(failure)
                  + ". Any earlier save is unchanged.\n");
      return 0;
    }
  }

  /** Null if there is no such save, or it is empty. */
  @Nullable ObjectRestore read(LpcObject object, String name) {
    String stem = without(without(withoutSourceExtension(name), packedExtension), plainExtension);
    MudPath packed = files.locate(stem + packedExtension);
    String wanted = packed != null && packed.isFile() ? packed.toString() : stem + plainExtension;
    MudPath path = files.forReading(wanted, object, "restore_object");
    if (path == null) {
      throw new LpcError("restore_object: read permission denied: " + wanted + ".\n");
    }
    if (!path.isFile()) {
      return null;
    }
    byte[] bytes;
    try {
      bytes = FileContents.readUnpacked(path.file(), MAX_BYTES + 1);
    } catch (IOException failure) {
      throw new LpcError(
          "restore_object: Error reading file: "
              + path.name()
              + ", error: "
              + FileContents.reason(failure)
              + ".\n");
    }
    if (bytes.length > MAX_BYTES) {
      throw new LpcError(
          "restore_object: Maximum memory limit "
              + MAX_BYTES
              + " reached trying to read file: "
              + path.name()
              + ".\n");
    }
    return bytes.length == 0 ? null : parse(bytes, path.toString());
  }

  /**
   * In Big5 and GBK a character may end in the byte of a backslash. MudOS escaped that byte, so
   * strings are decoded last. A save that was written as text did not, and is decoded first.
   */
  private ObjectRestore parse(byte[] bytes, String source) {
    FileEncoding encoding = files.encoding();
    LpcString content = LpcString.wrap(bytes);
    if (encoding.converts()
        && content.indexOf('\\', 0) >= 0
        && !content.matchesAt(0, FileEncoding.UTF8_MARK)) {
      LpcString text = encoding.decode(content);
      String unescaped = ASCII_OR_ESCAPED.matcher(text.toString()).replaceAll("");
      LpcString encoded = encoding.encode(LpcString.of(unescaped));
      if (encoded != null && encoded.indexOf('\\', 0) >= 0) {
        return new ObjectRestore(machine, text.toBytes(), null, source);
      }
    }
    return new ObjectRestore(machine, bytes, encoding, source);
  }

  private String extension(String option, String usual) {
    String defined = machine.config().options().get(option);
    return defined == null ? usual : defined.replace("\"", "");
  }

  private static String withoutSourceExtension(String name) {
    return without(name, name.endsWith(".c") ? ".c" : ".lpc");
  }

  private static String without(String name, String suffix) {
    return name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
  }
}
