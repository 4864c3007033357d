package org.lpc2jvm.runtime.internal.net;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Transcoder;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Text;
import org.lpc2jvm.runtime.internal.value.Utf8;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Turns LPC values into the bytes that a socket of some mode sends, and its bytes into values. */
final class SocketCodec {
  private final Machine machine;
  private final SocketMode mode;
  private final ValueFrames frames;
  private final Transcoder text;

  SocketCodec(Machine machine, SocketMode mode) {
    this.machine = machine;
    this.mode = mode;
    frames = new ValueFrames(machine);
    text =
        machine.text() == Text.BYTES
            ? Transcoder.none()
            : new Transcoder(StandardCharsets.UTF_8, StandardCharsets.UTF_8);
  }

  /** Null if this mode cannot carry such a value. */
  byte @Nullable [] encode(Object value) {
    if (mode == SocketMode.MUD) {
      return value instanceof LpcObject ? null : ValueFrames.encode(machine, value);
    }
    if (value instanceof LpcString string) {
      return string.toBytes();
    }
    if (value instanceof LpcBuffer buffer) {
      return buffer.toBytes();
    }
    return value instanceof LpcArray numbers && !mode.isDatagram() ? pack(numbers) : null;
  }

  /** Passes on what a stream's bytes complete. False if the stream makes no sense. */
  boolean decodeStream(byte[] bytes, Consumer<Object> receiver) {
    if (mode == SocketMode.MUD) {
      return frames.decode(bytes, receiver);
    }
    byte[] whole = mode.isBinary() ? bytes : text.decode(bytes);
    if (whole.length > 0) {
      receiver.accept(mode.isBinary() ? LpcBuffer.wrap(whole) : LpcString.wrap(whole));
    }
    return true;
  }

  /** A datagram that is not text arrives as a buffer, whatever the mode. */
  Object decodeDatagram(byte[] bytes) {
    LpcString string = LpcString.wrap(bytes);
    return !mode.isBinary() && (machine.text() == Text.BYTES || Utf8.isValid(string))
        ? string
        : LpcBuffer.wrap(bytes);
  }

  private static byte[] pack(LpcArray numbers) {
    ByteBuffer packed =
        ByteBuffer.allocate(numbers.size() * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (Object number : numbers) {
      if (number instanceof Double real) {
        packed.putFloat(real.floatValue());
      } else {
        packed.putInt((int) Values.asLong(number));
      }
    }
    return packed.array();
  }
}
