package org.lpc2jvm.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class MudlibTest {
  @TempDir Path folder;

  @Test
  void theRootIsTheOneNamedOrElseTheFolderOfTheFirstSource() throws IOException {
    Path area = Files.createDirectory(folder.resolve("area"));
    Path room = Files.writeString(area.resolve("room.c"), "");
    assertEquals(area, Mudlib.builder().source(room).build().root());
    assertEquals(folder, Mudlib.builder().source(room).root(folder).build().root());
  }

  @Test
  void anOptionThatCannotBeUsedIsNamed() {
    assertRefused("no dialect 'ldmud'", () -> Mudlib.builder().dialect("ldmud"));
    assertRefused("no encoding 'runes'", () -> Mudlib.builder().encoding("runes"));
    // Java can read this one, but not write it.
    assertRefused("no encoding 'ISO-2022-CN'", () -> Mudlib.builder().encoding("ISO-2022-CN"));
    assertRefused("no efun package 'ffi'", () -> Mudlib.builder().without("ffi").build());
    assertRefused(
        "takes a number", () -> Mudlib.builder().set("maximum array size", "many").build());
    assertRefused(
        "no such file", () -> Mudlib.builder().library(folder.resolve("lib.jar")).build());
    assertRefused("must be positive", () -> World.builder(Mudlib.of(folder)).maxCallDepth(0));
  }

  private static void assertRefused(String text, Executable option) {
    String message =
        String.valueOf(assertThrows(IllegalArgumentException.class, option).getMessage());
    assertTrue(message.contains(text), message);
  }
}
