package org.lpc2jvm.runtime.internal.value;

import java.util.function.Function;

/** Writes any value as {@code sprintf("%O")} does. */
public final class ValuePrinter {
  private static final int MAX_DEPTH = 10;
  private static final int MAX_POINTERS = 50;
  private static final int MESSAGE_LIMIT = 1 << 16;

  private final StringMaker out;
  private final Function<ObjectValue, String> objectNames;
  private final Function<LpcMapping, int[]> order;

  /** How many function pointers are open; their arguments are not indented further. */
  private int pointers;

  /** A printer that adds to {@code out} and writes objects by {@code objectNames}. */
  public ValuePrinter(StringMaker out, Function<ObjectValue, String> objectNames) {
    this(out, objectNames, LpcMapping::positions);
  }

  /** A printer that writes a mapping's entries by the positions that {@code order} gives. */
  public ValuePrinter(
      StringMaker out,
      Function<ObjectValue, String> objectNames,
      Function<LpcMapping, int[]> order) {
    this.out = out;
    this.objectNames = objectNames;
    this.order = order;
  }

  /** The value for an error message: cut short if it is huge, and running no LPC. */
  public static String print(Object value) {
    StringMaker out = new StringMaker(MESSAGE_LIMIT);
    try {
      new ValuePrinter(out, ObjectValue::name).add(value);
      return out.build().toString();
    } catch (LpcError tooLong) {
      return out.build() + "...";
    }
  }

  public void add(Object value) {
    addValue(Values.live(value), 0);
  }

  /** Adds an indented value and what ends it, or an ellipsis for both if it lies too deep. */
  private void addItem(Object value, int depth, boolean indented, String end) {
    if (depth > MAX_DEPTH || pointers > MAX_POINTERS) {
      out.add("...");
      return;
    }
    indent(indented ? depth : 0);
    addValue(Values.live(value), depth);
    out.add(end);
  }

  private void addValue(Object value, int depth) {
    switch (ValueType.of(value)) {
      case INT -> out.add(Values.asLong(value));
      case FLOAT -> out.add(Floats.fixed((Double) value));
      case STRING -> out.addByte('"').add((LpcString) value).addByte('"');
      case OBJECT -> out.add(objectNames.apply((ObjectValue) value));
      case ARRAY -> addArray((LpcArray) value, depth);
      case MAPPING -> addMapping((LpcMapping) value, depth);
      case CLASS -> addClass((LpcClass) value, depth);
      case FUNCTION -> addFunction((FunctionValue) value, depth);
      case BUFFER -> addBuffer((LpcBuffer) value, depth);
      case REFERENCE -> {
        out.add("ref: ");
        addItem(((Reference) value).get(), depth + 1, true, "");
      }
    }
  }

  private void addArray(LpcArray items, int depth) {
    if (open("({", items.size())) {
      for (int i = 0; i < items.size(); i++) {
        addItem(items.get(i), depth + 1, true, separator(i, items.size()));
      }
      out.addByte('\n');
      indent(depth);
    }
    out.add("})");
  }

  private void addMapping(LpcMapping entries, int depth) {
    if (open("([", entries.size())) {
      int[] positions = order.apply(entries);
      // Naming an object runs LPC, which may change the mapping.
      LpcArray keys = entries.keysAt(positions);
      LpcArray values = entries.valuesAt(positions);
      for (int i = 0; i < positions.length; i++) {
        addItem(keys.get(i), depth + 1, true, "");
        out.add(" : ");
        addItem(values.get(i), depth + 2, false, ",\n");
      }
      indent(depth);
    }
    out.add("])");
  }

  private void addBuffer(LpcBuffer bytes, int depth) {
    if (open("BUFFER (", bytes.size())) {
      for (int i = 0; i < bytes.size(); i++) {
        indent(depth + 1).add("0x").add(Integer.toHexString(bytes.get(i)));
        out.add(separator(i, bytes.size()));
      }
      out.addByte('\n');
      indent(depth);
    }
    out.add(")");
  }

  private void addClass(LpcClass members, int depth) {
    out.add("CLASS( ").add(members.size()).add(members.size() == 1 ? " element\n" : " elements\n");
    for (int i = 0; i < members.size(); i++) {
      addItem(members.get(i), depth + 1, true, separator(i, members.size()));
    }
    out.addByte('\n');
    indent(depth).add(" )");
  }

  private void addFunction(FunctionValue function, int depth) {
    out.add("(: ").add(function.describe());
    pointers++;
    for (Object argument : function.boundArguments()) {
      out.add(", ");
      addItem(argument, depth, true, "");
    }
    pointers--;
    out.add(" :)");
  }

  /** Starts a collection, and tells whether it has items. */
  private boolean open(String bracket, int size) {
    out.add(bracket).addByte(' ');
    if (size > 0) {
      out.add("/* sizeof() == ").add(size).add(" */\n");
    }
    return size > 0;
  }

  private static String separator(int index, int size) {
    return index + 1 < size ? ",\n" : "";
  }

  private StringMaker indent(int depth) {
    return out.repeat(' ', 2 * depth);
  }
}
