package org.lpc2jvm.runtime.internal.file;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcClass;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Reads values in the save format. */
public final class ValueReader {
  private static final String GENERAL = "general";
  private static final int END = -1;
  private static final int FIRST_STACK_SIZE = 32;

  private final Machine machine;
  private final byte[] bytes;
  private final @Nullable FileEncoding encoding;
  private int at;
  private int end;

  /** What FluffOS blames for any fault in the structure: the outermost container. */
  private String outermost = GENERAL;

  /** The items of all the containers that are open, so that each is allocated at its final size. */
  private Object[] stack = new Object[FIRST_STACK_SIZE];

  private int top;

  /** Strings are taken from {@code encoding}, if one is given, after they are unescaped. */
  public ValueReader(Machine machine, byte[] bytes, @Nullable FileEncoding encoding) {
    this.machine = machine;
    this.bytes = bytes;
    this.encoding = encoding;
  }

  /** As FluffOS reads: what follows a number or a container is ignored, and other text is 0. */
  public Object readLeniently(int from, int to) throws DamagedValue {
    at = from;
    end = to;
    outermost = GENERAL;
    Object value = value(0);
    if (value instanceof LpcString && at < end) {
      throw new DamagedValue("string", at);
    }
    return value == null ? Values.ZERO : value;
  }

  /** Reads a value that is followed by nothing but blanks. */
  public Object readExactly(int from, int to) throws DamagedValue {
    Object value = readLeniently(from, to);
    boolean isNumber = at > from && (value instanceof Long || value instanceof Double);
    while (peek() == ' ' || peek() == '\t') {
      at++;
    }
    if (at < end) {
      throw new DamagedValue(isNumber ? "numeric" : outermost, at);
    }
    return value;
  }

  /** Null if no value starts here. */
  private @Nullable Object value(int depth) throws DamagedValue {
    int first = peek();
    if (first == '"') {
      return string(depth);
    }
    if (first == '(') {
      return container(depth);
    }
    return Ascii.isDigit(first) || first == '-' ? number() : nonFinite(false);
  }

  private Object container(int depth) throws DamagedValue {
    at++;
    int bracket = peek();
    String kind =
        switch (bracket) {
          case '{' -> "array";
          case '[' -> "mapping";
          case '/' -> "class";
          default -> throw new DamagedValue(outermost, at);
        };
    if (depth == 0) {
      outermost = kind;
    } else if (depth > ValueWriter.MAX_DEPTH) {
      throw new DamagedValue(outermost, at);
    }
    machine.poll();
    at++;
    int base = top;
    Object container =
        bracket == '[' ? mapping(base, depth) : sequence(base, bracket == '/', kind, depth);
    top = base;
    at++;
    expect(')');
    return container;
  }

  private LpcMapping mapping(int base, int depth) throws DamagedValue {
    int limit = machine.limits().mapping();
    while (peek() != ']') {
      item(':', "mapping", depth);
      item(',', "mapping", depth);
      if ((top - base) / 2 > limit) {
        throw new LpcError("Mapping too large.\n");
      }
    }
    LpcMapping entries = new LpcMapping((top - base) / 2);
    for (int i = base; i < top; i += 2) {
      entries.put(stack[i], stack[i + 1]);
    }
    return entries;
  }

  private Object sequence(int base, boolean isClass, String kind, int depth) throws DamagedValue {
    while (peek() != (isClass ? '/' : '}')) {
      item(',', kind, depth);
      machine.limits().arraySize(top - base);
    }
    Object[] items = new Object[top - base];
    System.arraycopy(stack, base, items, 0, items.length);
    return isClass ? new LpcClass(items) : LpcArray.packed(items);
  }

  /** Pushes an item, which is 0 if it is left out, and takes the mark after it. */
  private void item(int mark, String kind, int depth) throws DamagedValue {
    Object item = peek() == mark ? Values.ZERO : value(depth + 1);
    if (item == null) {
      throw fault(kind);
    }
    expect(mark);
    if (top == stack.length) {
      stack = Arrays.copyOf(stack, 2 * top);
    }
    stack[top++] = item;
  }

  private LpcString string(int depth) throws DamagedValue {
    int start = at + 1;
    int close = start;
    boolean escaped = false;
    for (; close < end && bytes[close] != '"'; close++) {
      byte value = bytes[close];
      if (value == '\\') {
        escaped = true;
        close++;
      } else if (value == '\r') {
        escaped = true;
      }
    }
    if (close >= end) {
      throw new DamagedValue(depth == 0 ? "string" : outermost, at);
    }
    at = close + 1;
    LpcString text = escaped ? unescape(start, close) : LpcString.copyOf(bytes, start, close);
    LpcString decoded = encoding == null ? text : encoding.decode(text);
    machine.limits().stringLength(decoded.byteLength());
    return decoded;
  }

  private LpcString unescape(int from, int to) {
    StringMaker text = new StringMaker(to - from, to - from);
    int next = from;
    while (next < to) {
      int value = bytes[next++];
      if (value == '\\') {
        text.addByte(bytes[next++]);
      } else {
        text.addByte(value == '\r' ? '\n' : value);
      }
    }
    return text.build();
  }

  private Object number() throws DamagedValue {
    int start = at;
    boolean negative = peek() == '-';
    if (negative) {
      at++;
      Object special = nonFinite(true);
      if (special != null) {
        return special;
      }
    }
    long whole = digits();
    if (peek() != '.' && peek() != 'e') {
      return negative ? -whole : whole;
    }
    if (peek() == '.') {
      at++;
      if (peek() != END) {
        digits();
      }
    }
    boolean scaledToInfinity =
        peek() == 'e' && exponent() > Double.MAX_EXPONENT * Math.log10(2) + 1;
    double value =
        Double.parseDouble(new String(bytes, start, at - start, StandardCharsets.ISO_8859_1));
    // FluffOS multiplies by the power of ten, which is how a NaN can be saved.
    return value == 0 && scaledToInfinity ? Double.NaN : value;
  }

  private long exponent() throws DamagedValue {
    at++;
    int sign = peek();
    if (sign != '+' && sign != '-') {
      throw fault("numeric");
    }
    at++;
    return sign == '-' ? -digits() : digits();
  }

  /** One digit or more. As in FluffOS, too many wrap around. */
  private long digits() throws DamagedValue {
    if (!Ascii.isDigit(peek())) {
      throw fault("numeric");
    }
    long value = 0;
    while (Ascii.isDigit(peek())) {
      value = value * 10 + (bytes[at++] - '0');
    }
    return value;
  }

  /** The floats that FluffOS writes as words. */
  private @Nullable Object nonFinite(boolean negative) {
    if (takeWord("inf")) {
      return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return takeWord("nan") ? (Object) Double.NaN : null;
  }

  private boolean takeWord(String word) {
    int after = at + word.length();
    if (after > end || (after < end && bytes[after] != ',' && bytes[after] != ':')) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      if (bytes[at + i] != word.charAt(i)) {
        return false;
      }
    }
    at = after;
    return true;
  }

  /** A container that was cut short is to blame for whatever else is wrong inside it. */
  private DamagedValue fault(String kind) {
    return new DamagedValue(
        outermost.equals(GENERAL) || bytes[end - 1] == ')' ? kind : outermost, at);
  }

  private void expect(int mark) throws DamagedValue {
    if (peek() != mark) {
      throw new DamagedValue(outermost, at);
    }
    at++;
  }

  private int peek() {
    return at < end ? bytes[at] & 0xFF : END;
  }
}
