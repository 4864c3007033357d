package org.lpc2jvm.runtime.internal.config;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lpc2jvm.runtime.internal.value.Utf8;

/** A FluffOS or MudOS config file: lines of {@code key : value}. */
record ConfigFile(Path file, Map<String, String> entries) {
  private static final String MUDLIB_DIRECTORY = "mudlib directory";
  private static final Pattern LEADING_NUMBER = Pattern.compile("-?\\d{1,18}(?!\\d)");

  static ConfigFile read(Path file) {
    Map<String, String> entries = new LinkedHashMap<>();
    List<String> lines = lines(file);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceFirst("#.*", "");
      int colon = line.indexOf(':');
      if (colon > 0) {
        String key = line.substring(0, colon).strip();
        String value = line.substring(colon + 1).strip();
        requireNumber(key, value, file + ":" + (i + 1));
        entries.putIfAbsent(key, value);
      }
    }
    return new ConfigFile(file, entries);
  }

  static List<String> lines(Path file) {
    try {
      byte[] bytes =
          SavedText.plain(Files.readAllBytes(file), StandardCharsets.UTF_8, StandardCharsets.UTF_8);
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
    String folder = entries.get(MUDLIB_DIRECTORY);
    if (folder == null) {
      throw new ConfigException(file + ": no '" + MUDLIB_DIRECTORY + "' line");
    }
    for (Path candidate : List.of(Path.of(folder), file.toAbsolutePath().resolveSibling(folder))) {
      if (Files.isDirectory(candidate)) {
        return candidate.normalize();
      }
    }
    throw new ConfigException(file + ": " + MUDLIB_DIRECTORY + " '" + folder + "' does not exist");
  }

  private static void requireNumber(String key, String value, String where) {
    for (Setting setting : Setting.values()) {
      if (setting.key().equals(key) && !LEADING_NUMBER.matcher(value).lookingAt()) {
        throw new ConfigException(where + ": '" + key + "' takes a number, not '" + value + "'");
      }
    }
  }
}
