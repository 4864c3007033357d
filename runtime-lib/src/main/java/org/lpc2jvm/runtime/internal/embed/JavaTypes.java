package org.lpc2jvm.runtime.internal.embed;

import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.FunctionRef;
import org.lpc2jvm.runtime.ObjectRef;
import org.lpc2jvm.runtime.internal.value.Values;

/** Which LPC type each Java type stands for. */
public final class JavaTypes {
  private static final Map<Class<?>, String> NAMES =
      Map.ofEntries(
          Map.entry(Void.class, "void"),
          Map.entry(Long.class, "int"),
          Map.entry(Integer.class, "int"),
          Map.entry(Boolean.class, "int"),
          Map.entry(Double.class, "float"),
          Map.entry(String.class, "string"),
          Map.entry(byte[].class, "buffer"),
          Map.entry(List.class, "mixed*"),
          Map.entry(Map.class, "mapping"),
          Map.entry(ObjectRef.class, "object"),
          Map.entry(FunctionRef.class, "function"),
          Map.entry(Object.class, "mixed"));

  private JavaTypes() {}

  /** The LPC type as a signature spells it, or null if there is none. */
  static @Nullable String lpcName(Class<?> type) {
    return NAMES.get(boxed(type));
  }

  /**
   * A value from {@link JavaValues#toJava} as the wanted type.
   *
   * @throws ClassCastException if it is of another
   */
  public static <T> @Nullable T cast(Object value, Class<T> type) {
    Class<T> wanted = boxed(type);
    if (wanted.isInstance(value)) {
      return wanted.cast(value);
    }
    if (wanted == Boolean.class) {
      return wanted.cast(Values.isTrue(value));
    }
    if (value instanceof Long number && wanted == Double.class) {
      return wanted.cast(number.doubleValue());
    }
    if (value instanceof Long number && wanted == Integer.class && number == number.intValue()) {
      return wanted.cast(number.intValue());
    }
    if (wanted == Void.class || value.equals(Values.ZERO)) {
      return null;
    }
    throw new ClassCastException("LPC's " + value + " is no " + type.getSimpleName());
  }

  @SuppressWarnings("unchecked") // A primitive's Class<T> already has its box as T.
  private static <T> Class<T> boxed(Class<T> type) {
    return (Class<T>) MethodType.methodType(type).wrap().returnType();
  }
}
