package org.lpc2jvm.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What Jazzer calls, in a JVM of its own. Its arguments are a target's name and a scratch folder.
 */
public final class JazzerTarget {
  private static String name = "";
  private static @Nullable Targets targets;

  private JazzerTarget() {}

  public static void fuzzerInitialize(String[] arguments) throws IOException {
    name = arguments[0];
    targets = new Targets(Path.of(arguments[1]));
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Objects.requireNonNull(targets).feed(name, input);
  }
}
