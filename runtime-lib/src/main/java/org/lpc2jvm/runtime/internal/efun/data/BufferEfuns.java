package org.lpc2jvm.runtime.internal.efun.data;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.efun.file.FileBytes;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Buffers, and their bytes in files. */
public final class BufferEfuns implements EfunPackage {
  @Efun(value = "buffer allocate_buffer(int size)", doc = "A buffer of zeros.")
  public static LpcBuffer allocateBuffer(Machine machine, long size) {
    return LpcBuffer.wrap(new byte[machine.limits().bufferSize(size)]);
  }

  @Efun(
      value = "mixed read_buffer(string|buffer source, int start = 0, int length = 0)",
      doc =
          "Bytes of a file as a buffer, or of a buffer as a string that ends at the first 0. A"
              + " negative `start` counts from the end, and a `length` of 0 takes all. 0 if there"
              + " are none.")
  public static @Nullable Object readBuffer(
      Machine machine, Object source, long start, long length) {
    if (!(source instanceof LpcBuffer buffer)) {
      byte[] bytes = FileBytes.read(machine, source.toString(), start, length);
      if (bytes == null) {
        return null;
      }
      machine.limits().bufferSize(bytes.length);
      return LpcBuffer.wrap(bytes);
    }
    long first = start < 0 ? start + buffer.size() : start;
    if (length < 0 || first < 0 || first >= buffer.size()) {
      return null;
    }
    long rest = buffer.size() - first;
    long last = first + (length == 0 ? rest : Math.min(length, rest));
    StringMaker text = machine.newString();
    for (int at = (int) first; at < last && buffer.get(at) != 0; at++) {
      text.addByte(buffer.get(at));
    }
    return text.build();
  }

  @Efun(
      value = "int write_buffer(string|buffer target, int start, string|buffer|int data)",
      doc =
          "Writes bytes into a file or a buffer; an int is four, the highest first. 0 if they do"
              + " not fit.")
  public static boolean writeBuffer(Machine machine, Object target, long start, Object data) {
    byte[] bytes =
        Values.isInt(data)
            ? ByteBuffer.allocate(Integer.BYTES).putInt((int) Values.asLong(data)).array()
            : LpcBuffer.from(data).toBytes();
    if (!(target instanceof LpcBuffer buffer)) {
      if (Values.isZero(data)) {
        throw new LpcError("Bad Argument 3 to write_bytes()\n");
      }
      return FileBytes.write(machine, target.toString(), start, bytes);
    }
    long first = start < 0 ? start + buffer.size() : start;
    if (first < 0 || first > buffer.size() - bytes.length) {
      return false;
    }
    for (int i = 0; i < bytes.length; i++) {
      buffer.set((int) first + i, bytes[i]);
    }
    return true;
  }
}
