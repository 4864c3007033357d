package org.lpc2jvm.cli.world;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpc2jvm.cli.Main;

class OvercrowdingTest {
  @TempDir Path root;

  @Test
  void endlessCloningStopsWithRoomLeftInTheHeap() throws IOException, InterruptedException {
    Files.writeString(root.resolve("rabbit.c"), "int *fur = allocate(20);");
    Path program =
        Files.writeString(
            root.resolve("breed.c"),
            """
            void main() {
              write(catch { while (1) new("/rabbit"); });
              write(sizeof(allocate(100000)));
            }
            """);
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                program.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals("*Too many objects.\n100000", output);
    assertEquals(0, java.waitFor());
  }
}
