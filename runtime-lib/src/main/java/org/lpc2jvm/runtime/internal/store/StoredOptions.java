package org.lpc2jvm.runtime.internal.store;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.program.Version;

/**
 * The options that a jar was compiled with, which it also runs with. Keys that describe a machine
 * or may hold a secret, such as folders, addresses and database URLs, are left out.
 */
public final class StoredOptions {
  public static final String ENTRY = "META-INF/lpc2jvm/options";

  /** The entry that names the object whose {@code main} starts the jar. */
  public static final String MAIN_ENTRY = "META-INF/lpc2jvm/main";

  private static final String PORT = "port number";
  private static final List<String> TEXT_KEYS =
      List.of(
          Config.NAME,
          Config.MASTER_FILE,
          Config.SIMUL_EFUN_FILE,
          Config.GLOBAL_INCLUDE,
          Config.INCLUDE_DIRECTORIES,
          "default error message",
          "default fail message");

  private StoredOptions() {}

  public static byte[] encode(Config config) {
    return encode(config, Integer.toString(config.firstPort()));
  }

  /** The options that every program depends on. The few that use the port record it themselves. */
  public static byte[] encodeForAnyPort(Config config) {
    return encode(config, "");
  }

  private static byte[] encode(Config config, String port) {
    Map<String, String> entries = new TreeMap<>();
    for (Setting setting : Setting.values()) {
      entries.put(setting.key(), Long.toString(config.get(setting)));
    }
    for (String key : TEXT_KEYS) {
      if (config.entries().containsKey(key)) {
        entries.put(key, config.text(key));
      }
    }
    entries.put(PORT, port);
    Encoder out = new Encoder();
    out.string(Version.STAMP);
    write(out, entries);
    write(out, config.options());
    write(out, config.defines());
    out.strings(Config.PACKAGES.stream().filter(name -> !config.hasPackage(name)).toList());
    out.strings(Stream.of(Config.Feature.values()).filter(config::has).map(Enum::name).toList());
    out.string(config.dialect().word());
    out.string(config.encoding().name());
    return out.finish();
  }

  /** Whether an archive was compiled with exactly these options. */
  public static boolean match(Archive archive, Config config) {
    return Arrays.equals(archive.read(ENTRY), encode(config));
  }

  /** Like {@link #match}, but the ports may differ. */
  public static boolean matchOnAnyPort(Archive archive, Config config) {
    byte[] stored = archive.read(ENTRY);
    Decoder in = stored == null ? null : Decoder.of(stored);
    return in != null
        && in.string().equals(Version.STAMP)
        && Arrays.equals(stored, encode(config, read(in).getOrDefault(PORT, "")));
  }

  /** Applies the options in an archive. */
  public static void restore(Archive archive, Config.Builder config) {
    byte[] stored = archive.read(ENTRY);
    Decoder in = stored == null ? null : Decoder.of(stored);
    if (in == null) {
      throw new ConfigException("no LPC that lpc2jvm compiled is in " + archive);
    }
    String version = in.string();
    if (!version.equals(Version.STAMP)) {
      throw new ConfigException(
          archive + " was compiled by lpc2jvm " + version + " and this is " + Version.STAMP);
    }
    read(in).forEach(config::set);
    config.options(read(in));
    read(in).forEach(config::define);
    for (String hidden : in.strings()) {
      config.without(hidden);
    }
    for (String feature : in.strings()) {
      config.enable(Config.Feature.valueOf(feature));
    }
    config.dialect(Dialect.named(in.string())).encoding(Charset.forName(in.string()));
  }

  /** The object that an archive starts at, if it names one. */
  public static @Nullable String mainObject(Archive archive) {
    byte[] name = archive.read(MAIN_ENTRY);
    return name == null ? null : new String(name, StandardCharsets.UTF_8);
  }

  private static void write(Encoder out, Map<String, String> entries) {
    out.number(entries.size());
    for (Map.Entry<String, String> entry : entries.entrySet()) {
      out.string(entry.getKey());
      out.string(entry.getValue());
    }
  }

  private static Map<String, String> read(Decoder in) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (int count = in.integer(); count > 0; count--) {
      entries.put(in.string(), in.string());
    }
    return entries;
  }
}
