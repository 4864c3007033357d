package org.lpc2jvm.compiler.internal.lex;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Utf8;

/**
 * Reads strings, characters, templates and {@code @} blocks, each from just after its opening mark.
 */
final class QuotedText {
  /** What an escape gives when it stands for no byte, or has written its own. */
  private static final int NOTHING = -1;

  private final Scanner in;
  private final boolean rawBytes;
  private byte[] buffer = new byte[0];
  private int size;

  QuotedText(Scanner in, boolean rawBytes) {
    this.in = in;
    this.rawBytes = rawBytes;
  }

  void string() {
    int from = in.at;
    int at = from;
    while (at < in.limit && in.bytes[at] > 0 && in.bytes[at] != '"' && in.bytes[at] != '\\') {
      at++;
    }
    in.at = at;
    if (in.accept('"')) {
      in.emit(Kind.STRING, LpcString.copyOf(in.bytes, from, at));
      return;
    }
    in.at = from;
    for (int c = in.next(); c != '"'; c = in.next()) {
      if (c == Scanner.END) {
        in.error(in.start, "End of file in string");
        break;
      }
      append(c == '\\' ? escape('"') : c);
    }
    in.emit(Kind.STRING, take());
  }

  /** Reads up to a <code>${</code> and gives true, or to the closing quote and gives false. */
  boolean templatePart(Kind beforeValue, Kind last) {
    for (int c = in.next(); c != '`'; c = in.next()) {
      if (c == Scanner.END) {
        in.error(in.start, "End of file in template literal");
        break;
      }
      if (c == '$' && in.accept('{')) {
        in.emit(beforeValue, take());
        return true;
      }
      if (c != '\n') {
        append(c == '\\' ? escape('`') : c);
      }
    }
    in.emit(last, take());
    return false;
  }

  void character() {
    int code = in.next();
    if (code == '\\') {
      code = in.accept('\n') ? '\n' : escape('\'');
    } else if (code >= 0x80 && !rawBytes) {
      LpcString ahead = LpcString.copyOf(in.bytes, in.at - 1, Math.min(in.limit, in.at + 3));
      int codePoint = Utf8.codePointAt(ahead, 0);
      in.at += Utf8.lengthOf(codePoint) - 1;
      code = Utf8.isStray(codePoint) ? code : codePoint;
    }
    if (!in.accept('\'') || code < 0) {
      in.error(in.start, "Illegal character constant; a string takes double quotes");
      in.skipWord();
      in.accept('\'');
    }
    in.emit(Kind.INT, (long) code);
  }

  /** Reads {@code @END}, which is one string, or {@code @@END}, which is an array of lines. */
  void block() {
    boolean asLines = in.accept('@');
    skipBlanks();
    int from = in.at;
    in.skipWord();
    int to = in.at;
    if (from == to) {
      in.error(in.start, "Illegal terminator: '@' needs a word to end its text with");
      return;
    }
    skipBlanks();
    in.accept('\n');
    int body = in.at;
    List<LpcString> lines = new ArrayList<>();
    while (!atTerminator(from, to)) {
      int line = in.at;
      in.skipLine();
      if (asLines) {
        lines.add(LpcString.copyOf(in.bytes, line, in.at));
      }
      if (!in.accept('\n')) {
        in.error(
            in.start,
            "End of file in text block: no line starts with '" + in.ascii(from, to) + "'");
        in.emit(Kind.STRING, LpcString.EMPTY);
        return;
      }
    }
    LpcString whole = checked(LpcString.copyOf(in.bytes, body, in.at));
    in.at += to - from;
    in.emit(asLines ? Kind.LINES : Kind.STRING, asLines ? lines.toArray(new LpcString[0]) : whole);
  }

  private void skipBlanks() {
    while (Characters.isBlank(in.peek())) {
      in.at++;
    }
  }

