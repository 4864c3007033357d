package org.lpc2jvm.runtime.internal.launch;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.Mudlib;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.store.Archive;

/**
 * A {@link Mudlib} as lpc2jvm's own modules see it.
 *
 * @param hasSources whether there is anything to compile: false if only precompiled classes were
 *     named
 */
public record ResolvedMudlib(
    Config config, Folders folders, @Nullable Archive precompiled, boolean hasSources)
    implements Mudlib {
  public static ResolvedMudlib of(Mudlib mudlib) {
    if (mudlib instanceof ResolvedMudlib resolved) {
      return resolved;
    }
    throw new IllegalArgumentException("a Mudlib must come from Mudlib.builder()");
  }

  @Override
  public Path root() {
    return config.root();
  }
}
