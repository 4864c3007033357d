package org.lpc2jvm.compiler.internal.source;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderFilesTest {
  @Test
  void nothingOutsideTheRootCanBeReached(@TempDir Path folder) throws IOException {
    Path root = Files.createDirectory(folder.resolve("lib"));
    Files.writeString(folder.resolve("outside.h"), "outside");
    Files.writeString(root.resolve("inside.h"), "in");
    Files.createSymbolicLink(root.resolve("up"), folder);
    FolderFiles files = new FolderFiles(root);

    assertArrayEquals(new byte[] {'i', 'n'}, files.read("/up/../inside.h"));
    assertEquals(List.of("inside.h", "up"), files.list("/"));
    for (String path : List.of("/../outside.h", "/up/outside.h", "/", "/a\0b")) {
      assertNull(files.read(path), path);
      assertFalse(files.exists(path), path);
    }
    assertEquals(List.of(), files.list("/up"));
  }

  @Test
  void aFileJustWrittenHasNoStamp(@TempDir Path root) throws IOException {
    Path header = Files.writeString(root.resolve("a.h"), "1");
    FolderFiles files = new FolderFiles(root);
    Files.setLastModifiedTime(header, FileTime.fromMillis(Long.MAX_VALUE / 1_000_000));
    assertNull(files.stamp("/a.h"));
    Files.setLastModifiedTime(header, FileTime.fromMillis(0));
    assertNotNull(files.stamp("/a.h"));
  }
}
