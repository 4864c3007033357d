package org.lpc2jvm.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpc2jvm.runtime.LpcException;
import org.lpc2jvm.runtime.Mudlib;
import org.lpc2jvm.runtime.World;

class LpcCompilerTest {
  @TempDir Path root;
  @TempDir Path classes;

  @BeforeEach
  void writeMudlib() throws IOException {
    write("simul.c", "int luck() { return 1; }");
    write("base.c", "int weight = luck();");
    write("size.h", "#define SIZE 1");
    write("box.c", "#include \"size.h\"\ninherit \"/base\"; int size = SIZE;");
    write("rock.c", "int age;");
    assertEquals(List.of("/base.c", "/box.c", "/rock.c", "/simul.c"), update(mudlib()).compiled());
  }

  @Test
  void onlyWhatDependsOnAChangeIsCompiled() throws IOException {
    assertEquals(List.of(), update(mudlib()).compiled());
    write("size.h", "#define SIZE 2");
    assertEquals(List.of("/box.c"), update(mudlib()).compiled());
    write("base.c", "int weight = 2;");
    assertEquals(List.of("/base.c", "/box.c"), update(mudlib()).compiled());
    write("simul.c", "int luck() { return 2; }");
    assertEquals(List.of("/simul.c"), update(mudlib()).compiled());
    assertEquals(4, update(mudlib().define("NEW", "1")).compiled().size());
  }

  @Test
  void aDeletedOrBrokenSourceLosesItsClassAndNoOther() throws IOException {
    Path javaClass = Files.writeString(classes.resolve("lpc/Helper.class"), "");
    Files.delete(root.resolve("rock.c"));
    write("size.h", "#error no size");
    assertEquals(List.of("/box.c"), update(mudlib()).failed());
    assertFalse(Files.exists(classes.resolve("lpc/rock.class")));
    assertFalse(Files.exists(classes.resolve("lpc/box.class")));
    assertTrue(Files.exists(javaClass));
  }

  @Test
  void aClassIsNotLinkedToAnotherVersionOfItsParent() throws IOException {
    Map<Path, byte[]> old = new HashMap<>();
    for (String name : List.of("lpc/box.class", "lpc/box.lpcinfo")) {
      old.put(classes.resolve(name), Files.readAllBytes(classes.resolve(name)));
    }
    write("base.c", "int more, weight;");
    update(mudlib());
    for (Map.Entry<Path, byte[]> file : old.entrySet()) {
      Files.write(file.getKey(), file.getValue());
    }
    try (World world = World.builder(Mudlib.builder().precompiled(classes).build()).build()) {
      String message = assertThrows(LpcException.class, () -> world.load("/box")).getMessage();
      assertTrue(message.contains("another version of /base"), message);
    }
  }

  private Mudlib.Builder mudlib() {
    return Mudlib.builder().root(root).set("simulated efun file", "/simul");
  }

  private Compilation update(Mudlib.Builder mudlib) throws IOException {
    LpcCompiler compiler = new LpcCompiler(mudlib.build());
    return compiler.update(classes, compiler.sourcesIn(List.of(root)));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(root.resolve(name), text);
  }
}
