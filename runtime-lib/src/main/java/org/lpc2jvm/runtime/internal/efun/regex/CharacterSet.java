package org.lpc2jvm.runtime.internal.efun.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Utf8;

/** What one step of a regular expression takes: bytes, or in UTF-8 whole code points. */
final class CharacterSet {
  static final CharacterSet NONE = new CharacterSet(false);

  private static final int BYTES = 0x100;
  private static final int ASCII = 0x80;

  /** The members that are one byte long, a bit for each. */
  private final long[] bits = new long[BYTES / Long.SIZE];

  private final int bitCount;

  /** Tests for the longer members. */
  private List<IntPredicate> others = List.of();

  private boolean inverted;

  CharacterSet(boolean utf8) {
    bitCount = utf8 ? ASCII : BYTES;
  }

  CharacterSet add(int low, int high) {
    for (int code = low; code <= high && code < bitCount; code++) {
      bits[code >> 6] |= 1L << code;
    }
    if (high >= bitCount) {
      addOthers(code -> code >= low && code <= high);
    }
    return this;
  }

  /** Adds a range, and the same letters in the other case. */
  CharacterSet addInAnyCase(int low, int high) {
    add(low, high);
    add(Math.max(low, 'a') - Ascii.CASE_DISTANCE, Math.min(high, 'z') - Ascii.CASE_DISTANCE);
    add(Math.max(low, 'A') + Ascii.CASE_DISTANCE, Math.min(high, 'Z') + Ascii.CASE_DISTANCE);
    if (high >= bitCount) {
      IntPredicate range = code -> code >= low && code <= high;
      addOthers(
          code ->
              range.test(Character.toLowerCase(code)) || range.test(Character.toUpperCase(code)));
    }
    return this;
  }

  CharacterSet add(IntPredicate members) {
    for (int code = 0; code < bitCount; code++) {
      if (members.test(code)) {
        add(code, code);
      }
    }
    addOthers(members);
    return this;
  }

  /** Makes this hold exactly what it did not. Nothing may be added afterwards. */
  CharacterSet invert() {
    for (int word = 0; word < bitCount / Long.SIZE; word++) {
      bits[word] = ~bits[word];
    }
    inverted = true;
    return this;
  }

  /** The byte that is the only member, or -1. */
  int onlyByte() {
    BitSet members = BitSet.valueOf(bits);
    return members.cardinality() == 1 && !isWide() ? members.nextSetBit(0) : -1;
  }

  /** Whether a member may be longer than a byte. */
  boolean isWide() {
    return bitCount == ASCII && (inverted || !others.isEmpty());
  }

  /** Whether a member may start with this byte. */
  boolean mayStartWith(int code) {
    return hasByte(code) || (code >= ASCII && isWide());
  }

  /** The offset after the member at an offset within the text, or -1 if none is there. */
  int after(LpcString text, int at) {
    int first = text.byteAt(at);
    if (hasByte(first)) {
      return at + 1;
    }
    if (first < ASCII || !isWide()) {
      return -1;
    }
    int code = Utf8.codePointAt(text, at);
    boolean found = false;
    for (int i = 0; i < others.size() && !found; i++) {
      found = others.get(i).test(code);
    }
    return found == inverted ? -1 : at + Utf8.lengthOf(code);
  }

  /** The offset after the members from {@code from} on, up to {@code to}. None may be wide. */
  int span(LpcString text, int from, int to) {
    int at = from;
    while (at < to && hasByte(text.byteAt(at))) {
      at++;
    }
    return at;
  }

  private boolean hasByte(int code) {
    return (bits[code >> 6] & (1L << code)) != 0;
  }

  private void addOthers(IntPredicate members) {
    if (others.isEmpty()) {
      others = new ArrayList<>();
    }
    others.add(members);
  }
}
