package org.lpc2jvm.runtime.internal.efun.file;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/**
 * Reads and writes at offsets in files for the running object. A negative offset is from the end.
 */
public final class FileBytes {
  private FileBytes() {}

  /**
   * Up to {@code length} bytes, or all if that is 0. Null if there are none, or they are refused.
   */
  public static byte @Nullable [] read(Machine machine, String name, long start, long length) {
    MudPath path =
        length < 0 ? null : Driver.of(machine).files().fileForReading(name, "read_bytes");
    if (path == null) {
      return null;
    }
    try (FileChannel channel = FileChannel.open(path.file())) {
      long size = channel.size();
      long first = start < 0 ? start + size : start;
      long wanted = length == 0 ? size : length;
      if (wanted > machine.settings().get(Setting.MAX_BYTE_TRANSFER)) {
        throw new LpcError("Transfer exceeded maximum allowed number of bytes.\n");
      }
      if (first < 0 || first >= size) {
        return null;
      }
      int count = (int) Math.min(Math.min(wanted, size - first), Integer.MAX_VALUE);
      return Channels.newInputStream(channel.position(first)).readNBytes(count);
    } catch (IOException unreadable) {
      return null;
    }
  }

  /** Writes over or after a file's bytes, making the file if need be. */
  public static boolean write(Machine machine, String name, long start, byte[] bytes) {
    MudPath path = Driver.of(machine).files().forWriting(name, "write_bytes");
    if (path == null || bytes.length > machine.settings().get(Setting.MAX_BYTE_TRANSFER)) {
      return false;
    }
    try (FileChannel channel =
        FileChannel.open(path.file(), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      long first = start < 0 ? start + channel.size() : start;
      if (first < 0 || first > channel.size()) {
        return false;
      }
      Channels.newOutputStream(channel.position(first)).write(bytes);
      return bytes.length > 0;
    } catch (IOException unwritable) {
      return false;
    }
  }
}
