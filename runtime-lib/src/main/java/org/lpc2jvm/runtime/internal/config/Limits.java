package org.lpc2jvm.runtime.internal.config;

import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.StringMaker;

/** The sizes that values may reach. They follow a world's {@link Settings}. */
public final class Limits {
  /** FluffOS allows this depth whatever its config says, and mudlibs have come to need it. */
  private static final int MIN_CALL_DEPTH = 150;

  /** No Java stack holds more calls than this. */
  private static final int MAX_CALL_DEPTH = 1 << 20;

  private static final int MAX_SIZE = Integer.MAX_VALUE / 4;

  private int array;
  private int mapping;
  private int string;
  private int buffer;
  private int callDepth;

  Limits() {}

  public int array() {
    return array;
  }

  public int mapping() {
    return mapping;
  }

  /** In bytes. */
  public int string() {
    return string;
  }

  public int buffer() {
    return buffer;
  }

  public int callDepth() {
    return callDepth;
  }

  /** The size, if an array may have it. */
  public int arraySize(long size) {
    if (size < 0 || size > array) {
      throw new LpcError("Illegal array size.\n")
          .explained("the size is " + size + " and the limit " + array);
    }
    return (int) size;
  }

  /** The size, if a buffer may have it. */
  public int bufferSize(long size) {
    if (size < 0 || size > buffer) {
      throw new LpcError("Illegal buffer size.\n")
          .explained("the size is " + size + " and the limit " + buffer);
    }
    return (int) size;
  }

  /** The length, if a string may have that many bytes. */
  public int stringLength(long length) {
    if (length > string) {
      throw StringMaker.tooLong().explained("the length is " + length + " and the limit " + string);
    }
    return (int) length;
  }

  void follow(Settings settings) {
    array = size(settings, Setting.MAX_ARRAY_SIZE);
    mapping = size(settings, Setting.MAX_MAPPING_SIZE);
    string = size(settings, Setting.MAX_STRING_LENGTH);
    buffer = size(settings, Setting.MAX_BUFFER_SIZE);
    callDepth =
        Math.max(MIN_CALL_DEPTH, Math.min(MAX_CALL_DEPTH, size(settings, Setting.MAX_CALL_DEPTH)));
  }

  private static int size(Settings settings, Setting setting) {
    return (int) Math.max(0, Math.min(settings.get(setting), MAX_SIZE));
  }
}
