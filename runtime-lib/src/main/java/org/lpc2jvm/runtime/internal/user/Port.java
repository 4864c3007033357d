package org.lpc2jvm.runtime.internal.user;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.net.Addresses;

/**
 * A port that players connect to.
 *
 * @param index the N of the config's {@code external_port_N}
 * @param certificate the mudlib path of a PEM certificate chain; null without TLS, as is the key
 */
public record Port(
    int index, Kind kind, int number, @Nullable String certificate, @Nullable String key) {
  public static final int MAX_INDEX = 5;
  private static final Pattern DEFINITION = Pattern.compile("(\\w+)\\s+(\\d{1,5})\\b.*");
  private static final Pattern TLS = Pattern.compile("cert=(\\S+)\\s+key=(\\S+)");

  /** What is spoken on a port. */
  public enum Kind {
    TELNET,
    /** Lines with no negotiation, which go straight to {@code process_input}. */
    ASCII,
    /** Bytes as they come, which go to {@code process_input} as buffers. */
    BINARY,
    /** LPC values in their saved form, each after its length. */
    MUD,
    WEBSOCKET;

    @Override
    public String toString() {
      return this == MUD ? name() : name().toLowerCase(Locale.ROOT);
    }
  }

  /** The ports that a config names, in order. */
  public static List<Port> allOf(Config config) {
    List<Port> ports = new ArrayList<>();
    for (int index = 1; index <= MAX_INDEX; index++) {
      String key = "external_port_" + index;
      String legacy = index == 1 ? config.text(Config.PORT_NUMBER) : "";
      String definition = legacy.isEmpty() ? config.text(key) : "telnet " + legacy;
      if (!definition.isEmpty()) {
        ports.add(
            parse(
                index,
                legacy.isEmpty() ? key : Config.PORT_NUMBER,
                definition,
                config.text(key + "_tls")));
      }
    }
    return ports;
  }

  public boolean usesTls() {
    return certificate != null;
  }

  /** This port, with the number that the system gave it. */
  public Port boundTo(int actualNumber) {
    return new Port(index, kind, actualNumber, certificate, key);
  }

  private static Port parse(int index, String key, String definition, String tls) {
    Matcher parts = DEFINITION.matcher(definition);
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > Addresses.MAX_PORT) {
      throw new ConfigException(
          "'" + key + "' takes a kind and a port, such as 'telnet 4000', not '" + definition + "'");
    }
    Kind kind = kindNamed(key, parts.group(1));
    int number = Integer.parseInt(parts.group(2));
    if (tls.isEmpty()) {
      return new Port(index, kind, number, null, null);
    }
    Matcher files = TLS.matcher(tls);
    if (!files.matches()) {
      throw new ConfigException(
          "'external_port_" + index + "_tls' takes 'cert=FILE key=FILE', not '" + tls + "'");
    }
    return new Port(index, kind, number, files.group(1), files.group(2));
  }

  private static Kind kindNamed(String key, String word) {
    for (Kind kind : Kind.values()) {
      if (kind.name().equalsIgnoreCase(word)) {
        return kind;
      }
    }
    throw new ConfigException(
        "'" + key + "' names no kind of port: '" + word + "' is none of " + List.of(Kind.values()));
  }
}
