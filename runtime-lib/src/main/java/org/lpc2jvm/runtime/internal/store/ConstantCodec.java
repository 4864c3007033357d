package org.lpc2jvm.runtime.internal.store;

import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** The stored form of a program's constants. */
final class ConstantCodec {
  private static final int INT = 0;
  private static final int FLOAT = 1;
  private static final int STRING = 2;
  private static final int ARRAY = 3;
  private static final int MAPPING = 4;

  private ConstantCodec() {}

  static void write(Encoder out, Object value) {
    if (value instanceof Long number) {
      out.number(INT);
      out.number(number);
    } else if (value instanceof Double number) {
      out.number(FLOAT);
      // Reversed, because the low bits of a short decimal are mostly 0.
      out.number(Long.reverseBytes(Double.doubleToRawLongBits(number)));
    } else if (value instanceof LpcString text) {
      out.number(STRING);
      out.bytes(text.toBytes());
    } else if (value instanceof LpcArray array) {
      out.number(ARRAY);
      writeAll(out, array.toArray());
    } else {
      LpcMapping mapping = (LpcMapping) value;
      out.number(MAPPING);
      writeAll(out, mapping.keysAsAdded().toArray());
      writeAll(out, mapping.valuesAsAdded().toArray());
    }
  }

  static void writeAll(Encoder out, Object[] values) {
    out.number(values.length);
    for (Object value : values) {
      write(out, value);
    }
  }

  static Object[] readAll(Decoder in) {
    Object[] values = new Object[in.integer()];
    for (int i = 0; i < values.length; i++) {
      values[i] = read(in);
    }
    return values;
  }

  private static Object read(Decoder in) {
    return switch (in.integer()) {
      case INT -> in.number();
      case FLOAT -> Double.longBitsToDouble(Long.reverseBytes(in.number()));
      case STRING -> in.bytes();
      case ARRAY -> LpcArray.packed(readAll(in));
      default -> mapping(readAll(in), readAll(in));
    };
  }

  private static LpcMapping mapping(Object[] keys, Object[] values) {
    LpcMapping mapping = new LpcMapping(keys.length);
    for (int i = 0; i < keys.length; i++) {
      mapping.put(keys[i], values[i]);
    }
    return mapping;
  }
}
