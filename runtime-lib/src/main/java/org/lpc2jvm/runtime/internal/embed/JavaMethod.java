package org.lpc2jvm.runtime.internal.embed;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.JavaEfun;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.efun.EfunArguments;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.value.LpcError;

/** A {@link JavaEfun} method, with the LPC name and signature that it stands for. */
public record JavaMethod(Class<?> library, Method method, String name, String signature) {
  /**
   * Reads a method's declaration.
   *
   * @throws ConfigException if it cannot be an efun
   */
  static JavaMethod of(Class<?> library, Method method, JavaEfun efun) {
    String name =
        efun.value().isEmpty()
            ? method.getName().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT)
            : efun.value();
    if (!name.matches("[A-Za-z_]\\w*")) {
      throw unfit(method, "'" + name + "' is not an LPC name");
    }
    if (!Modifier.isPublic(method.getModifiers()) || !Modifier.isPublic(library.getModifiers())) {
      throw unfit(method, "it and its class must be public");
    }
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < method.getParameterCount(); i++) {
      String type = lpcName(parameterType(method, i), method);
      parameters.add(
          (type.equals("float") ? "float|int" : type)
              + " a"
              + i
              + (isRest(method, i) ? "..." : ""));
    }
    return new JavaMethod(
        library, method, name, lpcName(method.getReturnType(), method) + " " + name + parameters);
  }

  /**
   * The Java arguments for LPC's.
   *
   * @throws LpcError if they are too few, too many or of the wrong types
   */
  @Nullable Object[] arguments(Object[] given, JavaValues values) {
    int count = method.getParameterCount();
    int fixed = method.isVarArgs() ? count - 1 : count;
    EfunArguments.counted(given, fixed, method.isVarArgs() ? Integer.MAX_VALUE : count, name);
    @Nullable Object[] arguments = new Object[count];
    for (int i = 0; i < fixed; i++) {
      arguments[i] = argument(given, i, parameterType(method, i), values);
    }
    if (method.isVarArgs()) {
      Class<?> type = parameterType(method, fixed);
      Object rest = Array.newInstance(type, given.length - fixed);
      for (int i = fixed; i < given.length; i++) {
        Array.set(rest, i - fixed, argument(given, i, type, values));
      }
      arguments[fixed] = rest;
    }
    return arguments;
  }

  private Object argument(Object[] given, int index, Class<?> type, JavaValues values) {
    try {
      Object argument = JavaTypes.cast(values.toJava(given[index]), type);
      if (argument != null) {
        return argument;
      }
    } catch (ClassCastException mismatch) {
      throw badArgument(given, index, type).explained(String.valueOf(mismatch.getMessage()));
    }
    throw badArgument(given, index, type);
  }

  private LpcError badArgument(Object[] given, int index, Class<?> type) {
    LpcType wanted = LpcType.named(lpcName(type, method));
    int mask = (wanted == null ? LpcType.MIXED_ARRAY : wanted).valueMask();
    return LpcError.badArgument(index + 1, name + "()", mask, given[index]);
  }

  private static boolean isRest(Method method, int index) {
    return method.isVarArgs() && index == method.getParameterCount() - 1;
  }

  private static Class<?> parameterType(Method method, int index) {
    Class<?> type = method.getParameterTypes()[index];
    return isRest(method, index) ? type.getComponentType() : type;
  }

  private static String lpcName(Class<?> type, Method method) {
    String name = JavaTypes.lpcName(type);
    if (name == null) {
      throw unfit(method, "LPC has no type for " + type.getTypeName());
    }
    return name;
  }

  /** The error for a method that cannot be an efun. */
  public static ConfigException unfit(Method method, String reason) {
    return new ConfigException(
        method.getDeclaringClass().getName()
            + "."
            + method.getName()
            + " cannot be an efun: "
            + reason);
  }
}
