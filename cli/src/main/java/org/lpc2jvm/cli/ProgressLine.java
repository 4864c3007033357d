package org.lpc2jvm.cli;

import java.util.function.IntConsumer;
import org.lpc2jvm.runtime.internal.launch.Streams;

/** Shows a person at a terminal how far a long compilation has come. */
final class ProgressLine implements IntConsumer {
  private static final long QUIET_NANOS = 500_000_000;
  private static final long REFRESH_NANOS = 100_000_000;
  private static final String ERASE_LINE = "\r\033[K";

  private final Streams streams;
  private final int total;
  private long nextUpdate = System.nanoTime() + QUIET_NANOS;
  private boolean shown;

  ProgressLine(Streams streams, int total) {
    this.streams = streams;
    this.total = total;
  }

  @Override
  public synchronized void accept(int done) {
    if (streams.interactive() && System.nanoTime() - nextUpdate >= 0) {
      nextUpdate = System.nanoTime() + REFRESH_NANOS;
      shown = true;
      streams.complain(ERASE_LINE + "Compiling: " + done + " of " + total + " files");
    }
  }

  synchronized void erase() {
    if (shown) {
      streams.complain(ERASE_LINE);
    }
  }
}
