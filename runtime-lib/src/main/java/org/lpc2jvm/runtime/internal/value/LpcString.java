package org.lpc2jvm.runtime.internal.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An LPC string: a window onto bytes that ranges and appends share. It never changes once anything
 * but one variable holds it. Everything here counts bytes; {@link Text} counts characters, which
 * depends on the dialect.
 */
public final class LpcString implements Comparable<LpcString> {
  public static final LpcString EMPTY = new LpcString(new byte[0], 0, 0, Width.SINGLE_BYTE);

  private static final LpcString[] ASCII = new LpcString[128];

  /** Storage of this size is shared by any range, as a copy would not be much smaller. */
  private static final int SMALL_STORAGE = 64;

  private static final int QUICKLY_MEASURED = 512;
  private static final int LEAST_SPARE = 24;
  private static final int LONG = 512;
  private static final int LONGEST_KEPT_AS_TEXT = 128;

  static {
    for (int c = 0; c < ASCII.length; c++) {
      ASCII[c] = new LpcString(new byte[] {(byte) c}, 0, 1, Width.SINGLE_BYTE);
    }
  }

  /** Whether each byte is a character in every dialect. Worked out when first asked. */
  private static final class Width {
    static final byte UNKNOWN = 0;
    static final byte SINGLE_BYTE = 1;
    static final byte VARIABLE = 2;
  }

  final byte[] bytes;
  final int offset;
  final int length;
  private int hash;
  private byte width;

  /** No other string sees the storage after this one, so an append may use it. */
  private boolean ownsTail;

  /** Likewise for the storage before this one, and for putting text in front. */
  private boolean ownsHead;

  /** One variable holds the only reference, and no other string sees these bytes. */
  private boolean exclusive;

  private @Nullable Clusters clusters;

  /** What {@link #toString} gave, if this is short: paths and names are looked up by it. */
  private @Nullable String asText;

  private LpcString(byte[] bytes, int offset, int length, byte width) {
    this.bytes = bytes;
    this.offset = offset;
    this.length = length;
    this.width = width;
  }

  /** The inverse of {@link #toString}. */
  public static LpcString of(String text) {
    return wrap(Utf8.encode(text));
  }

  /** The decimal digits of a number. */
  public static LpcString of(long number) {
    return EMPTY.concat(number);
  }

  /** The string of one byte. */
  public static LpcString ofByte(int value) {
    return (value & 0x80) == 0 ? ASCII[value & 0x7F] : wrap(new byte[] {(byte) value});
  }

  /** A string that takes over {@code bytes}. */
  public static LpcString wrap(byte[] bytes) {
    return new LpcString(bytes, 0, bytes.length, Width.UNKNOWN);
  }

  public static LpcString copyOf(byte[] bytes, int from, int to) {
    return wrap(Arrays.copyOfRange(bytes, from, to));
  }

  /** A string that takes over the first {@code length} bytes. */
  static LpcString wrap(byte[] bytes, int length) {
    return new LpcString(bytes, 0, length, Width.UNKNOWN);
  }

  public int byteLength() {
    return length;
  }

  public boolean isEmpty() {
    return length == 0;
  }

  /** The byte at an index within bounds, in 0..255. */
  public int byteAt(int index) {
    return bytes[offset + index] & 0xFF;
  }

  public byte[] toBytes() {
    return Arrays.copyOfRange(bytes, offset, offset + length);
  }

  /** Whether each byte is one character: ASCII with no CR LF pair, which is a single grapheme. */
  public boolean isSingleByte() {
    return width == Width.SINGLE_BYTE || (width == Width.UNKNOWN && measure());
  }

  /** The bytes in {@code [from, to)}. They share storage unless that would keep much more alive. */
  public LpcString substring(int from, int to) {
    int count = to - from;
    if (count == length) {
      exclusive = false;
      return this;
    }
    if (count == 0) {
      return EMPTY;
    }
    if (count == 1 && bytes[offset + from] >= 0) {
      return ASCII[bytes[offset + from]];
    }
    if (bytes.length <= SMALL_STORAGE || (long) count * Sequence.MAX_WASTE >= bytes.length) {
      return share(from, to);
    }
    return new LpcString(
        Arrays.copyOfRange(bytes, offset + from, offset + to), 0, count, widthOfPart());
  }

  /** Like {@link #substring}, but always O(1), however much storage that keeps alive. */
  public LpcString share(int from, int to) {
    exclusive = false;
    LpcString part = new LpcString(bytes, offset + from, to - from, widthOfPart());
    if (ownsTail && to == length) {
      part.ownsTail = true;
      ownsTail = false;
    }
    return part;
  }

  /** An equal string in storage of its own. */
  public LpcString compact() {
    return new LpcString(toBytes(), 0, length, width);
  }

  /**
   * This and then {@code more}. Adding again and again at one end is amortised O(1). No limit is
   * checked.
   */
  public LpcString concat(LpcString more) {
    if (more.length == 0) {
      return this;
    }
    if (length == 0) {
      return more;
    }
    if (more.length >= LONG && more.length / Sequence.MAX_WASTE > length) {
      return more.after(this);
    }
    LpcString joined = lengthened(more.length, joinsCleanly(this, more));
    System.arraycopy(more.bytes, more.offset, joined.bytes, joined.offset + length, more.length);
    return withIndexCarriedTo(joined);
  }

