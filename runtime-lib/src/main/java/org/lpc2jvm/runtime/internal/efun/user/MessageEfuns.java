package org.lpc2jvm.runtime.internal.efun.user;

import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.user.Messages;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ValuePrinter;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Sending text to objects. */
public final class MessageEfuns implements EfunPackage {
  @Efun(
      value = "void write(mixed value)",
      doc = "Sends a string or a number to `this_player()`, or to the console if there is none.")
  public static void write(Machine machine, Object value) {
    Messages.write(machine, asText(value));
  }

  @Efun(
      value = "void tell_object(object listener, string text)",
      doc = "Sends text to a player, or to the `catch_tell` of any other object.")
  public static void tellObject(Machine machine, LpcObject listener, LpcString text) {
    Messages.tell(machine, listener, text);
  }

  private static LpcString asText(Object value) {
    if (value instanceof LpcString text) {
      return text;
    }
    if (value instanceof LpcObject object) {
      return LpcString.of("OBJ(" + object.name() + ")");
    }
    return switch (ValueType.of(value)) {
      case INT -> LpcString.of(Values.asLong(value));
      case FLOAT -> LpcString.of(ValuePrinter.print(value));
      case ARRAY, MAPPING, FUNCTION, BUFFER -> LpcString.of("<" + ValueType.of(value).name() + ">");
      default -> LpcString.of("<UNKNOWN>");
    };
  }
}
