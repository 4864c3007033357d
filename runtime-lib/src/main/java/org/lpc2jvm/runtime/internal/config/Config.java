package org.lpc2jvm.runtime.internal.config;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Text;
import org.lpc2jvm.runtime.internal.value.Utf8;

/** Everything that shapes how a mudlib is compiled and run. Immutable. */
public final class Config {
  /** The efun packages, each of which can be left out. */
  public static final List<String> PACKAGES =
      List.of(
          "async",
          "compress",
          "contrib",
          "core",
          "crypto",
          "db",
          "develop",
          "math",
          "matrix",
          "mudlib_stats",
          "ops",
          "parser",
          "pcre",
          "sha1",
          "sockets",
          "trim",
          "uids");

  public static final String NAME = "name";
  public static final String MUDLIB_DIRECTORY = "mudlib directory";
  public static final String LOG_DIRECTORY = "log directory";
  public static final String MUD_IP = "mud ip";
  public static final String PORT_NUMBER = "port number";
  public static final String DEFAULT_FAIL_MESSAGE = "default fail message";
  public static final String MASTER_FILE = "master file";
  public static final String SIMUL_EFUN_FILE = "simulated efun file";
  public static final String GLOBAL_INCLUDE = "global include file";
  public static final String INCLUDE_DIRECTORIES = "include directories";

  /** Switches of the compiler that no driver has. */
  public enum Feature {
    NEGATIVE_INDICES,
    AUTOVIVIFY,
    /** Keeps every local boxed and every call indirect, as debuggers show it best. */
    UNOPTIMIZED
  }

  private final Path root;
  private final Map<String, String> entries;
  private final Map<String, String> options;
  private final Set<String> optionNames;
  private final Map<String, String> defines;
  private final Set<String> hiddenPackages;
  private final Set<Feature> features;
  private final boolean offline;
  private final Dialect dialect;
  private final Charset encoding;
  private final List<Class<?>> efunLibraries;
  private final Map<Setting, Long> numbers = new EnumMap<>(Setting.class);

