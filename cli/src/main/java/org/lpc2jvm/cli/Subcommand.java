package org.lpc2jvm.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.launch.Streams;
import picocli.CommandLine.Mixin;

/** What every command has: the common options, the standard streams and the exit codes. */
abstract class Subcommand implements Callable<Integer> {
  static final int SUCCEEDED = 0;

  /** The LPC is at fault. */
  static final int FAILED = 1;

  /** The call is at fault. Throwing a {@code ConfigException} gives this too. */
  static final int MISUSED = 2;

  @Mixin final CommonOptions options = new CommonOptions();
  private @Nullable Streams streams;

  final Subcommand using(Streams standard) {
    streams = standard;
    return this;
  }

  final Streams streams() {
    return Objects.requireNonNull(streams);
  }
}
