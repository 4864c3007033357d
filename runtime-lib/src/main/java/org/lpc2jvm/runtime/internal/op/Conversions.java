package org.lpc2jvm.runtime.internal.op;

import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lpc2jvm.runtime.internal.config.Limits;
import org.lpc2jvm.runtime.internal.value.Floats;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcClass;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Text;
import org.lpc2jvm.runtime.internal.value.Values;

/** The conversions that operators and efuns share. The caller has checked the value's type. */
public final class Conversions {
  private static final Pattern LEADING_FLOAT =
      Pattern.compile("\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)");

  private Conversions() {}

  /** What {@code sizeof} gives. */
  public static long sizeOf(Object value, Text kind) {
    if (value instanceof LpcArray items) {
      return items.size();
    }
    if (value instanceof LpcString text) {
      return kind.length(text);
    }
    if (value instanceof LpcMapping entries) {
      return entries.size();
    }
    if (value instanceof LpcBuffer bytes) {
      return bytes.size();
    }
    return value instanceof LpcClass members ? members.size() : 0;
  }

  public static Object toInt(Object value) {
    if (value instanceof Double number) {
      return Floats.truncate(number);
    }
    if (value instanceof LpcString text) {
      return leadingInt(text);
    }
    if (!(value instanceof LpcBuffer bytes)) {
      return value;
    }
    return bytes.size() < Integer.BYTES
        ? 0L
        : (long) ByteBuffer.wrap(bytes.range(0, Integer.BYTES).toBytes()).getInt();
  }

  public static double toFloat(Object value) {
    if (!(value instanceof LpcString text)) {
      return Values.asDouble(value);
    }
    Matcher number = LEADING_FLOAT.matcher(text.toString());
    return number.lookingAt() ? Double.parseDouble(number.group(1)) : 0;
  }

  public static LpcBuffer toBuffer(Object value, Limits limits) {
    LpcBuffer bytes = LpcBuffer.from(value);
    limits.bufferSize(bytes.size());
    return bytes;
  }

  private static Object leadingInt(LpcString text) {
    int at = 0;
    int end = text.byteLength();
    while (at < end
        && (text.byteAt(at) == ' ' || (text.byteAt(at) >= '\t' && text.byteAt(at) <= '\r'))) {
      at++;
    }
    boolean negative = at < end && text.byteAt(at) == '-';
    if (negative || (at < end && text.byteAt(at) == '+')) {
      at++;
    }
    int firstDigit = at;
    long number = 0;
    for (; at < end && text.byteAt(at) >= '0' && text.byteAt(at) <= '9'; at++) {
      int digit = text.byteAt(at) - '0';
      if (number > (Long.MAX_VALUE - digit) / 10) {
        return negative ? Long.MIN_VALUE : Long.MAX_VALUE;
      }
      number = number * 10 + digit;
    }
    if (at == firstDigit && end > 0) {
      return Values.UNDEFINED;
    }
    return negative ? -number : number;
  }
}
