package org.lpc2jvm.runtime.internal.embed;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Console;

/** Hands an embedded world's output to Java, and keeps compile errors for the exception. */
public final class WorldConsole implements Console {
  private static final int MAX_KEPT = 1 << 16;

  private final ResolvedMudlib mudlib;
  private final Consumer<String> output;
  private final Consumer<String> log;
  private @Nullable StringBuilder errors;

  public WorldConsole(ResolvedMudlib mudlib, Consumer<String> output, Consumer<String> log) {
    this.mudlib = mudlib;
    this.output = output;
    this.log = log;
  }

  @Override
  public void write(LpcString text) {
    output.accept(text.toString());
  }

  @Override
  public void log(String text) {
    log.accept(text);
  }

  @Override
  public void report(Diagnostic diagnostic) {
    if (!diagnostic.isError()) {
      return;
    }
    String text = diagnostic.render(this::display);
    if (errors == null || errors.length() > MAX_KEPT) {
      log(text);
    } else {
      errors.append(text);
    }
  }

  String display(String file) {
    return mudlib.folders().display(file);
  }

  /** Starts keeping compile errors, and gives those kept so far. */
  String keepErrors() {
    String kept = errors == null ? "" : errors.toString();
    errors = new StringBuilder();
    return kept;
  }

  /** Logs the errors that no exception took, and any that follow. */
  void releaseErrors() {
    String kept = keepErrors();
    errors = null;
    if (!kept.isEmpty()) {
      log(kept);
    }
  }
}
