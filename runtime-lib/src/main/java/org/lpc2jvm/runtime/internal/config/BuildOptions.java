package org.lpc2jvm.runtime.internal.config;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The switches that FluffOS takes from {@code local_options} when it is built. */
final class BuildOptions {
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?m)^\\s*#\\s*(define|undef)\\s+([A-Z]\\w*)(.*)$");
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*");

  private BuildOptions() {}

  static Map<String, String> defaults() {
    Map<String, String> options = new HashMap<>();
    for (String flag :
        List.of(
            "AUTO_SETEUID",
            "OLD_ED",
            "PRIVS",
            "REF_RESERVED_WORD",
            "RESTRICTED_ED",
            "SENSIBLE_MODIFIERS",
            "STRUCT_CLASS",
            "STRUCT_STRUCT")) {
      options.put(flag, "");
    }
    options.put("ED_INDENT_SPACES", "4");
    options.put("ED_TAB_WIDTH", "8");
    options.put("SAVE_EXTENSION", "\".o\"");
    options.put("SAVE_GZ_EXTENSION", "\".o.gz\"");
    return options;
  }

  static void apply(Path file, Map<String, String> options) {
    String text = COMMENT.matcher(String.join("\n", ConfigFile.lines(file))).replaceAll(" ");
    Matcher directive = DIRECTIVE.matcher(text);
    while (directive.find()) {
      if (directive.group(1).equals("define")) {
        options.put(directive.group(2), directive.group(3).strip());
      } else {
        options.remove(directive.group(2));
      }
    }
  }
}
