package org.lpc2jvm.runtime.internal.value;

import java.util.function.Function;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.LpcObject;

/** Writes any value as {@code sprintf("%O")} does. */
public final class ValuePrinter {
  private static final int MAX_DEPTH = 20;
  private static final int MESSAGE_LIMIT = 1 << 16;

  private final StringMaker out;
  private final Function<LpcObject, String> objectNames;

  /** A printer that adds to {@code out} and writes objects by {@code objectNames}. */
  public ValuePrinter(StringMaker out, Function<LpcObject, String> objectNames) {
    this.out = out;
    this.objectNames = objectNames;
  }

  /** The value for an error message: cut short if it is huge, and running no LPC. */
  public static String print(Object value) {
    StringMaker out = new StringMaker(MESSAGE_LIMIT);
    try {
      new ValuePrinter(out, LpcObject::name).add(value);
      return out.build().toString();
    } catch (LpcError tooLong) {
      return out.build() + "...";
    }
  }

  public void add(Object value) {
    add(Values.live(value), 0);
  }

  private void add(Object value, int depth) {
    if (depth > MAX_DEPTH) {
      out.add("...");
      return;
    }
    switch (ValueType.of(value)) {
      case INT -> out.add(Values.asLong(value));
      case FLOAT -> out.add(Floats.fixed((Double) value));
      case STRING -> out.addByte('"').add((LpcString) value).addByte('"');
      case OBJECT -> out.add(objectNames.apply((LpcObject) value));
      case ARRAY -> addArray((LpcArray) value, depth);
      case MAPPING -> addMapping((LpcMapping) value, depth);
      case CLASS -> addClass((LpcClass) value, depth);
      case FUNCTION -> addFunction((LpcFunction) value, depth);
      case BUFFER -> out.add("<buffer>");
      case REFERENCE -> {
        out.add("ref: ");
        add(((Reference) value).get(), depth + 1);
      }
    }
  }

  private void addArray(LpcArray items, int depth) {
    if (items.size() == 0) {
      out.add("({ })");
      return;
    }
    out.add("({ /* sizeof() == ").add(items.size()).add(" */");
    for (int i = 0; i < items.size(); i++) {
      addLine(i == 0 ? "" : ",", items.get(i), depth + 1);
    }
    newLine(depth).add("})");
  }

  private void addMapping(LpcMapping entries, int depth) {
    if (entries.size() == 0) {
      out.add("([ ])");
      return;
    }
    out.add("([ /* sizeof() == ").add(entries.size()).add(" */");
    for (int at = entries.next(-1); at >= 0; at = entries.next(at)) {
      Object value = entries.valueAt(at);
      addLine("", entries.keyAt(at), depth + 1);
      out.add(" : ");
      add(value, depth + 2);
      out.addByte(',');
    }
    newLine(depth).add("])");
  }

  private void addClass(LpcClass members, int depth) {
    out.add("CLASS( ").add(members.size()).add(members.size() == 1 ? " element" : " elements");
    for (int i = 0; i < members.size(); i++) {
      addLine(i == 0 ? "" : ",", members.get(i), depth + 1);
    }
    newLine(depth).add(" )");
  }

  private void addFunction(LpcFunction function, int depth) {
    out.add("(: ").add(function.describe());
    for (Object argument : function.boundArguments()) {
      out.add(", ");
      add(Values.live(argument), depth + 1);
    }
    out.add(" :)");
  }

  private void addLine(String separator, Object value, int depth) {
    out.add(separator);
    newLine(depth);
    add(value, depth);
  }

  private StringMaker newLine(int depth) {
    return out.addByte('\n').repeat(' ', 2 * depth);
  }
}
