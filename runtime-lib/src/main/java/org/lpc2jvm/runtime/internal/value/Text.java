package org.lpc2jvm.runtime.internal.value;

/** What a character of a string is. All character indices go through one of these. */
public enum Text {
  /** UTF-8, indexed by grapheme cluster, as in FluffOS. */
  GRAPHEMES,
  /** Bytes in the mudlib's own encoding, as in MudOS. */
  BYTES;

  /** What {@link #charAt} gives for a character too long to be told by its first code point. */
  public static final int NO_CODE = -1;

  private static final int LONGEST_CODE_POINT = 4;

  /** Whether character indices into this string are its byte offsets. */
  public boolean isFlat(LpcString text) {
    return this == BYTES || text.isSingleByte();
  }

  public int length(LpcString text) {
    return isFlat(text) ? text.length : text.clusters().count(text);
  }

  /**
   * The length; or if that is over {@code reach}, perhaps some other number that is. It reads only
   * about that many characters.
   */
  public int lengthWithin(LpcString text, long reach) {
    int most = (int) Math.min(reach, text.length) + 1;
    return isFlatFor(text, most) ? text.length : text.clusters().countUpTo(most, text);
  }

  /** The byte offset of a character index in {@code 0..length}. */
  public int offsetOf(LpcString text, int index) {
    return isFlatFor(text, index) ? index : text.clusters().start(index, text);
  }

  /** The index of the character that holds a byte offset; for the end, the length. */
  public int indexAt(LpcString text, int byteOffset) {
    if (isFlatFor(text, byteOffset)) {
      return byteOffset;
    }
    return byteOffset == text.length ? length(text) : text.clusters().indexAt(byteOffset, text);
  }

  /** The byte offset after the character that starts at {@code byteOffset}. */
  public int next(LpcString text, int byteOffset) {
    return isFlatFor(text, byteOffset) ? byteOffset + 1 : Graphemes.next(text, byteOffset);
  }

  /** The code of the character at an index within bounds: of a cluster, its first code point. */
  public int charAt(LpcString text, int index) {
    if (isFlatFor(text, index)) {
      return text.byteAt(index);
    }
    Clusters clusters = text.clusters();
    return codeOf(text, clusters.start(index, text), clusters.start(index + 1, text));
  }

  /** Like {@link #charAt}, for the character that starts at a byte offset. */
  public int charAtOffset(LpcString text, int at) {
    return isFlatFor(text, at) ? text.byteAt(at) : codeOf(text, at, Graphemes.next(text, at));
  }

  /** The characters in {@code [from, to)}. */
  public LpcString range(LpcString text, int from, int to) {
    return isFlatFor(text, to) ? text.substring(from, to) : clusterRange(text, from, to, false);
  }

  /**
   * The characters from an index on, which may be past the end. It finds clusters no further than
   * that.
   */
  public LpcString rest(LpcString text, long from) {
    // A rest is mostly cut again and again, and all of them then know that they are flat.
    if (isFlat(text)) {
      return from >= text.length ? LpcString.EMPTY : text.substring((int) from, text.length);
    }
    if (from >= lengthWithin(text, from)) {
      return LpcString.EMPTY;
    }
    int index = (int) from;
    LpcString part = text.substring(offsetOf(text, index), text.length);
    if (sharesBytes(part, text)) {
      part.indexedBy(text.clusters().rest(index, text), text);
    }
    return part;
  }

  /** Like {@link #range}, but always sharing storage. */
  public LpcString share(LpcString text, int from, int to) {
    return isFlatFor(text, to) ? text.share(from, to) : clusterRange(text, from, to, true);
  }

  /** The string of one character, whose code must be valid for this kind of text. */
  public LpcString character(int code) {
    if (this == BYTES || code < 0x80) {
      return LpcString.ofByte(code);
    }
    return LpcString.of(Character.toString(code));
  }

  /** Whether a number other than 0 is the code of a character. */
  public boolean isCharacter(long code) {
    if (this == BYTES) {
      return (code & 0xFF) != 0;
    }
    return code > 0
        && code <= Character.MAX_CODE_POINT
        && (code < Character.MIN_SURROGATE || code > Character.MAX_SURROGATE);
  }

  private boolean isFlatFor(LpcString text, int characters) {
    return this == BYTES || text.isSingleByteFor(characters);
  }

  private static int codeOf(LpcString text, int from, int to) {
    if (to - from > LONGEST_CODE_POINT) {
      return NO_CODE;
    }
    int codePoint = Utf8.codePointAt(text, from);
    return Utf8.isStray(codePoint) ? text.byteAt(from) : codePoint;
  }

  private static LpcString clusterRange(LpcString text, int from, int to, boolean share) {
    if (from == to) {
      return LpcString.EMPTY;
    }
    Clusters clusters = text.clusters();
    int start = clusters.start(from, text);
    int end = clusters.start(to, text);
    LpcString part = share ? text.share(start, end) : text.substring(start, end);
    if (sharesBytes(part, text)) {
      part.indexedBy(clusters.range(from, to, text), text);
    }
    return part;
  }

  private static boolean sharesBytes(LpcString part, LpcString text) {
    return part != text && part.bytes == text.bytes;
  }
}
