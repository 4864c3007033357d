package org.lpc2jvm.runtime.internal.launch;

import java.util.function.UnaryOperator;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Console;
import org.lpc2jvm.runtime.internal.vm.Shutdown;
import org.lpc2jvm.runtime.internal.vm.Trace;

/** The console of a program that runs by itself: it shows output and errors, but no warnings. */
public final class StreamConsole implements Console {
  /** A check flushes, so it is made only about as often as the buffer fills. */
  private static final int CHECK_BYTES = 1 << 15;

  private final Streams streams;
  private final UnaryOperator<String> paths;
  private boolean sawCompileError;
  private int unchecked;

  /** A console that shows each mudlib path as {@code paths} gives it. */
  public StreamConsole(Streams streams, UnaryOperator<String> paths) {
    this.streams = streams;
    this.paths = paths;
  }

  @Override
  public void write(LpcString text) {
    streams.out().write(text.toBytes(), 0, text.byteLength());
    unchecked += text.byteLength();
    if (unchecked > CHECK_BYTES) {
      checkOutput();
    }
  }

  /** Ends the program if its output is being lost, as to a closed pipe or a full disk. */
  void checkOutput() {
    unchecked = 0;
    if (streams.out().checkError()) {
      streams.complain("lpc2jvm: error: cannot write to standard output\n");
      throw new Shutdown(1);
    }
  }

  @Override
  public void log(String text) {
    streams.complain(text);
  }

  @Override
  public void report(Diagnostic diagnostic) {
    if (diagnostic.isError()) {
      sawCompileError = true;
      streams.complain(diagnostic.render(paths));
    }
  }

  /** Prints an error that nothing caught, unless it only repeats that compiling failed. */
  public void report(LpcError error, Config config) {
    Trace trace = Trace.of(error);
    if (!sawCompileError || (trace != null && trace.top() != null)) {
      streams.complain(config.readable(Trace.report(error, paths)));
    }
  }
}
