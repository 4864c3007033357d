package org.lpc2jvm.runtime.internal.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lpc2jvm.runtime.internal.program.Access;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Dependency;
import org.lpc2jvm.runtime.internal.program.LineMap;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.program.Modifiers;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;
import org.lpc2jvm.runtime.internal.value.CompactPrinter;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;

class ProgramCodecTest {
  private static final String FILE = "/std/room.c";

  @Property(seed = "1", tries = 200)
  void aProgramComesBackAsItWent(@ForAll long number, @ForAll double real, @ForAll byte[] text) {
    CompiledProgram program = program(List.of(number, real, LpcString.wrap(text)));
    assertEquals(program.info(), ProgramCodec.read(ProgramCodec.files(program)::get, FILE).info());
  }

  @Test
  void tablesKeepTheirShape() {
    Object table = new LpcMapping().with("a", LpcArray.of(1L, LpcArray.of(2.5))).with("b", 3L);
    Map<String, byte[]> files = ProgramCodec.files(program(List.of(table)));
    Object read = ProgramCodec.read(files::get, FILE).info().constants().get(0);
    assertEquals(CompactPrinter.print(table), CompactPrinter.print(read));
  }

  @Test
  void noDamagedByteGoesUnnoticed() {
    Map<String, byte[]> files = ProgramCodec.files(program(List.of()));
    for (byte[] bytes : files.values()) {
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] ^= 1;
        assertNull(ProgramCodec.read(files::get, FILE));
        bytes[i] ^= 1;
      }
    }
    assertNotNull(ProgramCodec.read(files::get, FILE));
    assertNull(ProgramCodec.read(files::get, "/std/room.lpc"));
  }

  @Test
  void aPackedProgramComesBackOnlyWhole() {
    CompiledProgram program = program(List.of());
    byte[] packed = ProgramCodec.pack(program);
    assertEquals(program.info(), ProgramCodec.unpack(packed, FILE).info());
    for (int i = 0; i < packed.length; i++) {
      assertNull(ProgramCodec.unpack(Arrays.copyOf(packed, i), FILE));
      packed[i] ^= (byte) 0x80;
      assertNull(ProgramCodec.unpack(packed, FILE));
      packed[i] ^= (byte) 0x80;
    }
  }

  private static CompiledProgram program(List<Object> constants) {
    Modifiers modifiers = new Modifiers(Access.PROTECTED, true, false, true);
    LpcType exits = LpcType.ofClass("exit").arrayOf();
    ProgramInfo info =
        new ProgramInfo(
            FILE,
            List.of(new ProgramInfo.Inherit("/std/base.c", Modifiers.NONE)),
            List.of(new ProgramInfo.Variable("exits", exits, modifiers)),
            List.of(
                new ProgramInfo.Function(
                    "go", LpcType.VOID, List.of(exits), 1, true, modifiers, -1)),
            List.of(new ProgramInfo.ClassType("exit", List.of("to"), List.of(LpcType.STRING))),
            3,
            constants,
            List.of("go"),
            List.of("stop"),
            new LineMap(10, List.of(new LineMap.Line("/include/é.h", 2))),
            List.of(new Dependency(Dependency.Kind.FILE, FILE, "1-2")));
    return new CompiledProgram(info, new byte[] {1, 2, 3});
  }
}
