package org.lpc2jvm.runtime.internal.net;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.file.SavedValues;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * The stream of MUD-mode sockets and ports: saved LPC values, each after its length in four bytes.
 */
public final class ValueFrames {
  private final Machine machine;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

  /** The length of the value that is arriving, or 0 while its length is. */
  private int expected;

  public ValueFrames(Machine machine) {
    this.machine = machine;
  }

  /** One value as a frame. Its text ends in a NUL, as the C drivers expect. */
  static byte[] encode(Machine machine, Object value) {
    byte[] text = SavedValues.save(machine, value).toBytes();
    return ByteBuffer.allocate(Integer.BYTES + text.length + 1)
        .putInt(text.length + 1)
        .put(text)
        .array();
  }

  /** Passes on each value that these bytes complete. False if a length is out of bounds. */
  public boolean decode(byte[] bytes, Consumer<Object> receiver) {
    int at = 0;
    while (at < bytes.length) {
      int wanted = expected == 0 ? Integer.BYTES : expected;
      int count = Math.min(wanted - pending.size(), bytes.length - at);
      pending.write(bytes, at, count);
      at += count;
      if (pending.size() < wanted) {
        break;
      }
      byte[] whole = pending.toByteArray();
      pending.reset();
      if (expected == 0) {
        expected = ByteBuffer.wrap(whole).getInt();
        if (expected <= 0 || expected > machine.settings().get(Setting.MAX_BYTE_TRANSFER)) {
          return false;
        }
      } else {
        expected = 0;
        receiver.accept(restore(LpcString.wrap(whole)));
      }
    }
    return true;
  }

  private Object restore(LpcString frame) {
    int end = frame.indexOf(0, 0);
    LpcString text = end < 0 ? frame : frame.substring(0, end);
    try {
      return SavedValues.restore(machine, text);
    } catch (LpcError malformed) {
      return Values.UNDEFINED;
    }
  }
}
