package org.lpc2jvm.compiler.internal.efuns;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.embed.JavaEfuns;
import org.lpc2jvm.runtime.internal.embed.JavaMethod;

/** The efuns that a configuration has. Safe to share between threads. */
public final class EfunTable {
  private record Declared(String signature, String original, Method method, boolean extension) {}

  private final Map<String, Declared> declared = new HashMap<>();
  private final Map<String, EfunDefinition> parsed = new ConcurrentHashMap<>();

  private final Set<String> retired = new HashSet<>();

  private final boolean zeroOmits;

  public EfunTable(Config config) {
    zeroOmits = config.has(Quirk.ZERO_OMITS_ARGUMENT);
    for (Class<?> efuns : packages()) {
      for (Method method : efuns.getDeclaredMethods()) {
        Efun efun = method.getAnnotation(Efun.class);
        if (efun != null && exists(efun, config)) {
          for (String signature : efun.value()) {
            declared.put(
                EfunSignature.nameIn(signature),
                new Declared(signature, efun.value()[0], method, efun.extension()));
          }
        } else if (efun != null && efun.retired()) {
          retired.add(EfunSignature.nameIn(efun.value()[0]));
        }
      }
    }
    if (!config.efunLibraries().isEmpty()) {
      JavaEfuns.declared(config).values().forEach(this::add);
    }
  }

  private void add(JavaMethod efun) {
    if (declared.put(
            efun.name(),
            new Declared(efun.signature(), efun.signature(), JavaEfuns.dispatcher(), false))
        != null) {
      throw JavaMethod.unfit(efun.method(), "there is a built-in " + efun.name() + "()");
    }
  }

  /** The classes that declare efuns. */
  public static List<Class<?>> packages() {
    List<Class<?>> classes = new ArrayList<>();
    for (EfunPackage efuns :
        ServiceLoader.load(EfunPackage.class, EfunPackage.class.getClassLoader())) {
      classes.add(efuns.getClass());
    }
    return classes;
  }

  public @Nullable EfunDefinition find(String name) {
    EfunDefinition known = parsed.get(name);
    Declared efun = known == null ? declared.get(name) : null;
    if (efun != null) {
      EfunSignature signature = EfunSignature.parse(efun.signature());
      known =
          new EfunDefinition(
              signature,
              efun.original().equals(efun.signature())
                  ? signature
                  : EfunSignature.parse(efun.original()),
              efun.method(),
              efun.extension(),
              zeroOmits);
      parsed.put(name, known);
    }
    return known;
  }

  /** Whether an efun is missing only for want of {@link Quirk#RETIRED_EFUNS}. */
  public boolean isRetired(String name) {
    return retired.contains(name);
  }

  /** What {@code efun_defined} says. */
  public boolean isStandard(String name) {
    Declared efun = declared.get(name);
    return efun != null && !efun.extension();
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(declared.keySet());
  }

  private static boolean exists(Efun efun, Config config) {
    return config.hasPackage(efun.in())
        && holds(efun.when(), config)
        && (!efun.retired() || config.has(Quirk.RETIRED_EFUNS));
  }

  private static boolean holds(String condition, Config config) {
    if (condition.startsWith("!")) {
      return !holds(condition.substring(1), config);
    }
    return condition.isEmpty() || config.hasOption(condition);
  }
}
