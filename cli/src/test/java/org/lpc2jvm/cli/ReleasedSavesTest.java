package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Restores the saves that release 0.1.0 wrote. Players hold such files, so never renew them. */
class ReleasedSavesTest {
  private Path root;

  @BeforeEach
  void copy(@TempDir Path scratch) throws IOException {
    root = Cases.copy(Cases.folder("released/saves"), scratch.resolve("saves"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "zeros", "packed", "packed-zeros"})
  void utf8(String save) {
    assertRestores(save);
  }

  @Test
  void latin1() {
    assertRestores("latin1", "--encoding", "ISO-8859-1", "-DTEXT=\"caf\\u00e9\"");
  }

  @Test
  void textThatLatin1CannotHold() {
    assertRestores("latin1-as-utf8", "--encoding", "ISO-8859-1");
  }

  /** The text is Big5 with a backslash as its second byte, GBK, and bytes of no encoding. */
  @ParameterizedTest
  @ValueSource(strings = {"mudos", "mudos-packed"})
  void mudosBytes(String save) {
    String text = "-DTEXT=\"\\xa5\\x5c \\xd6\\xd0\\xce\\xc4 \\x80\\xff\\xa5\\x5c\"";
    assertRestores(save, "--dialect", "mudos", "--encoding", "Big5", text);
  }

  @Test
  void aChangedValueIsNoticed() throws IOException {
    Path save = root.resolve("data/plain.o");
    String text = Files.readString(save, StandardCharsets.UTF_8);
    Files.writeString(save, text.replace("(/1,0,0,/)", "(/2,0,0,/)"), StandardCharsets.UTF_8);
    Outcome outcome = restore("plain");
    assertEquals(1, outcome.exitCode());
    assertTrue(outcome.err().contains("/data/plain: value 15 is"), outcome.err());
  }

  private void assertRestores(String save, String... options) {
    Outcome outcome = restore(save, options);
    assertEquals("21 values hold\n", outcome.out(), outcome.err());
  }

  private Outcome restore(String save, String... options) {
    List<Object> command = new ArrayList<>(List.of("run", root.resolve("saves.c"), save));
    command.addAll(1, List.of(options));
    return Outcome.of(command.toArray());
  }
}
