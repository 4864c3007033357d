package org.lpc2jvm.runtime.internal.embed;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.EfunLibrary;
import org.lpc2jvm.runtime.JavaEfun;
import org.lpc2jvm.runtime.LpcException;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Shutdown;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** The efuns that a user wrote in Java. Compiled code calls them by name, through {@link #call}. */
public final class JavaEfuns {
  private static final WorldLocal<JavaEfuns> JAVA_EFUNS = new WorldLocal<>(JavaEfuns::new);

  private final Map<String, JavaMethod> methods;
  private final Map<Class<?>, Object> instances = new HashMap<>();
  private final List<Class<?>> libraries;

  private JavaEfuns(Machine machine) {
    methods = declared(machine.config());
    libraries = machine.config().efunLibraries();
  }

  public static JavaEfuns of(Machine machine) {
    return JAVA_EFUNS.get(machine);
  }

  /** The libraries that a class loader lists as services. */
  public static List<Class<?>> registered(ClassLoader loader) {
    List<Class<?>> libraries = new ArrayList<>();
    if (loader.getResource("META-INF/services/" + EfunLibrary.class.getName()) != null) {
      try {
        ServiceLoader.load(EfunLibrary.class, loader).stream()
            .forEach(provider -> libraries.add(provider.type()));
      } catch (ServiceConfigurationError broken) {
        throw new ConfigException(String.valueOf(broken.getMessage()));
      }
    }
    return libraries;
  }

  /** The methods of a configuration's libraries, sorted by their LPC names. */
  public static Map<String, JavaMethod> declared(Config config) {
    Map<String, JavaMethod> methods = new TreeMap<>();
    for (Class<?> library : config.efunLibraries()) {
      // The declared ones too, so that a method that is not public is refused and not overlooked.
      Set<Method> candidates = new HashSet<>(List.of(library.getMethods()));
      candidates.addAll(List.of(library.getDeclaredMethods()));
      for (Method method : candidates) {
        JavaEfun annotation = method.getAnnotation(JavaEfun.class);
        if (annotation != null && !method.isBridge()) {
          JavaMethod efun = JavaMethod.of(library, method, annotation);
          if (methods.put(efun.name(), efun) != null) {
            throw JavaMethod.unfit(method, "another method is " + efun.name() + " too");
          }
        }
      }
    }
    return methods;
  }

  /** Makes this the world's instance of its library. */
  public void supply(EfunLibrary instance) {
    List<Class<?>> matches = libraries.stream().filter(type -> type.isInstance(instance)).toList();
    if (matches.isEmpty()) {
      throw new IllegalArgumentException(
          "the mudlib does not know "
              + instance.getClass().getName()
              + "; give it to Mudlib.Builder.efuns");
    }
    matches.forEach(type -> instances.put(type, instance));
  }

  /** The {@link #call} method, for the compiler. */
  public static Method dispatcher() {
    try {
      return JavaEfuns.class.getMethod("call", Machine.class, Object[].class);
    } catch (NoSuchMethodException impossible) {
      throw new LinkageError("JavaEfuns.call", impossible);
    }
  }

  /** Calls the efun that the first of {@code all} names, with the rest as its arguments. */
  public static Object call(Machine machine, Object[] all) {
    JavaEfuns efuns = of(machine);
    JavaMethod efun = efuns.methods.get(all[0].toString());
    if (efun == null) {
      throw new LpcError("The Java efun " + all[0] + "() is not on the class path.\n");
    }
    JavaValues values = Bridge.of(machine).values();
    @Nullable Object[] arguments = efun.arguments(Arrays.copyOfRange(all, 1, all.length), values);
    try {
      Object result = efun.method().invoke(efuns.instanceFor(efun), arguments);
      return values.toLpc(new @Nullable Object[] {result})[0];
    } catch (InvocationTargetException thrown) {
      throw asLpcError(efun, Objects.requireNonNull(thrown.getCause()));
    } catch (ReflectiveOperationException | IllegalArgumentException failure) {
      throw asLpcError(efun, failure);
    }
  }

  private @Nullable Object instanceFor(JavaMethod efun) throws ReflectiveOperationException {
    Object instance = instances.get(efun.library());
    if (instance == null && !Modifier.isStatic(efun.method().getModifiers())) {
      instance = efun.library().getConstructor().newInstance();
      instances.put(efun.library(), instance);
    }
    return instance;
  }

  private static LpcError asLpcError(JavaMethod efun, Throwable failure) {
    if (failure instanceof Shutdown || failure instanceof VirtualMachineError) {
      throw (Error) failure;
    }
    // An error from LPC that the efun called goes on as itself, so that catch cannot stop a limit.
    if (failure instanceof LpcException && failure.getCause() instanceof LpcError original) {
      return original;
    }
    String message = failure.getMessage();
    return new LpcError((message == null ? failure.getClass().getSimpleName() : message) + "\n")
        .explained(failure.getClass().getName() + " in " + efun.name() + "()");
  }
}
