package org.lpc2jvm.runtime.internal.store;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Dependency;
import org.lpc2jvm.runtime.internal.program.LineMap;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;
import org.lpc2jvm.runtime.internal.program.Version;

/**
 * The stored form of a program: its class file, and beside it a file with its {@link ProgramInfo}.
 * That file names the release that wrote it and holds checksums of both, so a torn write or a mixed
 * pair is never loaded.
 */
public final class ProgramCodec {
  public static final String CLASS = ".class";
  public static final String INFO = ".lpcinfo";

  private static final Dependency.Kind[] KINDS = Dependency.Kind.values();

  private ProgramCodec() {}

  /** The program's two files, by their names in a jar. */
  public static Map<String, byte[]> files(CompiledProgram program) {
    String name = Names.className(program.info().file());
    return Map.of(name + CLASS, program.bytecode(), name + INFO, encode(program));
  }

  /** The stored program of a source; null if there is none, or none that this release can use. */
  public static @Nullable CompiledProgram read(Archive archive, String file) {
    String name = Names.className(file);
    byte[] stored = archive.read(name + INFO);
    byte[] bytecode = stored == null ? null : archive.read(name + CLASS);
    return stored == null || bytecode == null ? null : decode(file, stored, bytecode);
  }

  /** The program's two files as one, which is cheaper to keep in a folder. */
  public static byte[] pack(CompiledProgram program) {
    byte[] info = encode(program);
    return ByteBuffer.allocate(Integer.BYTES + info.length + program.bytecode().length)
        .putInt(info.length)
        .put(info)
        .put(program.bytecode())
        .array();
  }

  /** Like {@link #read}, for what {@link #pack} made. */
  public static @Nullable CompiledProgram unpack(byte[] packed, String file) {
    int room = packed.length - Integer.BYTES;
    int length = room < 0 ? -1 : ByteBuffer.wrap(packed).getInt();
    if (length < 0 || length > room) {
      return null;
    }
    int split = Integer.BYTES + length;
    return decode(
        file,
        Arrays.copyOfRange(packed, Integer.BYTES, split),
        Arrays.copyOfRange(packed, split, packed.length));
  }

  private static @Nullable CompiledProgram decode(String file, byte[] stored, byte[] bytecode) {
    Decoder in = Decoder.of(stored);
    if (in == null
        || !in.string().equals(Version.STAMP)
        || !in.string().equals(file)
        || in.integer() != Decoder.checksum(bytecode, bytecode.length)) {
      return null;
    }
    ProgramInfo info =
        new ProgramInfo(
            file,
            DeclarationCodec.inherits(in),
            DeclarationCodec.variables(in),
            DeclarationCodec.functions(in),
            DeclarationCodec.classes(in),
            in.integer(),
            List.of(ConstantCodec.readAll(in)),
            in.strings(),
            in.strings(),
            lines(in),
            dependencies(in));
    return new CompiledProgram(info, bytecode);
  }

  private static byte[] encode(CompiledProgram program) {
    ProgramInfo info = program.info();
    Encoder out = new Encoder();
    out.string(Version.STAMP);
    out.string(info.file());
    out.number(Decoder.checksum(program.bytecode(), program.bytecode().length));
    DeclarationCodec.write(out, info);
    out.number(info.initializer());
    ConstantCodec.writeAll(out, info.constants().toArray());
    out.strings(info.directCalls());
    out.strings(info.leaves());
    out.number(info.lines().firstIncluded());
    out.number(info.lines().included().size());
    for (LineMap.Line line : info.lines().included()) {
      out.string(line.file());
      out.number(line.line());
    }
    out.number(info.dependencies().size());
    for (Dependency dependency : info.dependencies()) {
      out.number(dependency.kind().ordinal());
      out.string(dependency.question());
      out.string(dependency.answer());
    }
    return out.finish();
  }

  private static LineMap lines(Decoder in) {
    int firstIncluded = in.integer();
    LineMap.Line[] lines = new LineMap.Line[in.integer()];
    for (int i = 0; i < lines.length; i++) {
      lines[i] = new LineMap.Line(in.string(), in.integer());
    }
    return new LineMap(firstIncluded, List.of(lines));
  }

  private static List<Dependency> dependencies(Decoder in) {
    Dependency[] dependencies = new Dependency[in.integer()];
    for (int i = 0; i < dependencies.length; i++) {
      dependencies[i] = new Dependency(KINDS[in.integer()], in.string(), in.string());
    }
    return List.of(dependencies);
  }
}
