package org.lpc2jvm.runtime.internal.efun.ed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.file.FileContents;
import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.file.MudlibFiles;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Reads files into the document and writes it out, as far as the master allows. */
final class Storage {
  private static final String OPERATION = "ed_start";

  private final Machine machine;
  private final MudlibFiles files;
  private final Host host;
  private final Document document;
  private final EditOptions settings;
  private final boolean restricted;

  /** The file being edited, without its first slash; empty if there is none. */
  private String name = "";

  Storage(Machine machine, Host host, Document document, EditOptions settings, boolean restricted) {
    this.machine = machine;
    this.host = host;
    this.document = document;
    this.settings = settings;
    this.restricted = restricted;
    files = Driver.of(machine).files();
  }

  String name() {
    return name;
  }

  /** Loads the file that a session starts on. */
  void open(@Nullable String path) {
    MudPath file = path == null ? null : files.forReading(path, host.editor(), OPERATION);
    if (file == null) {
      host.show("No file.\n");
      return;
    }
    edit(file);
    document.moveTo(Math.min(1, document.size()));
  }

  /** Puts a file in place of the document. One that cannot be read starts empty. */
  void edit(MudPath file) {
    List<LpcString> lines = read(file);
    document.replace(new Range(1, document.size()), lines == null ? List.of() : lines);
    document.setChanged(false);
    name = file.name();
  }

  /** The {@code f} command. */
  void showOrRename(LineCursor input) {
    if (input.atEnd()) {
      host.show("/" + name + "\n");
    } else {
      name = resolve(input, false).name();
    }
  }

  /** The file that the rest of a command names, or else the one being edited. */
  MudPath resolve(LineCursor input, boolean writing) {
    input.requireEndOfWord();
    String path = input.atEnd() ? "/" + name : absolute(input.word());
    MudPath file =
        writing
            ? files.forWriting(path, host.editor(), OPERATION)
            : files.forReading(path, host.editor(), OPERATION);
    if (file == null) {
      throw Failure.BAD_FILE.raised();
    }
    return file;
  }

  /** A file's lines, or null after saying that it cannot be read. */
  @Nullable List<LpcString> read(MudPath file) {
    if (settings.isOn(EditOptions.Option.VERBOSE)) {
      host.show("\"" + file.name() + "\" ");
    }
    byte[] content;
    try (InputStream in = Files.newInputStream(file.file())) {
      content = in.readNBytes(Document.MAX_BYTES + 1);
    } catch (IOException unreadable) {
      host.show(file.name() + " isn't readable.\n");
      return null;
    }
    Failure.TOO_LARGE.raiseIf(content.length > Document.MAX_BYTES);
    return lines(files.encoding().decodeFile(LpcString.wrap(content)));
  }

  /** Writes lines, and says how it went. */
  boolean write(MudPath file, Range range, boolean append) {
    if (!host.mayWrite(file)) {
      return false;
    }
    // The hook is LPC, which may have changed the document.
    List<LpcString> lines =
        document.texts(new Range(range.first(), Math.min(range.last(), document.size())));
    StringMaker content = new StringMaker(Document.MAX_BYTES);
    lines.forEach(line -> content.add(line).addByte('\n'));
    String summary = lines.size() + " lines " + content.length() + " bytes\n";
    if (!store(file, content.build(), append)) {
      host.show(
          restricted
              ? "Couldn't open file for writing!\n"
              : "\"" + file + "\" " + file.name() + " can't be opened for writing!\n");
      return false;
    }
    if (!restricted) {
      host.show("\"" + file + "\" " + summary);
    }
    host.wrote(file);
    return true;
  }

  /** Saves the document of a session that was cut off, wherever the master says. */
  void rescue(Object... question) {
    if (Driver.of(machine).master().safeApply("get_save_file_name", question)
        instanceof LpcString path) {
      MudPath file = files.locate(path.toString());
      if (file != null) {
        write(file, new Range(1, document.size()), false);
      }
    }
  }

  private String absolute(LpcString path) {
    if (path.isEmpty()) {
      host.show("Bad file name.\n");
    } else if (path.byteAt(0) == '/') {
      return path.toString();
    } else if (Driver.of(machine).master().apply("make_path_absolute", path)
        instanceof LpcString full) {
      return full.toString();
    }
    throw Failure.BAD_FILE.raised();
  }

  private List<LpcString> lines(LpcString content) {
    int mask = settings.isOn(EditOptions.Option.EIGHTBIT) ? 0xff : 0x7f;
    StringMaker kept = new StringMaker(Integer.MAX_VALUE, content.byteLength());
    int nonAscii = 0;
    for (int i = 0; i < content.byteLength(); i++) {
      int code = content.byteAt(i);
      nonAscii += code >> 7;
      if ((code & mask) != 0) {
        kept.addByte(code & mask);
      }
    }
    int bytes = kept.length();
    List<LpcString> lines = Document.split(kept.build());
    if (lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    } else {
      host.show("[Incomplete last line]\n");
    }
    if (settings.isOn(EditOptions.Option.VERBOSE)) {
      String remarks = remark(nonAscii, "non-ascii") + remark(content.byteLength() - bytes, "nul");
      host.show(lines.size() + " lines " + bytes + " bytes" + remarks + "\n");
    }
    return lines;
  }

  private static String remark(int count, String what) {
    return count == 0 ? "" : " [" + count + " " + what + "]";
  }

  private boolean store(MudPath file, LpcString text, boolean append) {
    LpcString encoded = append ? files.encoding().encode(text) : files.encoding().encodeFile(text);
    if (encoded == null) {
      return false;
    }
    try {
      if (append) {
        FileContents.append(file.file(), encoded.toBytes());
      } else {
        FileContents.replace(file.file(), encoded.toBytes());
      }
      return true;
    } catch (IOException unwritable) {
      return false;
    }
  }
}
