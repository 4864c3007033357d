package org.lpc2jvm.fuzz;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;

/** The parsers that are fuzzed. Each takes any bytes, and throws only if it has found a fault. */
final class Targets implements AutoCloseable {
  static final List<String> NAMES =
      List.of("source", "preprocessor", "save", "sscanf", "sprintf", "telnet", "config");

  private final Path root;
  private final Sandbox world;
  private final SourceTarget sources;

  Targets(Path root) throws IOException {
    this.root = root;
    world = new Sandbox(root, Seeds.text("parsers.c"));
    sources = new SourceTarget();
  }

  void feed(String target, byte[] input) throws IOException {
    switch (target) {
      case "source" -> sources.compile(input);
      case "preprocessor" -> sources.preprocess(input);
      case "save" -> restore(input);
      case "sscanf" -> world.call("scan", text(input));
      case "sprintf" -> world.call("format", text(input));
      case "telnet" -> world.attempt(() -> TelnetClient.send(world.machine(), input));
      case "config" -> configure(input);
      default -> throw new IllegalArgumentException(target);
    }
  }

  private void restore(byte[] input) throws IOException {
    Files.write(root.resolve("saved.o"), input);
    assertNotEquals(
        Values.ZERO, world.call("restores_all_or_nothing"), "a damaged save changed a variable");
    world.call("restore_value", text(input));
  }

  private void configure(byte[] input) throws IOException {
    Path file = Files.write(root.resolve("mud.cfg"), input);
    for (boolean isOptions : List.of(false, true)) {
      try {
        Config.Builder config = Config.builder().root(root);
        (isOptions ? config.loadOptions(file) : config.load(file)).build().firstPort();
      } catch (ConfigException refused) {
        assertNotNull(refused.getMessage());
      }
    }
  }

  /** Strings in LPC hold neither zeros nor broken characters. */
  private static LpcString text(byte[] input) {
    return LpcString.of(new String(input, StandardCharsets.UTF_8).replace('\0', ' '));
  }

  @Override
  public void close() {
    world.close();
  }
}
