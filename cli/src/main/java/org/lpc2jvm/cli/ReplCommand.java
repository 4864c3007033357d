package org.lpc2jvm.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.lpc2jvm.compiler.internal.script.Input;
import org.lpc2jvm.compiler.internal.script.ScriptWorld;
import org.lpc2jvm.runtime.LpcException;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.program.Version;
import picocli.CommandLine.Command;

/** {@code lpc2jvm repl}. */
@Command(name = "repl", description = "Evaluate expressions, statements and definitions.")
final class ReplCommand extends Subcommand {
  @Override
  public Integer call() throws IOException {
    ResolvedMudlib mudlib =
        ResolvedMudlib.of(options.builder().set(Config.MASTER_FILE, "").build());
    try (ScriptWorld session = new ScriptWorld(mudlib, this::print, streams()::complain)) {
      if (!streams().interactive()) {
        return evaluateAll(session);
      }
      try (LineEditor editor = new LineEditor(session)) {
        print("lpc2jvm " + Version.NUMBER + ". Tab completes names, and Ctrl-D leaves.\n");
        for (String input = editor.read(); input != null; input = editor.read()) {
          evaluate(session, input);
        }
      }
      return SUCCEEDED;
    } catch (LpcException failure) {
      streams().complain(failure.report());
      return FAILED;
    }
  }

  /** Reads input that is piped in, with no prompts. */
  private int evaluateAll(ScriptWorld session) throws IOException {
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(streams().in(), StandardCharsets.UTF_8));
    boolean succeeded = true;
    String pending = "";
    for (String line = lines.readLine();
        line != null && session.isOpen();
        line = lines.readLine()) {
      pending += line;
      if (new Input(pending).isComplete()) {
        succeeded &= evaluate(session, pending);
        pending = "";
      } else {
        pending += "\n";
      }
    }
    return evaluate(session, pending) && succeeded ? SUCCEEDED : FAILED;
  }

  private boolean evaluate(ScriptWorld session, String input) {
    try {
      String value = input.isBlank() ? null : session.show(input);
      if (value != null) {
        print(value + "\n");
      }
      return true;
    } catch (LpcException failure) {
      streams().complain(failure.report());
      return false;
    } catch (IllegalStateException ended) {
      if (session.isOpen()) {
        throw ended;
      }
      // The input called shutdown().
      return true;
    }
  }

  private void print(String text) {
    streams().out().print(text);
    streams().out().flush();
  }
}
