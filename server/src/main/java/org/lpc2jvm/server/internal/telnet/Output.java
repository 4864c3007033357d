package org.lpc2jvm.server.internal.telnet;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** The bytes that wait to go to a client, compressed once it has asked for that. */
public final class Output {
  private static final int CHUNK = 4096;

  /** One long evaluation sends as it goes, so that a reader who keeps up is never far behind. */
  private static final int FLUSH_SIZE = 32 * 1024;

  /** A larger queue is not kept for the next output, as most connections are idle. */
  private static final int KEPT_SIZE = 16 * 1024;

  private final Consumer<byte[]> sink;
  private final Runnable onFirstByte;
  private byte[] queued = {};
  private int size;
  private @Nullable Deflater compressor;

  /**
   * An empty queue.
   *
   * @param onFirstByte runs when the queue stops being empty, and must arrange for a flush
   */
  public Output(Consumer<byte[]> sink, Runnable onFirstByte) {
    this.sink = sink;
    this.onFirstByte = onFirstByte;
  }

  public void write(byte[] bytes) {
    reserve(bytes.length);
    System.arraycopy(bytes, 0, queued, size, bytes.length);
    endAt(size + bytes.length);
  }

  /** Queues text with each IAC doubled, and if asked with telnet's line endings. */
  void writeEscaped(LpcString text, boolean lineEndings) {
    int length = text.byteLength();
    reserve(2 * length);
    byte[] into = queued;
    int end = size;
    for (int at = 0; at < length; at++) {
      int each = text.byteAt(at);
      into[end++] = (byte) each;
      if (each == Codes.IAC) {
        into[end++] = (byte) each;
      } else if (each <= '\r' && lineEndings && (each == '\n' || each == '\r')) {
        into[end - 1] = '\r';
        into[end++] = each == '\n' ? (byte) '\n' : 0;
      }
    }
    endAt(end);
  }

  public void flush() {
    if (size == 0) {
      return;
    }
    byte[] bytes = Arrays.copyOf(queued, size);
    size = 0;
    if (queued.length > KEPT_SIZE) {
      queued = new byte[0];
    }
    if (compressor == null) {
      sink.accept(bytes);
    } else {
      compressor.setInput(bytes);
      drain(compressor, Deflater.SYNC_FLUSH);
    }
  }

  /** Sends what follows as one zlib stream. */
  public void startCompressing() {
    flush();
    if (compressor == null) {
      compressor = new Deflater();
    }
  }

  /** Flushes, and ends any zlib stream. */
  public void stopCompressing() {
    flush();
    if (compressor != null) {
      compressor.finish();
      drain(compressor, Deflater.NO_FLUSH);
      compressor.end();
      compressor = null;
    }
  }

  private void reserve(int count) {
    if (size == 0 && count > 0) {
      onFirstByte.run();
    }
    if (count > queued.length - size) {
      queued = Arrays.copyOf(queued, Math.max(size + count, 2 * queued.length));
    }
  }

  private void endAt(int end) {
    size = end;
    if (size >= FLUSH_SIZE) {
      flush();
    }
  }

  private void drain(Deflater deflater, int mode) {
    int count;
    do {
      byte[] chunk = new byte[CHUNK];
      count = deflater.deflate(chunk, 0, CHUNK, mode);
      sink.accept(Arrays.copyOf(chunk, count));
    } while (count == CHUNK);
  }
}
