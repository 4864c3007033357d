package org.lpc2jvm.runtime.internal.efun.ed;

/** Lines from {@code first} to {@code last}, both included. */
record Range(int first, int last) {
  static Range of(int line) {
    return new Range(line, line);
  }

  boolean contains(int line) {
    return first <= line && line <= last;
  }

  boolean isValid() {
    return first > 0 && first <= last;
  }
}
