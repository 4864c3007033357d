package org.lpc2jvm.runtime.internal.op;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Decimal;
import org.lpc2jvm.runtime.internal.value.Floats;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ObjectValue;
import org.lpc2jvm.runtime.internal.value.Sequence;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.Tagged;
import org.lpc2jvm.runtime.internal.value.ValuePrinter;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** {@code +} and {@code +=} on values of any type. */
public final class Addition {
  /**
   * A first piece of this length is appended to, not copied, so that building a string stays
   * linear.
   */
  private static final int MIN_APPENDED_TO = 64;

  private Addition() {}

  public static Object add(Object left, Object right, int form, Machine machine) {
    if (left instanceof LpcString text && right instanceof LpcString more) {
      return join(text, more, machine);
    }
    if (left instanceof LpcString text && right instanceof Long number) {
      LpcString joined = text.concat(number);
      machine.limits().stringLength(joined.byteLength());
      return joined;
    }
    if (left instanceof LpcArray items && right instanceof LpcArray more) {
      requireRoom(items, more.size(), machine);
      return Form.has(form, Form.IN_VARIABLE) ? items.appendToVariable(more) : items.concat(more);
    }
    return addOthers(Values.live(left), Values.live(right), form, machine);
  }

  /** {@code left += ({ item })}. */
  public static Object push(
      @Nullable Object tag, long item, Object left, int form, Machine machine) {
    if (!(left instanceof LpcArray items)) {
      return add(left, LpcArray.of(Tagged.box(tag, item)), form, machine);
    }
    requireRoom(items, 1, machine);
    if (!Form.has(form, Form.IN_VARIABLE)) {
      return tag == null ? items.plusInt(item) : items.plus(Tagged.box(tag, item));
    }
    return tag == null
        ? items.pushIntToVariable(item)
        : items.pushToVariable(Tagged.box(tag, item));
  }

  public static Object push(Object item, Object left, int form, Machine machine) {
    if (!(left instanceof LpcArray items)) {
      return add(left, LpcArray.of(item), form, machine);
    }
    requireRoom(items, 1, machine);
    return Form.has(form, Form.IN_VARIABLE) ? items.pushToVariable(item) : items.plus(item);
  }

  /**
   * The sum of several values, one of the first two being a string, without the strings between.
   */
  public static Object concatenate(Object[] pieces, Machine machine) {
    int first = pieces[0] instanceof LpcString head && head.byteLength() >= MIN_APPENDED_TO ? 1 : 0;
    long length = 0;
    for (int i = first; i < pieces.length; i++) {
      if (pieces[i] instanceof LpcString text) {
        length += text.byteLength();
      } else if (pieces[i] instanceof Long number) {
        length += Decimal.length(number);
      } else {
        return addInTurn(pieces, machine);
      }
    }
    StringMaker sum =
        new StringMaker(machine.limits().string(), (int) Math.min(length, Integer.MAX_VALUE));
    for (int i = first; i < pieces.length; i++) {
      if (pieces[i] instanceof LpcString text) {
        sum.add(text);
      } else {
        sum.add((Long) pieces[i]);
      }
    }
    return first == 0 ? sum.build() : join((LpcString) pieces[0], sum.build(), machine);
  }

  /** A value as it stands in a template string. */
  public static Object templateText(Object value, Machine machine) {
    if (value instanceof LpcString) {
      return value;
    }
    if (value instanceof Double number) {
      return LpcString.of(Floats.general(number));
    }
    StringMaker text = machine.newString();
    new ValuePrinter(text, ObjectValue::name).add(value);
    return text.build();
  }

  private static Object addInTurn(Object[] pieces, Machine machine) {
    Object sum = pieces[0];
    for (int i = 1; i < pieces.length; i++) {
      sum = add(sum, pieces[i], Form.PLAIN, machine);
    }
    return sum;
  }

  private static LpcString join(LpcString text, LpcString more, Machine machine) {
    machine.limits().stringLength((long) text.byteLength() + more.byteLength());
    return text.concat(more);
  }

  private static void requireRoom(LpcArray items, int more, Machine machine) {
    if (items.size() + more > machine.limits().array()) {
      throw new LpcError("result of array addition is greater than maximum array size.\n");
    }
  }

  private static Object addOthers(Object left, Object right, int form, Machine machine) {
    boolean compound = Form.has(form, Form.COMPOUND);
    if (Values.isInt(left) && Values.isInt(right)) {
      return Values.asLong(left) + Values.asLong(right);
    }
    if (Operators.isNumber(left) && Operators.isNumber(right)) {
      return Values.asDouble(left) + Values.asDouble(right);
    }
    if (left instanceof LpcString text && hasText(right)) {
      return join(text, textOf(right), machine);
    }
    if (right instanceof LpcString text && hasText(left) && !compound) {
      return join(textOf(left), text, machine);
    }
    if (left instanceof LpcMapping entries && right instanceof LpcMapping more) {
      LpcMapping sum = compound ? entries : entries.copy();
      sum.putAll(more, machine.limits().mapping());
      return sum;
    }
    if (left instanceof LpcBuffer bytes
        && (right instanceof Sequence<?> || right instanceof LpcString)) {
      LpcBuffer more = LpcBuffer.from(right);
      machine.limits().bufferSize((long) bytes.size() + more.size());
      return Form.has(form, Form.IN_VARIABLE) ? bytes.appendToVariable(more) : bytes.concat(more);
    }
    throw compound ? cannotAddTo(left, right) : cannotAdd(ValueType.of(left), ValueType.of(right));
  }

  private static boolean hasText(Object value) {
    return Operators.isNumber(value) || value instanceof LpcObject;
  }

  private static LpcString textOf(Object value) {
    if (value instanceof Double number) {
      return LpcString.of(Floats.fixed(number));
    }
    return value instanceof LpcObject object
        ? LpcString.of(object.name())
        : LpcString.of(Values.asLong(value));
  }

  private static LpcError cannotAdd(ValueType left, ValueType right) {
    // FluffOS ends some of these with a full stop, and mudlibs can see which.
    boolean noStop =
        right == ValueType.FLOAT
            || right == ValueType.ARRAY
            || right == ValueType.MAPPING
            || right == ValueType.STRING;
    return new LpcError(
        "Bad type argument to +. Had " + left + " and " + right + (noStop ? "\n" : ".\n"));
  }

  private static LpcError cannotAddTo(Object left, Object right) {
    ValueType type = ValueType.of(left);
    int text = ValueType.STRING.mask();
    return switch (type) {
      case INT, FLOAT ->
          new LpcError("Left hand side of += is a number (or zero); right side is not a number.\n");
      case STRING ->
          LpcError.badArgument(
              2,
              "+=",
              text | ValueType.INT.mask() | ValueType.FLOAT.mask() | ValueType.OBJECT.mask(),
              right);
      case BUFFER ->
          LpcError.badArgument(2, "+=", text | ValueType.ARRAY.mask() | type.mask(), right);
      case ARRAY, MAPPING -> LpcError.badArgument(2, "+=", type.mask(), right);
      default -> new LpcError("Bad Argument 1 to +=()\n");
    };
  }
}
