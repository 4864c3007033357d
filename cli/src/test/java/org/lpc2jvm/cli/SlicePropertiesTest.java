package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Compiled code must give what a model that always copies gives, so that no sharing ever shows. */
class SlicePropertiesTest {
  private static final int STEPS = 300;

  @Property(seed = "20260101", tries = 120, shrinking = ShrinkingMode.OFF)
  void agreesWithTheModel(@ForAll long seed, @ForAll SliceScript.Kind kind) throws IOException {
    SliceScript script = new SliceScript(seed, kind, STEPS);
    Path file = Files.writeString(Files.createTempFile("slices", ".c"), script.source());
    try {
      Outcome outcome = Outcome.of("run", file);
      assertEquals(script.expected(), outcome.out(), () -> outcome.err() + script.source());
    } finally {
      Files.delete(file);
    }
  }
}
