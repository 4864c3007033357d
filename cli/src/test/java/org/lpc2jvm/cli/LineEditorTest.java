package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpc2jvm.compiler.internal.script.ScriptWorld;
import org.lpc2jvm.runtime.Mudlib;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;

/** Types at the REPL's terminal. */
class LineEditorTest {
  private static final String PREVIOUS = "\020";

  @TempDir Path folder;

  @Test
  void tabCompletesEfunsAndVariables() throws IOException {
    assertEquals(
        List.of("int lantern_count;", "repeat_string(\"x\", lantern_count)"),
        type("int lantern_count;\rrepeat_s\t(\"x\", lantern_\t)\r"));
  }

  @Test
  void enterGoesOnWhileABracketIsOpen() throws IOException {
    assertEquals(List.of("({ 1,\n2 })"), type("({ 1,\r2 })\r"));
  }

  @Test
  void historyOutlastsASession() throws IOException {
    type("6 * 7\r");
    assertEquals(List.of("6 * 7"), type(PREVIOUS + "\r"));
  }

  /** The inputs that the keys make, each evaluated before the next is read. */
  private List<String> type(String keys) throws IOException {
    Terminal terminal =
        new DumbTerminal(
            "test",
            "ansi",
            new ByteArrayInputStream(keys.getBytes(StandardCharsets.UTF_8)),
            OutputStream.nullOutputStream(),
            StandardCharsets.UTF_8);
    terminal.setSize(new Size(80, 24));
    List<String> inputs = new ArrayList<>();
    try (ScriptWorld session =
            new ScriptWorld(ResolvedMudlib.of(Mudlib.of(folder)), text -> {}, text -> {});
        LineEditor editor = new LineEditor(session, terminal, folder.resolve("history"))) {
      for (String input = editor.read(); input != null; input = editor.read()) {
        inputs.add(input);
        session.show(input);
      }
    }
    return inputs;
  }
}
