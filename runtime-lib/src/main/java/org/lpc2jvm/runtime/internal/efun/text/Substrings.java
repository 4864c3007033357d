package org.lpc2jvm.runtime.internal.efun.text;

import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Text;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Finds one string in another. Offsets are in bytes, and -1 means that there is no match. */
final class Substrings {
  /** A longer part can make a search slow enough to need the evaluation limit. */
  private static final int LONG_PART = 64;

  /** FluffOS finds ASCII up to this length even inside a character. */
  private static final int SHORT_PART = 3;

  private Substrings() {}

  /** The first match at or after {@code from}. */
  static int bytes(LpcString text, LpcString part, int from, Machine machine) {
    if (part.byteLength() == 1) {
      return text.indexOf(part.byteAt(0), from);
    }
    if (part.byteLength() <= LONG_PART) {
      return text.indexOf(part, from);
    }
    int at = text.candidateFor(part, from);
    while (at >= 0 && !text.matchesAt(at, part)) {
      machine.poll();
      at = text.candidateFor(part, at + 1);
    }
    return at;
  }

  /** Like {@link #bytes}, but passing over matches that would split a character. */
  static int characters(LpcString text, LpcString part, int from, Machine machine) {
    int at = bytes(text, part, from, machine);
    while (at >= 0 && !isShortAscii(part) && !isWhole(text, at, part, machine.text())) {
      machine.poll();
      at = bytes(text, part, at + 1, machine);
    }
    return at;
  }

  /** The last match that splits no character. */
  static int last(LpcString text, LpcString part, Machine machine) {
    for (int at = text.lastCandidateFor(part, text.byteLength());
        at >= 0;
        at = text.lastCandidateFor(part, at - 1)) {
      machine.poll();
      if (text.matchesAt(at, part) && isWhole(text, at, part, machine.text())) {
        return at;
      }
    }
    return -1;
  }

  /** Whether {@link #characters} would find {@code part} at this offset. */
  static boolean isAt(LpcString text, int at, LpcString part, Text kind) {
    return text.matchesAt(at, part) && (isShortAscii(part) || isWhole(text, at, part, kind));
  }

  /** Whether a match at this offset starts and ends between characters. */
  static boolean isWhole(LpcString text, int at, LpcString part, Text kind) {
    return isBoundary(text, at, kind) && isBoundary(text, at + part.byteLength(), kind);
  }

  static boolean isBoundary(LpcString text, int at, Text kind) {
    return kind.offsetOf(text, kind.indexAt(text, at)) == at;
  }

  static boolean isShortAscii(LpcString part) {
    if (part.byteLength() > SHORT_PART) {
      return false;
    }
    int highest = 0;
    for (int at = 0; at < part.byteLength(); at++) {
      highest |= part.byteAt(at);
    }
    return highest < 0x80;
  }
}
