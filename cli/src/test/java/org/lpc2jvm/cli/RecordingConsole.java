package org.lpc2jvm.cli;

import java.util.function.UnaryOperator;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Console;

/** Collects a world's output, its log and its compile errors, in order. */
public class RecordingConsole implements Console {
  final StringBuilder text = new StringBuilder();

  /** What has been collected since this was last called. */
  public String take() {
    String collected = text.toString();
    text.setLength(0);
    return collected;
  }

  @Override
  public void write(LpcString written) {
    text.append(written);
  }

  @Override
  public void log(String message) {
    text.append(message);
  }

  @Override
  public void report(Diagnostic diagnostic) {
    if (diagnostic.isError()) {
      text.append(diagnostic.render(UnaryOperator.identity()));
    }
  }
}
