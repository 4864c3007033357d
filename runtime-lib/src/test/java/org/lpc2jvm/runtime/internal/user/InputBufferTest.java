package org.lpc2jvm.runtime.internal.user;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InputBufferTest {
  private static final int MAX_LINE = 300;

  private final InputBuffer buffer = new InputBuffer(MAX_LINE, true);

  @Test
  void everyLineEndingEndsOneLineHoweverItIsCut() {
    assertEquals(List.of("a", "b", "c", "", "d"), type("a\r\nb\nc\r\0\r\nd\r"));
    assertEquals(List.of("e"), type("\ne\n"));
    assertEquals(List.of(""), type("\r\n"));
  }

  @Test
  void backspaceRubsOutAWholeCharacterOfTheOpenLineOnly() {
    assertEquals(List.of("a", "c"), type("a界\b\nb\b\b\177c\n"));
  }

  @Test
  void aLineOverTheLimitIsDroppedAndItsNeighboursAreKept() {
    String longest = "x".repeat(MAX_LINE);
    assertEquals(
        List.of("a", longest, "b"), type("a\r\n" + longest + "\r\n" + longest + "y\r\nb\r\n"));
    assertEquals(List.of("c"), type(longest + "yy\r\nc\n"));
  }

  private List<String> type(String text) {
    for (byte value : text.getBytes(StandardCharsets.UTF_8)) {
      buffer.add(value & 0xFF, true);
    }
    List<String> lines = new ArrayList<>();
    while (buffer.hasLine()) {
      lines.add(buffer.takeLine().toString());
    }
    return lines;
  }
}
