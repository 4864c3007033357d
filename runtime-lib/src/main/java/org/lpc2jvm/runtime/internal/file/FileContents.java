package org.lpc2jvm.runtime.internal.file;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Reading and writing whole files. Safe to call from any thread. */
public final class FileContents {
  private static final String TEMPORARY_SUFFIX = ".tmp~";
  private static final int LARGEST_READ = 1 << 16;

  /** What a file is to hold. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private FileContents() {}

  /** Up to {@code limit} bytes of a file, unpacked first if it is in gzip's format. */
  public static byte[] readUnpacked(Path file, int limit) throws IOException {
    byte[] stored = read(file, Math.max(limit, 2));
    if (stored.length < 2 || !isGzipMark(stored[0] & 0xFF, stored[1] & 0xFF)) {
      return stored.length <= limit ? stored : Arrays.copyOf(stored, limit);
    }
    try (InputStream in = openUnpacked(file)) {
      return in.readNBytes(limit);
    }
  }

  /** Up to {@code limit} bytes of a file, read into one array of the right size. */
  public static byte[] read(Path file, int limit) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(channel.size(), limit));
      do {
        // The JDK keeps a native buffer as large as the largest read.
        bytes.limit(Math.min(bytes.capacity() - bytes.position(), LARGEST_READ) + bytes.position());
      } while (channel.read(bytes) > 0 && bytes.position() < bytes.capacity());
      return bytes.position() < bytes.capacity()
          ? Arrays.copyOf(bytes.array(), bytes.position())
          : bytes.array();
    }
  }

  /** A file's bytes, unpacked if it is in gzip's format. */
  public static InputStream openUnpacked(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      in.mark(2);
      boolean packed = isGzipMark(in.read(), in.read());
      in.reset();
      return packed ? new GZIPInputStream(in) : in;
    } catch (IOException failure) {
      in.close();
      throw failure;
    }
  }

  /** The bytes in gzip's format. */
  public static byte[] packed(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  public static void append(Path file, byte[] content) throws IOException {
    Files.write(file, content, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  /** Gives a file new content, so that a kill or a full disk leaves the old or the new, whole. */
  public static void replace(Path file, byte[] content) throws IOException {
    replace(file, out -> out.write(content));
  }

  /** Like {@link #replace(Path, byte[])}; a failure to produce the content changes nothing. */
  public static void replace(Path file, Content content) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "Is a directory");
    }
    Path temporary = Path.of(URI.create(file.toUri() + TEMPORARY_SUFFIX));
    // Made afresh, so that a link of that name is not written through.
    Files.deleteIfExists(temporary);
    try {
      try (OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW)) {
        keepPermissions(file, temporary);
        content.writeTo(out);
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException | RuntimeException failure) {
      Files.deleteIfExists(temporary);
      throw failure;
    }
  }

  /** Why an operation failed, as C's {@code strerror} words it, and without any path on disk. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null ? "Input/output error" : reason;
  }

  private static boolean isGzipMark(int first, int second) {
    return (first | second << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
  }

  private static void keepPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    if (old != null && Files.exists(from)) {
      Files.setPosixFilePermissions(to, old.readAttributes().permissions());
    }
  }
}
