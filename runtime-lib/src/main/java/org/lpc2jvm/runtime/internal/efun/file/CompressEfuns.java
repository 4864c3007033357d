package org.lpc2jvm.runtime.internal.efun.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.file.FileContents;
import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.file.MudlibFiles;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Compression: zlib's format for buffers, and gzip's for files. */
public final class CompressEfuns implements EfunPackage {
  private static final String EXTENSION = ".gz";
  private static final int CHUNK = 8192;

  @Efun(
      value = "buffer compress(string|buffer data)",
      in = "compress",
      doc = "The bytes in zlib's format.")
  public static LpcBuffer compress(Machine machine, Object data) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(LpcBuffer.from(data).toBytes());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    machine.limits().bufferSize(packed.size());
    return LpcBuffer.wrap(packed.toByteArray());
  }

  @Efun(
      value = "buffer uncompress(string|buffer packed)",
      in = "compress",
      doc = "The inverse of `compress`; 0 for a string.")
  public static Object uncompress(Machine machine, Object packed) {
    if (!(packed instanceof LpcBuffer buffer)) {
      return Values.UNDEFINED;
    }
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(buffer.toBytes()))) {
      byte[] bytes = in.readNBytes(machine.limits().buffer() + 1);
      if (bytes.length > machine.limits().buffer()) {
        throw new LpcError("uncompress: decompressed data exceeds maximum buffer size\n");
      }
      return LpcBuffer.wrap(bytes);
    } catch (IOException damaged) {
      throw new LpcError("inflate: no ZSTREAM_END\n").explained(FileContents.reason(damaged));
    }
  }

  @Efun(
      value = "int compress_file(string file, string target?)",
      in = "compress",
      doc =
          "Replaces a file with a gzip file, named `target` or with `.gz` added. 0 on failure,"
              + " which loses nothing.")
  public static boolean compressFile(Machine machine, String file, @Nullable String target) {
    return (target != null || !file.endsWith(EXTENSION))
        && convert(machine, file, target == null ? file + EXTENSION : target, true);
  }

  @Efun(
      value = "int uncompress_file(string file, string target?)",
      in = "compress",
      doc = "The inverse of `compress_file`. Without a `target`, the name must end in `.gz`.")
  public static boolean uncompressFile(Machine machine, String file, @Nullable String target) {
    return (target != null || file.endsWith(EXTENSION))
        && convert(
            machine,
            file,
            target == null ? file.substring(0, file.length() - EXTENSION.length()) : target,
            false);
  }

  private static boolean convert(Machine machine, String from, String to, boolean pack) {
    MudlibFiles files = Driver.of(machine).files();
    MudPath target = files.forWriting(to, "compress_file");
    MudPath source = target == null ? null : files.forReading(from, "compress_file");
    if (target == null || source == null || !source.isFile()) {
      return false;
    }
    try (InputStream in =
        pack ? Files.newInputStream(source.file()) : FileContents.openUnpacked(source.file())) {
      FileContents.replace(
          target.file(),
          file -> {
            try (OutputStream out = pack ? new GZIPOutputStream(file) : file) {
              copy(machine, in, out);
            }
          });
      // Leave to read a file is not leave to remove it.
      MudPath removable = files.forWriting(from, "compress_file");
      if (removable != null && !Files.isSameFile(removable.file(), target.file())) {
        TreeEfuns.delete(removable);
      }
      return true;
    } catch (IOException failure) {
      return false;
    }
  }

  private static void copy(Machine machine, InputStream in, OutputStream out) throws IOException {
    byte[] chunk = new byte[CHUNK];
    for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
      machine.poll();
      out.write(chunk, 0, count);
    }
  }
}
