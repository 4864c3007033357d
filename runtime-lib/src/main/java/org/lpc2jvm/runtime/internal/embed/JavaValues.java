package org.lpc2jvm.runtime.internal.embed;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Encodings;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcClass;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Reference;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Copies values between LPC and Java. */
public final class JavaValues {
  /** Also what stops a value that contains itself. */
  private static final int MAX_DEPTH = 200;

  private static final String TOO_DEEP = "is nested too deeply, or contains itself";

  private final Bridge bridge;
  private final Machine machine;

  JavaValues(Bridge bridge, Machine machine) {
    this.bridge = bridge;
    this.machine = machine;
  }

  public Object toJava(Object value) {
    return toJava(value, new IdentityHashMap<>(2), 0);
  }

  /** Parts that are shared stay shared, so that a small value cannot unfold into a huge one. */
  private Object toJava(Object given, Map<Object, Object> copies, int depth) {
    Object value = Values.live(given);
    if (depth > MAX_DEPTH) {
      throw new LpcError("A value for Java " + TOO_DEEP + ".\n");
    }
    Object copy = copies.get(value);
    if (copy != null) {
      return copy;
    }
    copy =
        switch (ValueType.of(value)) {
          case INT -> Long.valueOf(Values.asLong(value));
          case FLOAT -> value;
          case STRING ->
              Encodings.decode(((LpcString) value).toBytes(), machine.config().stringEncoding());
          case BUFFER -> ((LpcBuffer) value).toBytes();
          case OBJECT -> new ObjectHandle(bridge, (LpcObject) value);
          case FUNCTION -> new FunctionHandle(bridge, (LpcFunction) value);
          case REFERENCE -> toJava(((Reference) value).get(), copies, depth + 1);
          case ARRAY -> list(((LpcArray) value).size(), ((LpcArray) value)::get, copies, depth);
          case CLASS -> list(((LpcClass) value).size(), ((LpcClass) value)::get, copies, depth);
          case MAPPING -> map((LpcMapping) value, copies, depth);
        };
    if (!(copy instanceof Number)) {
      copies.put(value, copy);
    }
    return copy;
  }

  private List<Object> list(
      int size, IntFunction<Object> items, Map<Object, Object> copies, int depth) {
    List<Object> list = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      list.add(toJava(items.apply(i), copies, depth + 1));
    }
    return list;
  }

  private Map<Object, Object> map(LpcMapping mapping, Map<Object, Object> copies, int depth) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int at = mapping.next(-1); at >= 0; at = mapping.next(at)) {
      map.put(
          toJava(mapping.keyAt(at), copies, depth + 1),
          toJava(mapping.valueAt(at), copies, depth + 1));
    }
    return map;
  }

  /**
   * The LPC value of each of these.
   *
   * @throws IllegalArgumentException if one has none, or is over the world's limits
   */
  public Object[] toLpc(@Nullable Object @Nullable [] values) {
    // Java passes a lone null as the array itself.
    return values == null ? new Object[] {Values.ZERO} : items(Arrays.asList(values), 0);
  }

  private Object toLpc(@Nullable Object value, int depth) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException("a value for LPC " + TOO_DEEP);
    }
    if (value == null || value instanceof Boolean) {
      return Values.of(Boolean.TRUE.equals(value));
    } else if (value instanceof Number number) {
      return number(number);
    } else if (value instanceof CharSequence || value instanceof Character) {
      byte[] bytes = Encodings.encode(value.toString(), machine.config().stringEncoding());
      within(bytes.length, machine.limits().string(), "string");
      return LpcString.wrap(bytes);
    } else if (value instanceof byte[] bytes) {
      within(bytes.length, machine.limits().buffer(), "buffer");
      return LpcBuffer.wrap(bytes.clone());
    } else if (value instanceof ObjectHandle handle) {
      return ours(handle.bridge(), Values.live(handle.object()));
    } else if (value instanceof FunctionHandle handle) {
      return ours(handle.bridge(), handle.function());
    }
    return value instanceof Map<?, ?> map ? mapping(map, depth) : array(value, depth);
  }

  private static Object number(Number number) {
    if (number instanceof BigInteger big && big.bitLength() >= Long.SIZE) {
      throw new IllegalArgumentException(big + " is too large for an LPC int");
    }
    if (number instanceof Double || number instanceof Float || number instanceof BigDecimal) {
      return number.doubleValue();
    }
    return number.longValue();
  }

  private LpcMapping mapping(Map<?, ?> map, int depth) {
    within(map.size(), machine.limits().mapping(), "mapping");
    LpcMapping mapping = new LpcMapping(map.size());
    map.forEach((key, item) -> mapping.put(toLpc(key, depth + 1), toLpc(item, depth + 1)));
    return mapping;
  }

  private LpcArray array(Object value, int depth) {
    Collection<?> items;
    if (value instanceof Collection<?> collection) {
      items = collection;
    } else if (value.getClass().isArray()) {
      items =
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
    } else {
      throw new IllegalArgumentException("LPC has no value for a " + value.getClass().getName());
    }
    within(items.size(), machine.limits().array(), "array");
    return LpcArray.packed(items(items, depth + 1));
  }

  private Object[] items(Collection<?> items, int depth) {
    List<Object> converted = new ArrayList<>(items.size());
    for (Object item : items) {
      converted.add(toLpc(item, depth));
    }
    return converted.toArray();
  }

  private Object ours(Bridge owner, Object value) {
    if (owner != bridge) {
      throw new IllegalArgumentException(value + " belongs to another world");
    }
    return value;
  }

  private static void within(int size, int limit, String type) {
    if (size > limit) {
      throw new IllegalArgumentException(
          "the world's limit on the size of one " + type + " is " + limit + ", not " + size);
    }
  }
}
