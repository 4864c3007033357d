package org.lpc2jvm.runtime.internal.value;

import java.util.function.IntConsumer;

/** Writes a value on one line as LPC source would, for people to read. Huge ones are cut short. */
public final class CompactPrinter {
  /** Also what ends a value that contains itself. */
  private static final int MAX_CHARACTERS = 4000;

  private final StringBuilder out = new StringBuilder();

  private CompactPrinter() {}

  public static String print(Object value) {
    CompactPrinter printer = new CompactPrinter();
    printer.add(value);
    return printer.isFull()
        ? printer.out.substring(0, MAX_CHARACTERS) + "..."
        : printer.out.toString();
  }

  private boolean isFull() {
    return out.length() > MAX_CHARACTERS;
  }

  private void add(Object value) {
    if (value instanceof LpcArray array) {
      addAll("({", array.size(), i -> add(array.get(i)), "})");
    } else if (value instanceof LpcClass instance) {
      addAll("class(", instance.size(), i -> add(instance.get(i)), ")");
    } else if (value instanceof LpcBuffer buffer) {
      addAll("buffer(", buffer.size(), i -> out.append(buffer.get(i)), ")");
    } else if (value instanceof LpcMapping mapping) {
      int[] at = mapping.positions();
      addAll("([", at.length, i -> addEntry(mapping.keyAt(at[i]), mapping.valueAt(at[i])), "])");
    } else if (value instanceof LpcString text) {
      addQuoted(text.toString());
    } else {
      out.append(value instanceof Double ? value.toString() : ValuePrinter.print(value));
    }
  }

  private void addEntry(Object key, Object value) {
    add(key);
    out.append(" : ");
    add(value);
  }

  private void addAll(String open, int size, IntConsumer addItem, String close) {
    out.append(open);
    for (int i = 0; i < size && !isFull(); i++) {
      out.append(i == 0 ? " " : ", ");
      addItem.accept(i);
    }
    out.append(' ').append(close);
  }

  private void addQuoted(String text) {
    out.append('"');
    for (int i = 0; i < text.length() && !isFull(); i++) {
      int escape = "\"\\\n\t\r\033".indexOf(text.charAt(i));
      out.append(escape < 0 ? "" : "\\")
          .append(escape < 0 ? text.charAt(i) : "\"\\ntre".charAt(escape));
    }
    out.append('"');
  }
}
