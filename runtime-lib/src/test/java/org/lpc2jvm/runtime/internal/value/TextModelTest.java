package org.lpc2jvm.runtime.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What is worked out lazily, or eight bytes at a time, against the plain way of finding it. */
class TextModelTest {
  private static final List<LpcString> PIECES =
      Stream.of(
              "e", "word ", "\u0301", "\r", "\n", "山", "🇳", "\u200d", "👍", "\udce5", "\udcb1",
              "\udccc", "\udc81")
          .map(LpcString::of)
          .toList();
  private static final Text TEXT = Text.GRAPHEMES;

  @Property(seed = "31", tries = 300)
  void partlyKnownClustersAgreeWithFreshScan(@ForAll long seed) {
    Random random = new Random(seed);
    List<LpcString> texts = new ArrayList<>(List.of(sample(random)));
    for (int step = 0; step < 120; step++) {
      LpcString text =
          texts.get(random.nextInt(4) == 0 ? random.nextInt(texts.size()) : texts.size() - 1);
      List<Integer> starts = startsOf(text);
      int length = starts.size() - 1;
      int near = random.nextInt(Math.min(length, 12) + 1);
      int any = random.nextInt(length + 1);
      switch (random.nextInt(9)) {
        case 0 -> assertEquals(length, TEXT.length(text));
        case 1 ->
            assertEquals(
                Math.min(length, near + 1), Math.min(TEXT.lengthWithin(text, near), near + 1));
        case 2 -> assertEquals(starts.get(near), TEXT.offsetOf(text, near));
        case 3 -> assertEquals(starts.get(any), TEXT.offsetOf(text, any));
        case 4 -> assertEquals(any, TEXT.indexAt(text, starts.get(any)));
        case 5 ->
            texts.add(checked(TEXT.rest(text, near), text, starts.get(near), starts.get(length)));
        case 6 -> {
          int to = Math.max(near, length - random.nextInt(3));
          texts.add(checked(TEXT.range(text, near, to), text, starts.get(near), starts.get(to)));
        }
        default -> texts.add(text.concat(PIECES.get(random.nextInt(PIECES.size()))));
      }
    }
  }

  @Property(seed = "33", tries = 200)
  void addingAtEitherEndChangesNoEarlierString(@ForAll long seed) {
    Random random = new Random(seed);
    List<LpcString> texts = new ArrayList<>(List.of(sample(random)));
    List<byte[]> models = new ArrayList<>(List.of(texts.get(0).toBytes()));
    for (int step = 0; step < 80; step++) {
      int which = random.nextInt(3) == 0 ? random.nextInt(texts.size()) : texts.size() - 1;
      LpcString text = texts.get(which);
      LpcString piece = PIECES.get(random.nextInt(random.nextBoolean() ? 5 : PIECES.size()));
      byte[] before = models.get(which);
      ByteBuffer model = ByteBuffer.allocate(before.length + piece.byteLength());
      int cut = Math.min(before.length, random.nextInt(3));
      switch (random.nextInt(4)) {
        case 0 -> {
          texts.add(text.concat(piece));
          models.add(model.put(before).put(piece.toBytes()).array());
        }
        case 1 -> {
          texts.add(text.substring(cut, before.length));
          models.add(Arrays.copyOfRange(before, cut, before.length));
        }
        default -> {
          texts.add(piece.concat(text));
          models.add(model.put(piece.toBytes()).put(before).array());
        }
      }
      LpcString newest = texts.get(texts.size() - 1);
      assertEquals(startsOf(newest).size() - 1, TEXT.length(newest));
    }
    for (int i = 0; i < texts.size(); i++) {
      assertEquals(LpcString.wrap(models.get(i)), texts.get(i));
    }
  }

  @Test
  void addingInFrontMovesStorageRarely() {
    LpcString text = LpcString.of("x".repeat(1000));
    int moves = 0;
    for (int i = 0; i < 100_000; i++) {
      LpcString longer = PIECES.get(1).concat(text);
      moves += longer.bytes == text.bytes ? 0 : 1;
      text = longer;
    }
    assertTrue(moves < 30, moves + " moves");
  }

  @Property(seed = "32", tries = 500)
  void searchesAgreeWithJava(@ForAll long seed) {
    Random random = new Random(seed);
    int letters = 2 + random.nextInt(200);
    byte[] bytes = new byte[3 + random.nextInt(400)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (40 + random.nextInt(letters));
    }
    LpcString text = LpcString.wrap(bytes).share(1, bytes.length - 1);
    String model = new String(text.toBytes(), StandardCharsets.ISO_8859_1);
    int start = random.nextInt(bytes.length);
    LpcString part =
        LpcString.copyOf(bytes, start, Math.min(bytes.length, start + 1 + random.nextInt(2)));
    String wanted = new String(part.toBytes(), StandardCharsets.ISO_8859_1);
    int from = random.nextInt(model.length());
    assertEquals(model.indexOf(wanted, from), text.indexOf(part, from));
    assertEquals(model.lastIndexOf(wanted, from), text.lastCandidateFor(part, from));
    assertEquals(model.indexOf(wanted.charAt(0), from), text.indexOf(part.byteAt(0), from));
    assertEquals(model.lastIndexOf(wanted.charAt(0)), text.lastIndexOf(part.byteAt(0)));
  }

  @Test
  void oneWideCharacterOrLineEndIsFoundAnywhereInLongText() {
    for (int at = 0; at < 100; at++) {
      for (String odd : List.of("é", "\r\n", "\r")) {
        LpcString text = LpcString.of("x".repeat(at) + odd + "x".repeat(100 - at));
        assertEquals(101, TEXT.length(text));
      }
    }
  }

  @Test
  void stringIsWrittenInPlaceOnlyWhileOneVariableHoldsIt() {
    LpcString mark = LpcString.of("#");
    LpcString source = LpcString.of(".".repeat(100));
    LpcString own = source.spliceVariable(0, 1, mark);
    int stale = own.hashCode();
    assertTrue(own == own.spliceVariable(1, 2, mark));
    assertTrue(stale != own.hashCode());
    LpcString range = own.substring(0, 90);
    LpcString later = own.spliceVariable(2, 3, mark);
    later.escape();
    assertEquals("####" + ".".repeat(96), later.spliceVariable(3, 4, mark).toString());
    assertEquals("###" + ".".repeat(97), later.toString());
    assertEquals("##" + ".".repeat(88), range.toString());
    assertEquals(".".repeat(100), source.toString());
  }

  /** Long enough that it is not measured whole, and sometimes plain for most of the way. */
  private static LpcString sample(Random random) {
    StringMaker text = new StringMaker(Integer.MAX_VALUE).repeat('x', random.nextInt(2) * 700);
    for (int left = random.nextInt(400); left > 0; left--) {
      text.add(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.build();
  }

  private static LpcString checked(LpcString part, LpcString text, int from, int to) {
    assertEquals(LpcString.copyOf(text.toBytes(), from, to), part);
    return part;
  }

  /** Each cluster's offset, and then the length. */
  private static List<Integer> startsOf(LpcString text) {
    List<Integer> starts = new ArrayList<>();
    for (int at = 0; at < text.byteLength(); at = Graphemes.next(text, at)) {
      starts.add(at);
    }
    starts.add(text.byteLength());
    return starts;
  }
}
