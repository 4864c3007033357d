package org.lpc2jvm.server.internal.telnet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HexFormat;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TelnetDecoderTest {
  /** Writes events so that it does not show where text was cut. */
  private record Transcript(StringBuilder text) implements TelnetDecoder.Events {
    @Override
    public void onText(byte[] bytes) {
      text.append(HexFormat.of().formatHex(bytes));
    }

    @Override
    public void onCommand(int command) {
      text.append("<" + command + ">");
    }

    @Override
    public void onNegotiation(int verb, int option) {
      text.append("<" + verb + " " + option + ">");
    }

    @Override
    public void onSubnegotiation(int option, byte[] payload) {
      text.append("<" + option + ":" + HexFormat.of().formatHex(payload) + ">");
    }
  }

  @Test
  void aStreamIsPartedInOrder() {
    byte[] stream =
        HexFormat.of()
            .parseHex("61ffff" + "fffb1f" + "fffa1f00ffff01fff0" + "62fff1" + "fffa18fffd01");
    assertEquals("61ff<251 31><31:00ff01>62<241><24:><253 1>", decode(stream, stream.length));
  }

  @Property(seed = "1", tries = 300)
  void whereAStreamIsCutChangesNothing(@ForAll("streams") byte[] stream) {
    for (int size = 1; size < 4; size++) {
      assertEquals(decode(stream, stream.length), decode(stream, size));
    }
  }

  @Provide
  Arbitrary<byte[]> streams() {
    return Arbitraries.of(Codes.IAC, Codes.IAC, Codes.SB, Codes.SE, Codes.WILL, Codes.NOP, 0, 65)
        .map(Integer::byteValue)
        .array(byte[].class)
        .ofMaxSize(40);
  }

  private static String decode(byte[] stream, int pieceSize) {
    TelnetDecoder decoder = new TelnetDecoder();
    Transcript transcript = new Transcript(new StringBuilder());
    for (int at = 0; at < stream.length; at += pieceSize) {
      decoder.decode(
          Arrays.copyOfRange(stream, at, Math.min(stream.length, at + pieceSize)), transcript);
    }
    return transcript.text().toString();
  }
}
