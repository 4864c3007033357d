package org.lpc2jvm.runtime.internal.user;

import java.util.Arrays;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** What a user has typed and the mudlib has not yet seen. Its size is bounded. */
public final class InputBuffer {
  private static final int INITIAL_SIZE = 128;
  private static final int BACKSPACE = 8;
  private static final int DELETE = 127;

  private final int maxLine;
  private final boolean utf8;
  private byte[] bytes = new byte[INITIAL_SIZE];
  private int start;
  private int end;

  /** Where the line that is still being typed begins. */
  private int openLine;

  private boolean skippingLine;

  /** The byte that would complete the two-byte line ending just taken, or -1. */
  private int restOfEnding = -1;

  /**
   * An empty buffer.
   *
   * @param maxLine the length beyond which a line is dropped whole
   */
  public InputBuffer(int maxLine, boolean utf8) {
    this.maxLine = maxLine;
    this.utf8 = utf8;
  }

  /** Adds a byte. With {@code editing}, backspace and delete rub out the character before them. */
  public void add(int value, boolean editing) {
    if (isLineEnd(value)) {
      if (!skippingLine) {
        append(value);
      } else {
        restOfEnding = value == '\r' ? '\n' : -1;
      }
      skippingLine = false;
      openLine = end;
    } else if (editing && (value == BACKSPACE || value == DELETE)) {
      rubOut();
    } else if (end - openLine >= maxLine) {
      end = openLine;
      skippingLine = true;
    } else if (value != 0 && !skippingLine) {
      append(value);
    }
  }

  public boolean hasLine() {
    return start < openLine;
  }

  public boolean hasCharacter() {
    return start < end && start + characterLength() <= end;
  }

  /** The next line without its ending. Only if {@link #hasLine}. */
  public LpcString takeLine() {
    int stop = start;
    while (!isLineEnd(bytes[stop])) {
      stop++;
    }
    LpcString line = LpcString.copyOf(bytes, start, stop);
    int partner = otherHalf(bytes[stop]);
    boolean paired = stop + 1 < end && bytes[stop + 1] == partner;
    restOfEnding = stop + 1 == end && partner == '\n' ? partner : -1;
    advanceTo(stop + (paired ? 2 : 1));
    return line;
  }

  /** The next character. Only if {@link #hasCharacter}. */
  public LpcString takeCharacter() {
    int stop = start + characterLength();
    LpcString character = LpcString.copyOf(bytes, start, stop);
    advanceTo(stop);
    return character;
  }

  public void clear() {
    advanceTo(end);
  }

  private void append(int value) {
    boolean completesEnding = value == restOfEnding;
    restOfEnding = -1;
    if (completesEnding) {
      return;
    }
    if (end == bytes.length) {
      bytes = Arrays.copyOfRange(bytes, start, start + Math.max(INITIAL_SIZE, 2 * (end - start)));
      end -= start;
      openLine -= start;
      start = 0;
    }
    bytes[end++] = (byte) value;
  }

  private void rubOut() {
    while (end > openLine) {
      end--;
      if (!utf8 || !Ascii.isContinuation(bytes[end])) {
        return;
      }
    }
  }

  private void advanceTo(int position) {
    start = position;
    openLine = Math.max(openLine, start);
    if (start == end) {
      start = 0;
      end = 0;
      openLine = 0;
      if (bytes.length > INITIAL_SIZE) {
        bytes = new byte[INITIAL_SIZE];
      }
    }
  }

  private int characterLength() {
    return utf8 ? Math.max(1, Integer.numberOfLeadingZeros(~(bytes[start] << 24))) : 1;
  }

  private static boolean isLineEnd(int value) {
    return value == '\r' || value == '\n';
  }

  private static int otherHalf(int lineEnd) {
    return lineEnd == '\r' ? '\n' : '\r';
  }
}
