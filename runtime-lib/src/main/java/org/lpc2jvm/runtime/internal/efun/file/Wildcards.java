package org.lpc2jvm.runtime.internal.efun.file;

import org.lpc2jvm.runtime.internal.value.LpcString;

/** Patterns for file names: {@code *} is any bytes, {@code ?} is one, and {@code \} quotes. */
final class Wildcards {
  private Wildcards() {}

  /** Only the latest star is ever retried, so no pattern takes exponential time. */
  static boolean matches(LpcString pattern, LpcString name) {
    int next = 0;
    int at = 0;
    int afterStar = -1;
    int starEnd = 0;
    while (at < name.byteLength()) {
      int wanted = byteAt(pattern, next);
      if (wanted == '*') {
        afterStar = ++next;
        starEnd = at;
      } else if (wanted == '?'
          || (wanted == '\\' ? byteAt(pattern, next + 1) : wanted) == name.byteAt(at)) {
        next += wanted == '\\' ? 2 : 1;
        at++;
      } else if (afterStar >= 0) {
        next = afterStar;
        at = ++starEnd;
      } else {
        return false;
      }
    }
    while (byteAt(pattern, next) == '*') {
      next++;
    }
    return next == pattern.byteLength();
  }

  private static int byteAt(LpcString pattern, int at) {
    return at < pattern.byteLength() ? pattern.byteAt(at) : -1;
  }
}
