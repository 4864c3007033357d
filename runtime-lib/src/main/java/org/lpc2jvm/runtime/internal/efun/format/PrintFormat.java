package org.lpc2jvm.runtime.internal.efun.format;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.runtime.internal.efun.ParseCache;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** A parsed format of {@code sprintf}: fields, each after some plain text, and the text left. */
final class PrintFormat {
  private static final WorldLocal<Cache> CACHE = new WorldLocal<>(unused -> new Cache());

  private static final int SLACK = 16;
  private static final int MOST_EXPECTED = 4096;

  final PrintField[] fields;
  final LpcString tail;
  private int lastLength;

  private PrintFormat(PrintField[] fields, LpcString tail) {
    this.fields = fields;
    this.tail = tail;
  }

  static PrintFormat of(Machine machine, LpcString source) {
    return CACHE.get(machine).get(source);
  }

  /** Room for the next result, which is mostly about as long as the last. */
  int expectedLength() {
    return lastLength + SLACK;
  }

  void noteLength(int length) {
    lastLength = Math.min(length, MOST_EXPECTED);
  }

  /** Never fails: a fault is kept in its field, as earlier arguments are checked before it. */
  private static PrintFormat parse(LpcString source) {
    List<PrintField> fields = new ArrayList<>();
    int length = source.byteLength();
    StringMaker plain = new StringMaker(length);
    int at = 0;
    while (at < length) {
      int code = source.byteAt(at++);
      if (code != '%') {
        plain.addByte(code);
      } else if (Ascii.peek(source, at) == '%') {
        plain.addByte(source.byteAt(at++));
      } else {
        PrintField field = new PrintField(plain.build());
        at = field.parse(source, at);
        fields.add(field);
        plain = new StringMaker(length, 8);
      }
    }
    return new PrintFormat(fields.toArray(new PrintField[0]), plain.build());
  }

  private static final class Cache extends ParseCache<PrintFormat> {
    @Override
    protected PrintFormat parse(LpcString source) {
      return PrintFormat.parse(source);
    }
  }
}
