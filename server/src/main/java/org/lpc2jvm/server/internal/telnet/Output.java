package org.lpc2jvm.server.internal.telnet;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** The bytes that wait to go to a client, compressed once it has asked for that. */
public final class Output {
  private static final int CHUNK = 4096;

  /** One long evaluation sends as it goes, so that a reader who keeps up is never far behind. */
  private static final int FLUSH_SIZE = 32 * 1024;

  private final Consumer<byte[]> sink;
  private final Runnable onFirstByte;
  private ByteArrayOutputStream queued = new ByteArrayOutputStream();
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
    if (queued.size() == 0 && bytes.length > 0) {
      onFirstByte.run();
    }
    queued.writeBytes(bytes);
    if (queued.size() >= FLUSH_SIZE) {
      flush();
    }
  }

  public void flush() {
    if (queued.size() == 0) {
      return;
    }
    byte[] bytes = queued.toByteArray();
    queued = new ByteArrayOutputStream();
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

  private void drain(Deflater deflater, int mode) {
    int count;
    do {
      byte[] chunk = new byte[CHUNK];
      count = deflater.deflate(chunk, 0, CHUNK, mode);
      sink.accept(Arrays.copyOf(chunk, count));
    } while (count == CHUNK);
  }
}
