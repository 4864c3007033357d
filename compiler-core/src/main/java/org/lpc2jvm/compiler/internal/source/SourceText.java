package org.lpc2jvm.compiler.internal.source;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Encodings;
import org.lpc2jvm.runtime.internal.config.SavedText;

/** A source or header as the lexer reads it: with plain line ends, in the encoding of strings. */
public final class SourceText {
  private final String path;
  private final byte[] bytes;
  private final Charset encoding;
  private volatile int @Nullable [] lineStarts;

  public SourceText(String path, byte[] bytes, Charset encoding) {
    this.path = path;
    this.bytes = bytes;
    this.encoding = encoding;
  }

  /** The text of a file as it was saved. */
  public static SourceText ofSaved(String path, byte[] saved, Config config) {
    Charset encoding = config.stringEncoding();
    return new SourceText(path, SavedText.plain(saved, config.encoding(), encoding), encoding);
  }

  /** The mudlib path; empty for text that is in no file. */
  public String path() {
    return path;
  }

  /** The text itself, which the caller must not change. */
  public byte[] bytes() {
    return bytes;
  }

  /** A stretch of the text, for people to read. */
  public String show(int from, int to) {
    return Encodings.decode(Arrays.copyOfRange(bytes, from, to), encoding);
  }

  public int lineCount() {
    return bytes.length == 0 ? 0 : lineAt(bytes.length - 1);
  }

  /** The line that holds an offset, counted from 1. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int columnAt(int offset) {
    return show(lineStarts()[lineAt(offset) - 1], offset).length() + 1;
  }

  String lineAround(int offset) {
    int[] starts = lineStarts();
    int line = lineAt(offset);
    return show(starts[line - 1], line < starts.length ? starts[line] - 1 : bytes.length);
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = new int[16];
      int count = 1;
      for (int at = 0; at < bytes.length; at++) {
        if (bytes[at] == '\n') {
          if (count == starts.length) {
            starts = Arrays.copyOf(starts, count * 2);
          }
          starts[count++] = at + 1;
        }
      }
      starts = Arrays.copyOf(starts, count);
      lineStarts = starts;
    }
    return starts;
  }
}
