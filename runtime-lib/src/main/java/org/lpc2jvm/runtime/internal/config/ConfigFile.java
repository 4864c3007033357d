package org.lpc2jvm.runtime.internal.config;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.value.Utf8;

/** A FluffOS or MudOS config file: lines of {@code key : value}. */
record ConfigFile(Path file, Map<String, String> entries) {
  private static final char NO_BREAK_SPACE = 0xA0;
  private static final Pattern LEADING_NUMBER = Pattern.compile("-?\\d{1,18}(?!\\d)");

  static ConfigFile read(Path file, Charset encoding, Charset ofStrings) {
    Map<String, String> entries = new LinkedHashMap<>();
    List<String> lines = lines(file, encoding, ofStrings);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceFirst("#.*", "");
      if (ofStrings.equals(StandardCharsets.UTF_8)) {
        line = line.replace(NO_BREAK_SPACE, ' ');
      }
      int colon = line.indexOf(':');
      if (colon > 0) {
        String key = keyOf(line.substring(0, colon).strip());
        String value = line.substring(colon + 1).strip();
        requireNumber(key, value, file + ":" + (i + 1));
        entries.putIfAbsent(key, value);
      }
    }
    return new ConfigFile(file, entries);
  }

  /** The lines of a file, as Java text carries strings that are in {@code ofStrings}. */
  static List<String> lines(Path file, Charset encoding, Charset ofStrings) {
    try {
      byte[] bytes = SavedText.plain(Files.readAllBytes(file), encoding, ofStrings);
      return Utf8.decode(bytes, 0, bytes.length).lines().toList();
    } catch (NoSuchFileException missing) {
      throw new ConfigException(file + ": no such file");
    } catch (IOException failure) {
      throw new ConfigException(file + ": cannot be read: " + failure.getMessage());
    }
  }

  static long number(Setting setting, String value) {
    Matcher digits = LEADING_NUMBER.matcher(value);
    if (!digits.lookingAt()) {
      throw new ConfigException("'" + setting.key() + "' takes a number, not '" + value + "'");
    }
    return Long.parseLong(digits.group());
  }

  /** The mudlib's folder, tried from the working directory and then from the config's own. */
  Path mudlibRoot() {
    String folder = entries.get(Config.MUDLIB_DIRECTORY);
    if (folder == null) {
      throw new ConfigException(file + ": no '" + Config.MUDLIB_DIRECTORY + "' line");
    }
    Path home = file.toAbsolutePath().resolveSibling("");
    try {
      Path named = Path.of(folder.replace('\\', '/'));
      Path near = home.resolve(named).normalize();
      // "." exists wherever the command is run, so the folder that holds the master is preferred.
      if (Files.isDirectory(named) && (holdsMaster(named) || !holdsMaster(near))) {
        return named.normalize();
      }
      if (Files.isDirectory(near)) {
        return near;
      }
    } catch (InvalidPathException unusable) {
      throw missing(folder, home);
    }
    throw missing(folder, home);
  }

  /** An old config names a folder on its author's machine, and usually lies within the mudlib. */
  private ConfigException missing(String folder, Path home) {
    Path root = home;
    while (root != null && !holdsMaster(root)) {
      root = root.getParent();
    }
    String advice =
        root == null
            ? "name the mudlib's folder with --root"
            : "its master file is under " + root + ", so try --root " + root;
    return new ConfigException(
        file + ": " + Config.MUDLIB_DIRECTORY + " '" + folder + "' does not exist; " + advice);
  }

  private boolean holdsMaster(Path root) {
    String master = entries.get(Config.MASTER_FILE);
    for (String source : master == null ? List.<String>of() : Names.sourceFiles(master)) {
      if (new File(root.toAbsolutePath().toFile(), source).isFile()) {
        return true;
      }
    }
    return false;
  }

  /** A key in its usual letter case. */
  static String keyOf(String written) {
    for (Setting setting : Setting.values()) {
      if (setting.key().equalsIgnoreCase(written)) {
        return setting.key();
      }
    }
    return written.toLowerCase(Locale.ROOT);
  }

  private static void requireNumber(String key, String value, String where) {
    for (Setting setting : Setting.values()) {
      if (setting.key().equals(key) && !LEADING_NUMBER.matcher(value).lookingAt()) {
        throw new ConfigException(where + ": '" + key + "' takes a number, not '" + value + "'");
      }
    }
  }
}
