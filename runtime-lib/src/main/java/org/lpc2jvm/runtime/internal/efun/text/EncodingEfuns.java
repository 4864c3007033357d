package org.lpc2jvm.runtime.internal.efun.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import org.lpc2jvm.runtime.internal.config.Encodings;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Converting text to and from other character encodings. */
public final class EncodingEfuns implements EfunPackage {
  private static final String NO_CONVERTER = "U_FILE_ACCESS_ERROR";

  /**
   * What stands for a missing character in a one-byte encoding; in others it is a question mark.
   */
  private static final byte SUBSTITUTE = 0x1A;

  @Efun(
      value = "buffer string_encode(string text, string encoding)",
      doc =
          "The text's bytes in an encoding. A character that it lacks becomes its substitute"
              + " character.")
  public static LpcBuffer stringEncode(Machine machine, LpcString text, String encoding) {
    Charset target = charset(encoding, invalid("string_encode", encoding));
    return encode(machine, new String(text.toBytes(), machine.config().stringEncoding()), target);
  }

  @Efun(
      value = "string string_decode(buffer bytes, string encoding)",
      doc = "The text that bytes stand for in an encoding, up to any null character.")
  public static LpcString stringDecode(Machine machine, LpcBuffer bytes, String encoding) {
    String text = decode(bytes, charset(encoding, invalid("string_decode", encoding)));
    int end = text.indexOf(0);
    byte[] own =
        (end < 0 ? text : text.substring(0, end)).getBytes(machine.config().stringEncoding());
    machine.limits().stringLength(own.length);
    return LpcString.wrap(own);
  }

  @Efun(
      value = "buffer buffer_transcode(buffer bytes, string from, string to)",
      doc = "Text in one encoding, converted to another.")
  public static LpcBuffer bufferTranscode(
      Machine machine, LpcBuffer bytes, String from, String to) {
    String unknown = "buffer_transcode: error: " + NO_CONVERTER + ".";
    return encode(machine, decode(bytes, charset(from, unknown)), charset(to, unknown));
  }

  private static String invalid(String efun, String encoding) {
    return efun + ": Invalid encoding '" + encoding + "', error: " + NO_CONVERTER + ".";
  }

  /** The encoding with this name, or else the error {@code unknown}. */
  public static Charset charset(String name, String unknown) {
    Charset charset = Encodings.find(name);
    if (charset == null) {
      throw new LpcError(unknown);
    }
    return charset;
  }

  private static String decode(LpcBuffer bytes, Charset charset) {
    return new String(bytes.toBytes(), charset);
  }

  private static LpcBuffer encode(Machine machine, String text, Charset charset) {
    // ICU writes these with a byte-order mark, in the byte order of common machines.
    if (charset.name().equals("UTF-16") || charset.name().equals("UTF-32")) {
      return encode(
          machine, text.isEmpty() ? text : "\uFEFF" + text, Charset.forName(charset.name() + "LE"));
    }
    CharsetEncoder encoder =
        charset
            .newEncoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE);
    if (encoder.maxBytesPerChar() == 1) {
      encoder.replaceWith(new byte[] {SUBSTITUTE});
    }
    try {
      ByteBuffer encoded = encoder.encode(CharBuffer.wrap(text));
      byte[] bytes = new byte[machine.limits().bufferSize(encoded.remaining())];
      encoded.get(bytes);
      return LpcBuffer.wrap(bytes);
    } catch (CharacterCodingException e) {
      throw new IllegalStateException("an encoder that replaces has refused a character", e);
    }
  }
}