  private boolean atTerminator(int from, int to) {
    int end = in.at + to - from;
    return end <= in.limit
        && Arrays.equals(in.bytes, from, to, in.bytes, in.at, end)
        && !Characters.isWordPart(in.peek(to - from));
  }

  private int escape(char quote) {
    int backslash = in.at - 1;
    if (Characters.digit(in.peek(), 8) >= 0) {
      return numbered(backslash, 8);
    }
    int c = in.next();
    return switch (c) {
      case 'n' -> '\n';
      case 't' -> '\t';
      case 'r' -> '\r';
      case 'b' -> '\b';
      case 'a' -> 0x07;
      case 'e' -> 0x1B;
      case '\n', Scanner.END -> NOTHING;
      case 'x' ->
          Characters.digit(in.peek(), 16) >= 0 ? numbered(backslash, 16) : unknown(backslash, c);
      case 'u', 'U' ->
          quote == '"' && !rawBytes ? unicode(backslash, c == 'u' ? 4 : 8) : unknown(backslash, c);
      case '8', '9' -> {
        if (rawBytes) {
          yield unknown(backslash, c);
        }
        in.error(backslash, "Illegal octal escape");
        yield c;
      }
      case '\\', '"' -> c;
      default -> c == quote || (c == '$' && quote == '`') ? c : unknown(backslash, c);
    };
  }

  private int numbered(int backslash, int radix) {
    long code = Numbers.digits(in, radix);
    if (code <= 0xFF) {
      return (int) code;
    }
    in.warning(backslash, "this escape is above 255, so it is read as 'x'");
    return 'x';
  }

  private int unknown(int backslash, int c) {
    // The second byte of a Big5 or GBK character can be a backslash that nobody wrote.
    if (c < 0x80 && !(rawBytes && in.bytes[backslash - 1] < 0)) {
      in.warning(backslash, "Unknown escape sequence '\\" + (char) c + "'.");
    }
    return c;
  }

  private int unicode(int backslash, int digits) {
    int code = hexadecimal(digits);
    if (isSurrogate(code)
        && Character.isHighSurrogate((char) code)
        && in.peek() == '\\'
        && in.peek(1) == 'u') {
      in.at += 2;
      int low = hexadecimal(4);
      code =
          Character.isLowSurrogate((char) low)
              ? Character.toCodePoint((char) code, (char) low)
              : -1;
    }
    if (!Character.isValidCodePoint(code) || isSurrogate(code)) {
      in.error(backslash, "Illegal unicode sequence.");
      return NOTHING;
    }
    for (byte part : Character.toString(code).getBytes(StandardCharsets.UTF_8)) {
      append(part & 0xFF);
    }
    return NOTHING;
  }

  private static boolean isSurrogate(int code) {
    return code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
  }

  private int hexadecimal(int digits) {
    int code = 0;
    for (int i = 0; i < digits; i++) {
      if (Characters.digit(in.peek(), 16) < 0) {
        return -1;
      }
      code = (code << 4) | Characters.digit(in.next(), 16);
    }
    return code;
  }

  private void append(int c) {
    if (c == NOTHING) {
      return;
    }
    if (size == buffer.length) {
      buffer = Arrays.copyOf(buffer, size * 2 + 128);
    }
    buffer[size++] = (byte) c;
  }

  /** The string read so far. As in C, an escaped zero ends it. */
  private LpcString take() {
    int length = 0;
    while (length < size && buffer[length] != 0) {
      length++;
    }
    size = 0;
    return checked(LpcString.copyOf(buffer, 0, length));
  }

  private LpcString checked(LpcString text) {
    if (!rawBytes && !Utf8.isValid(text)) {
      in.misencoded(
          "Invalid UTF-8 in a string: name the files' encoding with --encoding (such as GBK, Big5 or"
              + " ISO-8859-1), and add "
              + Dialect.optionFor(Quirk.BYTE_STRINGS)
              + " if this mudlib was written for MudOS or an old FluffOS");
    }
    return text;
  }
}
