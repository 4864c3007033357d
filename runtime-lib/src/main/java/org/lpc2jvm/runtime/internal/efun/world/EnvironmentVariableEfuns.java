package org.lpc2jvm.runtime.internal.efun.world;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** The operating system's environment variables, as far as the config lists them. */
public final class EnvironmentVariableEfuns implements EfunPackage {
  static final String READABLE = "allowed os environment variables";
  static final String WRITABLE = "writable os environment variables";

  /** A JVM cannot change its own environment, and worlds must not see each other's changes. */
  private static final class Changes {
    private static final WorldLocal<Changes> CHANGES = new WorldLocal<>(unused -> new Changes());

    final Map<String, Optional<String>> values = new HashMap<>();

    static Changes of(Machine machine) {
      return CHANGES.get(machine);
    }
  }

  @Efun(
      value = "string get_os_env(string name)",
      in = "contrib",
      doc =
          "An environment variable that the config's `" + READABLE + "` lists. Undefined if unset.")
  public static Object getOsEnv(Machine machine, String name) {
    if (!isListed(machine, READABLE, name) && !isListed(machine, WRITABLE, name)) {
      throw new LpcError("get_os_env: '" + name + "' is not in the '" + READABLE + "' list.\n");
    }
    Optional<String> changed = Changes.of(machine).values.get(name);
    String value = changed == null ? System.getenv(name) : changed.orElse(null);
    return value == null ? Values.UNDEFINED : LpcString.of(value);
  }

  @Efun(
      value = "int set_os_env(string name, string value?)",
      in = "contrib",
      doc =
          "Sets or unsets, for this world alone, a variable that the config's `"
              + WRITABLE
              + "` lists.")
  public static boolean setOsEnv(Machine machine, String name, @Nullable String value) {
    if (!isListed(machine, WRITABLE, name)) {
      throw new LpcError("set_os_env: '" + name + "' is not in the '" + WRITABLE + "' list.\n");
    }
    Changes.of(machine).values.put(name, Optional.ofNullable(value));
    return true;
  }

  private static boolean isListed(Machine machine, String key, String name) {
    return !name.isEmpty() && List.of(machine.config().text(key).split(":", -1)).contains(name);
  }
}
