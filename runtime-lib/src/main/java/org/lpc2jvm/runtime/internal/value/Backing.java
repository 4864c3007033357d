package org.lpc2jvm.runtime.internal.value;

/** The Java arrays under strings, arrays and buffers, for those who count memory. */
public final class Backing {
  private Backing() {}

  /**
   * The Java array that a value is a window onto, which others may share; any other value as it is.
   * Not to be changed.
   */
  public static Object under(Object value) {
    if (value instanceof LpcString text) {
      return text.bytes;
    }
    if (!(value instanceof Sequence<?> sequence)) {
      return value;
    }
    return sequence.store instanceof Journal.Entry superseded ? superseded.store() : sequence.store;
  }
}