  /** Like {@link #concat(LpcString)}, for the decimal digits of a number. */
  public LpcString concat(long number) {
    LpcString joined = lengthened(Decimal.length(number), width == Width.SINGLE_BYTE);
    Decimal.write(number, joined.bytes, joined.offset + joined.length);
    return withIndexCarriedTo(joined);
  }

  /** The bytes before {@code from}, then {@code piece}, then the bytes from {@code to} on. */
  public LpcString splice(int from, int to, LpcString piece) {
    if (from == length && to == length) {
      return concat(piece);
    }
    if (piece.length == 0 && (from == 0 || to == length)) {
      return from == 0 ? substring(to, length) : substring(0, from);
    }
    int end = from + piece.length;
    byte[] joined = new byte[end + length - to];
    System.arraycopy(bytes, offset, joined, 0, from);
    System.arraycopy(piece.bytes, piece.offset, joined, from, piece.length);
    System.arraycopy(bytes, offset + to, joined, end, length - to);
    boolean singleByte =
        width == Width.SINGLE_BYTE
            && piece.isSingleByte()
            && !splitsLineEnd(joined, from)
            && !splitsLineEnd(joined, end);
    return new LpcString(joined, 0, joined.length, singleByte ? Width.SINGLE_BYTE : Width.UNKNOWN);
  }

  /**
   * Like {@link #splice}, for a variable that holds this and is about to be given the result. Bytes
   * that are replaced by as many are written in place, if that variable alone holds them.
   */
  public LpcString spliceVariable(int from, int to, LpcString piece) {
    if (to - from != piece.length || length <= SMALL_STORAGE) {
      return splice(from, to, piece);
    }
    boolean sameCharacters = isPrintable(from, to) && piece.isPrintable(0, piece.length);
    LpcString changed = exclusive ? this : compact();
    System.arraycopy(piece.bytes, piece.offset, changed.bytes, changed.offset + from, piece.length);
    changed.exclusive = true;
    changed.hash = 0;
    changed.asText = null;
    changed.clusters = sameCharacters ? clusters : null;
    changed.width = sameCharacters ? width : Width.UNKNOWN;
    return changed;
  }

  /** Notes that this now has a second reference, so it must stay as it is. */
  public void escape() {
    if (exclusive) {
      exclusive = false;
    }
  }

  /** The byte offset of {@code part} at or after {@code from}, or -1. */
  public int indexOf(LpcString part, int from) {
    int at = candidateFor(part, from);
    while (at >= 0 && !matchesAt(at, part)) {
      at = candidateFor(part, at + 1);
    }
    return at;
  }

  /** The first offset from {@code from} on at which a part's first and last bytes match, or -1. */
  public int candidateFor(LpcString part, int from) {
    if (part.length == 0) {
      return from <= length ? from : -1;
    }
    int gap = part.length - 1;
    return relative(
        Bytes.indexOfPair(
            bytes,
            offset + from,
            offset + length - gap,
            part.bytes[part.offset],
            part.bytes[part.offset + gap],
            gap));
  }

  /** Like {@link #candidateFor}, for the last such offset up to {@code from}. */
  public int lastCandidateFor(LpcString part, int from) {
    int last = Math.min(from, length - part.length);
    if (part.length == 0) {
      return last;
    }
    int gap = part.length - 1;
    return relative(
        Bytes.lastIndexOfPair(
            bytes,
            offset,
            offset + last + 1,
            part.bytes[part.offset],
            part.bytes[part.offset + gap],
            gap));
  }

  /** The offset of a byte at or after {@code from}, or -1. */
  public int indexOf(int value, int from) {
    return relative(Bytes.indexOf(bytes, offset + from, offset + length, (byte) value));
  }

  /** The offset of the last such byte, or -1. */
  public int lastIndexOf(int value) {
    return relative(Bytes.lastIndexOf(bytes, offset, offset + length, (byte) value));
  }

  /** Whether {@code part} stands at byte offset {@code at}. */
  public boolean matchesAt(int at, LpcString part) {
    int count = part.length;
    if (at < 0 || count > length - at) {
      return false;
    }
    int start = offset + at;
    if (count > 8) {
      return Arrays.equals(
          bytes, start, start + count, part.bytes, part.offset, part.offset + count);
    }
    for (int i = 0; i < count; i++) {
      if (bytes[start + i] != part.bytes[part.offset + i]) {
        return false;
      }
    }
    return true;
  }

  public boolean sameBytes(LpcString other) {
    // Hashes that happen to be known settle most cases without touching the bytes.
    return this == other
        || (length == other.length
            && (hash == other.hash || hash == 0 || other.hash == 0)
            && matchesAt(0, other));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LpcString text && sameBytes(text);
  }

  @Override
  public int hashCode() {
    return hash != 0 ? hash : computeHash();
  }

