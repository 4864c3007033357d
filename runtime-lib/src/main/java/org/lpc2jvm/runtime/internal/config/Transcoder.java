package org.lpc2jvm.runtime.internal.config;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.lpc2jvm.runtime.internal.value.LpcString;

/**
 * Converts between the bytes of LPC strings and those of a client, whose stream may split a
 * character.
 */
public final class Transcoder {
  private static final int LONGEST_CHARACTER = 8;

  private final Charset inside;
  private final Charset outside;
  private final CharsetDecoder decoder;
  private byte[] unfinished = {};

  /**
   * A converter for one stream.
   *
   * @param inside the encoding of LPC strings
   * @param outside the encoding on the wire
   */
  public Transcoder(Charset inside, Charset outside) {
    this.inside = inside;
    this.outside = outside;
    decoder =
        outside
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE);
  }

  /** A converter that passes every byte as it is. */
  public static Transcoder none() {
    return new Transcoder(StandardCharsets.ISO_8859_1, StandardCharsets.ISO_8859_1);
  }

  public Charset outside() {
    return outside;
  }

  public LpcString encode(LpcString text) {
    return inside.equals(outside)
        ? text
        : LpcString.wrap(new String(text.toBytes(), inside).getBytes(outside));
  }

  /** The whole characters received so far. What is not valid becomes a replacement character. */
  public byte[] decode(byte[] received) {
    ByteBuffer source = ByteBuffer.allocate(unfinished.length + received.length);
    source.put(unfinished).put(received).flip();
    CharBuffer text = CharBuffer.allocate(2 * source.remaining() + LONGEST_CHARACTER);
    decoder.decode(source, text, false);
    unfinished = Arrays.copyOfRange(source.array(), source.position(), source.limit());
    return text.flip().toString().getBytes(inside);
  }
}
