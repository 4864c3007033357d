package org.lpc2jvm.samples;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.lpc2jvm.runtime.World;

class DuelTest {
  @Test
  void theDuelRunsToItsEnd() {
    StringBuilder story = new StringBuilder();
    Duel.fight(story::append);
    assertTrue(story.toString().startsWith("Ada hits the troll for "), story::toString);
    assertTrue(story.toString().endsWith("The winner is Ada.\n"), story::toString);
  }

  @Test
  void noCompilerIsOnTheClassPath() {
    assertThrows(IllegalStateException.class, () -> World.fromFolder(Path.of("src/main/lpc")));
  }
}