  private Config(Builder builder) {
    root = builder.file == null ? builder.root : builder.file.mudlibRoot();
    entries = Collections.unmodifiableMap(new LinkedHashMap<>(builder.entries));
    options = Collections.unmodifiableMap(new TreeMap<>(builder.options));
    optionNames = new HashSet<>(options.keySet());
    defines = Collections.unmodifiableMap(new TreeMap<>(builder.defines));
    hiddenPackages = Set.copyOf(builder.hiddenPackages);
    features = Set.copyOf(builder.features);
    offline = builder.offline;
    dialect = builder.dialect;
    encoding = builder.encoding;
    efunLibraries = List.copyOf(builder.efunLibraries);
    for (Setting setting : Setting.values()) {
      String value = entries.get(setting.key());
      numbers.put(
          setting, value != null ? ConfigFile.number(setting, value) : dialect.defaultOf(setting));
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The mudlib's folder. */
  public Path root() {
    return root;
  }

  public long get(Setting setting) {
    return numbers.getOrDefault(setting, 0L);
  }

  public boolean isOn(Setting setting) {
    return get(setting) != 0;
  }

  /** The text after a config key, which is given in lower case; or the empty string. */
  public String text(String key) {
    return entries.getOrDefault(key, "");
  }

  /** Every key of the config file with its text, in the file's order. */
  public Map<String, String> entries() {
    return entries;
  }

  /** The port of {@code port number : 4000} or {@code external_port_1 : telnet 4000}, or 0. */
  public int firstPort() {
    int port = 0;
    for (char c : (text(PORT_NUMBER) + " " + text("external_port_1")).toCharArray()) {
      if (c >= '0' && c <= '9') {
        port = port * 10 + c - '0';
      } else if (port > 0) {
        break;
      }
    }
    return port;
  }

  /**
   * What a player is told when no action takes a command. FluffOS's default ends in a blank line.
   */
  public String failMessage() {
    String configured = text(DEFAULT_FAIL_MESSAGE);
    if (!configured.isEmpty()) {
      return configured + "\n";
    }
    return has(Quirk.TERSE_FAIL_MESSAGE) ? "What?\n" : "What?\n\n";
  }

  /** The mudlib folders that are searched for headers. */
  public List<String> includeDirectories() {
    List<String> folders = new ArrayList<>();
    for (String folder : text(INCLUDE_DIRECTORIES).split(":", -1)) {
      if (!folder.isBlank()) {
        folders.add(folder.strip());
      }
    }
    return folders;
  }

  /** The driver's build options, as {@code local_options} defines them. */
  public Map<String, String> options() {
    return options;
  }

  public boolean hasOption(String name) {
    return optionNames.contains(name);
  }

  /** The macros from {@code -D}. */
  public Map<String, String> defines() {
    return defines;
  }

  public boolean hasPackage(String name) {
    return !hiddenPackages.contains(name);
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  public boolean has(Quirk quirk) {
    return dialect.has(quirk);
  }

  /** What a character of a string is. */
  public Text characters() {
    return has(Quirk.BYTE_STRINGS) ? Text.BYTES : Text.GRAPHEMES;
  }

  /** Whether sockets and name look-ups are kept to loopback. */
  public boolean isOffline() {
    return offline;
  }

  public Dialect dialect() {
    return dialect;
  }

  /** The encoding of the mudlib's files. */
  public Charset encoding() {
    return encoding;
  }

  /** The encoding of the bytes within strings: the files' own, or UTF-8. */
  public Charset stringEncoding() {
    return stringEncoding(dialect, encoding);
  }

  /** The classes whose annotated Java methods are efuns too. */
  public List<Class<?>> efunLibraries() {
    return efunLibraries;
  }

  /** Text that holds the bytes of strings, as people can read it. */
  public String readable(String text) {
    return Encodings.decode(Utf8.encode(text), stringEncoding());
  }

  private static Charset stringEncoding(Dialect dialect, Charset ofFiles) {
    return dialect.has(Quirk.BYTE_STRINGS) ? ofFiles : StandardCharsets.UTF_8;
  }

  /** Starts from the defaults of a FluffOS build. */
  public static final class Builder {
    private static final long LEAST_EVAL_MICROS = 10_000_000;

    private Path root = Path.of(".");

    /** The config file that gives the root, unless one has been named since. */
    private @Nullable ConfigFile file;

    private final Map<String, String> entries = new LinkedHashMap<>();
    private final Map<String, String> options = new HashMap<>(BuildOptions.defaults());
    private final Map<String, String> defines = new HashMap<>();
    private final Set<String> hiddenPackages = new HashSet<>();
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);
    private final Set<Class<?>> efunLibraries = new LinkedHashSet<>();
    private boolean offline;
    private Dialect dialect = Dialect.standard();
    private Charset encoding = StandardCharsets.UTF_8;

    private Builder() {}

    /** Sets the limits for programs that run by themselves rather than in a mud. */
    public Builder generousLimits() {
      return set(Setting.MAX_ARRAY_SIZE, 4_000_000)
          .set(Setting.MAX_MAPPING_SIZE, 4_000_000)
          .set(Setting.MAX_STRING_LENGTH, 16_000_000)
          .set(Setting.MAX_BUFFER_SIZE, 16_000_000)
          .set(Setting.MAX_READ_FILE_SIZE, 16_000_000)
          .set(Setting.MAX_BYTE_TRANSFER, 16_000_000)
          .set(Setting.MAX_EVAL_COST, 600_000_000)
          .set(Setting.MAX_CALL_DEPTH, 10_000);
    }

    /**
     * Takes every key, and the root, from a driver config file. Choose the dialect and encoding
     * first.
     */
    public Builder load(Path config) {
      file = ConfigFile.read(config, encoding, stringEncoding(dialect, encoding));
      entries.putAll(file.entries());
      if (dialect.has(Quirk.OLD_LIMIT_UNITS)) {
        raise(Setting.MAX_EVAL_COST, LEAST_EVAL_MICROS);
        raise(Setting.MAX_CALL_DEPTH, Setting.MAX_CALL_DEPTH.defaultValue());
        raise(Setting.EVALUATOR_STACK_SIZE, Setting.EVALUATOR_STACK_SIZE.defaultValue());
      }
      return this;
    }

    /**
     * Applies the {@code #define} and {@code #undef} lines of a {@code local_options} or {@code
     * options.h}.
     */
    public Builder loadOptions(Path header) {
      BuildOptions.apply(header, options, entries, hiddenPackages);
      return this;
    }

    /** Replaces all the build options. */
    public Builder options(Map<String, String> all) {
      options.clear();
      options.putAll(all);
      return this;
    }

    public Builder efunLibrary(Class<?> library) {
      efunLibraries.add(library);
      return this;
    }

    public Builder root(Path folder) {
      root = folder;
      file = null;
      return this;
    }

    public Builder set(String key, String value) {
      entries.put(ConfigFile.keyOf(key), value);
      return this;
    }

    public Builder set(Setting setting, long value) {
      return set(setting.key(), Long.toString(value));
    }

    /** Adds a mudlib folder to the end of the include path. */
    public Builder include(String folder) {
      entries.merge(INCLUDE_DIRECTORIES, folder, (path, more) -> path + ":" + more);
      return this;
    }

    public Builder define(String name, String value) {
      defines.put(name, value);
      return this;
    }

    public Builder without(String efunPackage) {
      if (!PACKAGES.contains(efunPackage)) {
        throw new ConfigException(
            "no efun package '" + efunPackage + "'; there are " + String.join(", ", PACKAGES));
      }
      hiddenPackages.add(efunPackage);
      return this;
    }

    public Builder enable(Feature feature) {
      features.add(feature);
      return this;
    }

    public Builder offline() {
      offline = true;
      return this;
    }

    public Builder dialect(Dialect chosen) {
      dialect = chosen;
      return this;
    }

    public Builder encoding(Charset chosen) {
      encoding = Encodings.widest(chosen);
      return this;
    }

    public Config build() {
      return new Config(this);
    }

    private void raise(Setting setting, long least) {
      String value = entries.get(setting.key());
      if (value != null && ConfigFile.number(setting, value) < least) {
        set(setting, least);
      }
    }
  }
}
