package org.lpc2jvm.runtime;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.config.Encodings;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.embed.JavaEfuns;
import org.lpc2jvm.runtime.internal.launch.Folders;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.store.Archive;
import org.lpc2jvm.runtime.internal.store.StoredOptions;

/**
 * Where a body of LPC lives and the options that it is compiled and run with. Immutable, and made
 * only by its builder, whose methods match the options of the command line.
 */
public interface Mudlib {
  /** Starts from FluffOS's defaults, with the working directory as the root. */
  static Builder builder() {
    return new Builder();
  }

  /** The mudlib in a folder, with default options. */
  static Mudlib of(Path root) {
    return builder().root(root).build();
  }

  /** The folder that LPC knows as {@code /}. */
  Path root();

  /** Collects options in any order. Single options win over the config file. */
  final class Builder {
    private @Nullable Path configFile;
    private @Nullable Path root;
    private final List<Path> sources = new ArrayList<>();
    private final List<Path> libraries = new ArrayList<>();
    private final List<String> includes = new ArrayList<>();
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final Map<String, String> defines = new LinkedHashMap<>();
    private final List<String> hiddenPackages = new ArrayList<>();
    private final Set<Config.Feature> features = EnumSet.noneOf(Config.Feature.class);
    private boolean offline;
    private boolean oldRangeBehavior;
    private @Nullable Path optionsFile;
    private @Nullable Dialect dialect;
    private @Nullable Charset encoding;
    private @Nullable Archive precompiled;
    private final List<Class<?>> efunLibraries = new ArrayList<>();
    private ClassLoader efunLoader = Mudlib.class.getClassLoader();

    private Builder() {}

    /**
     * Takes the root, include path, simul_efun object, limits and switches from a driver config.
     */
    public Builder config(Path file) {
      configFile = file;
      return this;
    }

    /** Sets the folder that LPC knows as {@code /}. */
    public Builder root(Path folder) {
      root = folder;
      return this;
    }

    /**
     * Makes a file or folder reachable even if it is outside the root. The first one gives the root
     * when nothing else does.
     */
    public Builder source(Path path) {
      sources.add(path);
      return this;
    }

    /** Adds a folder or jar that is searched for sources and headers which the root lacks. */
    public Builder library(Path folderOrJar) {
      libraries.add(folderOrJar);
      return this;
    }

    /** Adds to the include path a mudlib folder, or else a folder of the operating system. */
    public Builder include(String folder) {
      includes.add(folder);
      return this;
    }

    /** Defines a macro in every file. */
    public Builder define(String name, String value) {
      defines.put(name, value);
      return this;
    }

    /** Sets one key of the driver config, such as {@code maximum array size}. */
    public Builder set(String key, String value) {
      settings.put(key, value);
      return this;
    }

    /** Applies a mudlib's {@code local_options}. */
    public Builder options(Path file) {
      optionsFile = file;
      return this;
    }

    /** Hides an efun package and its macro. */
    public Builder without(String efunPackage) {
      hiddenPackages.add(efunPackage);
      return this;
    }

    /** Chooses {@code fluffos} or {@code mudos}. */
    public Builder dialect(String name) {
      dialect = Dialect.named(name);
      return this;
    }

    /** Names the encoding of the mudlib's files. */
    public Builder encoding(String name) {
      encoding = Encodings.find(name);
      if (encoding == null) {
        throw new ConfigException("no encoding '" + name + "'");
      }
      return this;
    }

    /** Makes negative bounds in range reads of strings and buffers count from the end. */
    public Builder oldRangeBehavior(boolean on) {
      oldRangeBehavior = on;
      return this;
    }

    /** Makes negative indices count from the end. */
    public Builder negativeIndices(boolean on) {
      return turn(Config.Feature.NEGATIVE_INDICES, on);
    }

    /** Keeps sockets and name look-ups to loopback. */
    public Builder offline(boolean on) {
      offline = on;
      return this;
    }

    /** Makes an assignment through an index of a 0 create a mapping there. */
    public Builder autovivify(boolean on) {
      return turn(Config.Feature.AUTOVIVIFY, on);
    }

    /** Compiles without optimisation, so that a debugger shows every local. */
    public Builder debug(boolean on) {
      return turn(Config.Feature.UNOPTIMIZED, on);
    }

    /**
     * Uses the classes in a jar or folder that lpc2jvm wrote. Unless there is a config file, the
     * options that they were compiled with are the starting point.
     */
    public Builder precompiled(Path jarOrFolder) {
      precompiled = Archive.of(jarOrFolder);
      return this;
    }

    /** Like {@link #precompiled(Path)}, for classes on a class path. */
    public Builder precompiled(ClassLoader loader) {
      precompiled = new Archive.ClassPath(loader);
      return efunsFrom(loader);
    }

    /** Adds the {@link JavaEfun} methods of a class that is not registered as a service. */
    public Builder efuns(Class<? extends EfunLibrary> library) {
      efunLibraries.add(library);
      return this;
    }

    /** Looks for {@link EfunLibrary} services through this loader, not lpc2jvm's own. */
    public Builder efunsFrom(ClassLoader loader) {
      efunLoader = loader;
      return this;
    }

    /**
     * Reads the files that the options name.
     *
     * @throws IllegalArgumentException if one is missing or an option makes no sense
     */
    public Mudlib build() {
      Config.Builder config = Config.builder();
      if (configFile == null) {
        config.generousLimits();
        if (precompiled != null) {
          StoredOptions.restore(precompiled, config);
        }
      }
      if (dialect != null) {
        config.dialect(dialect);
      }
      if (encoding != null) {
        config.encoding(encoding);
      }
      if (configFile != null) {
        config.load(configFile);
      }
      if (optionsFile != null) {
        config.loadOptions(optionsFile);
      }
      if (root != null) {
        config.root(root);
      } else if (configFile == null && !sources.isEmpty()) {
        config.root(Folders.folderOf(sources.get(0)));
      }
      applySwitches(config);
      Folders folders = new Folders(config.build().root(), libraries, sources, includes);
      for (String folder : folders.includePath()) {
        config.include(folder);
      }
      boolean hasSources =
          precompiled == null || root != null || configFile != null || !sources.isEmpty();
      return new ResolvedMudlib(config.build(), folders, precompiled, hasSources);
    }

    private Builder turn(Config.Feature feature, boolean on) {
      if (on) {
        features.add(feature);
      } else {
        features.remove(feature);
      }
      return this;
    }

    private void applySwitches(Config.Builder config) {
      for (Class<?> library : JavaEfuns.registered(efunLoader)) {
        config.efunLibrary(library);
      }
      for (Class<?> library : efunLibraries) {
        config.efunLibrary(library);
      }
      if (offline) {
        config.offline();
      }
      for (Map.Entry<String, String> setting : settings.entrySet()) {
        config.set(setting.getKey(), setting.getValue());
      }
      for (Map.Entry<String, String> define : defines.entrySet()) {
        config.define(define.getKey(), define.getValue());
      }
      if (oldRangeBehavior) {
        config.set(Setting.OLD_RANGE_BEHAVIOR, 1);
      }
      for (String hidden : hiddenPackages) {
        config.without(hidden);
      }
      for (Config.Feature feature : features) {
        config.enable(feature);
      }
    }
  }
}
