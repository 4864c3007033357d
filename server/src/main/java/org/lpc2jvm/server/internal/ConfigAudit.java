package org.lpc2jvm.server.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.net.Addresses;
import org.lpc2jvm.runtime.internal.user.Port;

/** Finds what a config asks for that the server will not do. */
final class ConfigAudit {
  private static final Pattern HONOURED =
      Pattern.compile(
          "name|mudlib directory|log directory|debug log file|include directories|master file"
              + "|simulated efun file|global include file|default (fail|error) message|mud ip"
              + "|port number|external_port_[1-5](_tls)?|websocket http dir|database .*"
              + "|(allowed|writable) os environment variables");

  /** These size or tune the insides of the C drivers, or FluffOS ignores them too. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(binary|save binaries) directory|swap file|reserved size|compiler stack size"
              + "|maximum (users|local variables|efun sockets)|address server (ip|port)"
              + "|fd6 (kind|port)|warn tab|wombles|apply cache bits");

  private static final Map<Setting, String> LACKING =
      Map.of(
          Setting.CALL_OTHER_TYPE_CHECK,
          "the arguments of call_other are not checked",
          Setting.TRACE_CODE,
          "traces show files and lines, but no source",
          Setting.TRACE_CONTEXT,
          "there is no LPC tracer; use a Java profiler",
          Setting.TRACE_INSTR,
          "there is no LPC tracer; use a Java profiler");

  private ConfigAudit() {}

  /** Fails on what no mud can start with, before time is spent on booting. */
  static void require(Config config) {
    if (config.text(Config.MASTER_FILE).isEmpty()) {
      throw new ConfigException("the config has no '" + Config.MASTER_FILE + "' line");
    }
    for (Port port : Port.allOf(config)) {
      Addresses.listening(config, port.number());
    }
  }

  /** One line for each key that will not have its effect. */
  static List<String> warnings(Config config, boolean hasFlags) {
    Set<String> settings =
        Arrays.stream(Setting.values()).map(Setting::key).collect(Collectors.toSet());
    List<String> warnings = new ArrayList<>();
    for (String key : config.entries().keySet()) {
      if (key.startsWith("external_cmd_") || key.startsWith("ffi ")) {
        warnings.add(ignored(key, "LPC cannot start programs or call native code"));
      } else if (!settings.contains(key)
          && !HONOURED.matcher(key).matches()
          && !HARMLESS.matcher(key).matches()) {
        warnings.add(ignored(key, "no such key is known"));
      }
    }
    for (Setting setting : Setting.values()) {
      String lack = LACKING.get(setting);
      if (lack != null && config.isOn(setting)) {
        warnings.add(ignored(setting.key(), lack));
      }
    }
    if (!config.text("port number").isEmpty() && !config.text("external_port_1").isEmpty()) {
      warnings.add(ignored("external_port_1", "'port number' is the first port"));
    }
    if (!hasFlags && Port.allOf(config).isEmpty()) {
      warnings.add("the config names no port, so no player can connect");
    }
    return warnings;
  }

  private static String ignored(String key, String reason) {
    return "'" + key + "' in the config has no effect: " + reason;
  }
}
