package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The JVM passes over a command for a method that does not exist, so a rename would go unseen. */
class JitCommandsTest {
  private static final String COMMAND = "dontinline ";

  @Test
  void everyCommandNamesSomeMethod() throws IOException, ClassNotFoundException {
    List<String> commands =
        Files.readAllLines(Path.of("src/main/dist/lib/serve.jit")).stream()
            .filter(line -> line.startsWith(COMMAND))
            .toList();
    assertFalse(commands.isEmpty());
    for (String command : commands) {
      String[] parts = command.substring(COMMAND.length()).split("::", -1);
      String name = parts[1].replace("*", ".*");
      assertTrue(
          Stream.of(Class.forName(parts[0]).getDeclaredMethods())
              .anyMatch(method -> method.getName().matches(name)),
          command);
    }
  }
}