  /** Orders by unsigned bytes, as C's {@code strcmp} does. */
  @Override
  public int compareTo(LpcString other) {
    // Most strings differ at once, before the JDK's vectorised search has paid for starting.
    if (length > 0 && other.length > 0 && byteAt(0) != other.byteAt(0)) {
      return byteAt(0) - other.byteAt(0);
    }
    return Arrays.compareUnsigned(
        bytes, offset, offset + length, other.bytes, other.offset, other.offset + other.length);
  }

  /** The bytes as Java text that loses nothing, even in another encoding: see {@link Utf8}. */
  @Override
  public String toString() {
    return asText != null ? asText : decode();
  }

  /** Like {@link #isSingleByte}, but false rather than read far more than so many characters. */
  boolean isSingleByteFor(long characters) {
    return width == Width.SINGLE_BYTE
        || (width == Width.UNKNOWN && length <= QUICKLY_MEASURED + 16 * characters && measure());
  }

  /** Where the grapheme clusters start. */
  Clusters clusters() {
    Clusters known = clusters;
    if (known == null) {
      known = new Clusters();
      clusters = known;
    }
    return known;
  }

  /** Spares this string a scan by giving it what is known of its source's clusters. */
  void indexedBy(@Nullable Clusters index, LpcString source) {
    if (width == Width.UNKNOWN && index != null) {
      clusters = index;
      width = source.width == Width.VARIABLE ? Width.VARIABLE : Width.UNKNOWN;
    }
  }

  /** These bytes and then {@code more} that the caller must fill in. */
  private LpcString lengthened(int more, boolean singleByte) {
    int total = length + more;
    byte joinedWidth = singleByte ? Width.SINGLE_BYTE : Width.UNKNOWN;
    LpcString joined;
    if (ownsTail && total <= bytes.length - offset) {
      joined = new LpcString(bytes, offset, total, joinedWidth);
      ownsTail = false;
    } else {
      // A string that came from an append is likely to be appended to again. A long one may be.
      long spare = ownsTail ? Math.max(LEAST_SPARE, total / 2) : total >= LONG ? LEAST_SPARE : 0;
      int end = (int) Math.min(offset + total + spare, Integer.MAX_VALUE - 8);
      joined = new LpcString(Arrays.copyOfRange(bytes, offset, end), 0, total, joinedWidth);
    }
    joined.ownsTail = true;
    return joined;
  }

  /** A short {@code head} and then this. */
  private LpcString after(LpcString head) {
    int total = head.length + length;
    boolean singleByte =
        width == Width.SINGLE_BYTE && head.isSingleByte() && joinsCleanly(head, this);
    byte joinedWidth = singleByte ? Width.SINGLE_BYTE : Width.UNKNOWN;
    LpcString joined;
    if (ownsHead && head.length <= offset) {
      joined = new LpcString(bytes, offset - head.length, total, joinedWidth);
      ownsHead = false;
    } else {
      int spare = ownsHead ? Math.min(total / 2, Integer.MAX_VALUE - 8 - total) : 0;
      joined = new LpcString(new byte[spare + total], spare, total, joinedWidth);
      System.arraycopy(bytes, offset, joined.bytes, spare + head.length, length);
    }
    System.arraycopy(head.bytes, head.offset, joined.bytes, joined.offset, head.length);
    joined.ownsHead = true;
    return joined;
  }

  private LpcString withIndexCarriedTo(LpcString joined) {
    if (clusters != null) {
      joined.indexedBy(clusters.extended(this), this);
    }
    return joined;
  }

  private int relative(int position) {
    return position < 0 ? -1 : position - offset;
  }

  /** Such bytes are alike to the rules of clusters. */
  private boolean isPrintable(int from, int to) {
    for (int at = from; at < to; at++) {
      if (byteAt(at) < ' ' || byteAt(at) > '~') {
        return false;
      }
    }
    return true;
  }

  private byte widthOfPart() {
    return width == Width.SINGLE_BYTE ? Width.SINGLE_BYTE : Width.UNKNOWN;
  }

  private static boolean joinsCleanly(LpcString left, LpcString right) {
    return left.width == Width.SINGLE_BYTE
        && right.isSingleByte()
        && !(right.bytes[right.offset] == '\n'
            && left.bytes[left.offset + left.length - 1] == '\r');
  }

  private static boolean splitsLineEnd(byte[] text, int at) {
    return at > 0 && at < text.length && text[at] == '\n' && text[at - 1] == '\r';
  }

  private boolean measure() {
    int end = offset + length;
    for (int at = Bytes.skipPlain(bytes, offset, end); at < end; at++) {
      byte value = bytes[at];
      if (value <= '\r'
          && (value < 0 || (value == '\r' && at + 1 < end && bytes[at + 1] == '\n'))) {
        width = Width.VARIABLE;
        return false;
      }
    }
    width = Width.SINGLE_BYTE;
    clusters = null;
    return true;
  }

  private String decode() {
    String text = Utf8.decode(bytes, offset, length);
    asText = length <= LONGEST_KEPT_AS_TEXT ? text : null;
    return text;
  }

  private int computeHash() {
    hash = StringHash.of(bytes, offset, length);
    return hash;
  }
}
