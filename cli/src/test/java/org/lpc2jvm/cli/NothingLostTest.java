package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Stops real processes as they save. {@code -Dkills=N} asks for more than a few. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class NothingLostTest {
  private static final String PROGRAM =
      """
      int first;
      string *lines;
      int last;

      int save(int count) {
        first = last = last + 1;
        lines = allocate(count, "generation " + last);
        return save_object("/state") > 0;
      }

      void main(string *words) {
        switch (words[0]) {
          case "small": write(save(10)); break;
          case "large": write(save(100000)); break;
          case "forever": while (1) save(100000);
          case "check":
            restore_object("/state");
            write(first && first == last && lines[<1] == "generation " + last ? sizeof(lines) : "torn");
        }
      }
      """;

  @TempDir Path mud;
  private Path program;
  private Path temporary;

  @BeforeEach
  void saveOnce() throws IOException {
    program = Files.writeString(mud.resolve("saver.c"), PROGRAM);
    temporary = mud.resolve("state.o.tmp~");
    assertEquals("1", Outcome.of("run", program, "small").out());
  }

  @Test
  void aKillDuringASaveLeavesAWholeOne() throws Exception {
    int kills = Integer.getInteger("kills", 2);
    int midway = 0;
    for (int kill = 0; kill < kills; kill++) {
      Files.deleteIfExists(temporary);
      Process saver = start("unlimited", "forever");
      try {
        while (saver.isAlive() && !Files.exists(temporary)) {
          Thread.onSpinWait();
        }
        assertTrue(saver.isAlive());
      } finally {
        saver.destroyForcibly().waitFor();
      }
      midway += Files.exists(temporary) ? 1 : 0;
      Outcome check = Outcome.of("run", program, "check");
      assertTrue(Set.of("10", "100000").contains(check.out()), check.toString());
    }
    System.out.println(kills + " kills survived, " + midway + " of them with a save half written");
  }

  @Test
  void aSaveThatDoesNotFitLeavesTheOldOne() throws Exception {
    Process saver = start("200", "large");
    String output = new String(saver.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, saver.waitFor(), output);
    assertTrue(output.contains("Could not save /state.o"), output);
    assertEquals("10", Outcome.of("run", program, "check").out());
    assertFalse(Files.exists(temporary));
  }

  /** Runs the program in a process whose files may have only so many blocks. */
  private Process start(String blocks, String action) throws IOException {
    ProcessBuilder saver =
        ChildJvm.command(
            List.of("-XX:-UsePerfData", "-XX:TieredStopAtLevel=1"), "run", program, action);
    saver.command().addAll(0, List.of("sh", "-c", "ulimit -f \"$0\" && exec \"$@\"", blocks));
    return saver.redirectErrorStream(true).start();
  }
}
