package org.lpc2jvm.runtime.internal.net;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.ConfigException;

/** Numeric network addresses as LPC writes them. Nothing here asks a name server. */
public final class Addresses {
  public static final int MAX_PORT = 65_535;

  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  private static final Pattern NUMERIC =
      Pattern.compile("(" + OCTET + "\\.){3}" + OCTET + "|[0-9a-fA-F]*:[0-9a-fA-F:.]+");
  private static final Pattern WITH_PORT = Pattern.compile("(\\S+) +(\\d{1,5})");

  private Addresses() {}

  /** Null unless the text is an IPv4 or IPv6 address. */
  public static @Nullable InetAddress parseHost(String text) {
    try {
      return NUMERIC.matcher(text).matches() ? InetAddress.getByName(text) : null;
    } catch (UnknownHostException malformed) {
      return null;
    }
  }

  /** Null unless the text is an address, a space and a port. */
  public static @Nullable InetSocketAddress parse(String text) {
    Matcher parts = WITH_PORT.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    InetAddress host = parseHost(parts.group(1));
    int port = Integer.parseInt(parts.group(2));
    return host == null || port > MAX_PORT ? null : new InetSocketAddress(host, port);
  }

  public static String host(@Nullable InetSocketAddress address) {
    return address == null || address.getAddress().isAnyLocalAddress()
        ? "0.0.0.0"
        : address.getAddress().getHostAddress();
  }

  /** The address, a space and the port. */
  public static String format(@Nullable InetSocketAddress address) {
    return host(address) + " " + (address == null ? 0 : address.getPort());
  }

  /** Whether a world may send to an address. */
  public static boolean isReachable(Config config, InetAddress address) {
    return address.isLoopbackAddress() || !config.isOffline();
  }

  /** Where a world listens unless told otherwise: on its {@code mud ip}, or everywhere. */
  public static InetSocketAddress listening(Config config, int port) {
    String named = config.text(Config.MUD_IP);
    InetAddress host =
        named.equals("localhost") ? InetAddress.getLoopbackAddress() : parseHost(named);
    if (host == null && !named.isEmpty()) {
      throw new ConfigException(
          "'" + Config.MUD_IP + "' takes a numeric address, not '" + named + "'");
    }
    return confined(config, new InetSocketAddress(host, port));
  }

  /** An address to listen on, moved to loopback if the world is offline. */
  public static InetSocketAddress confined(Config config, InetSocketAddress address) {
    return isReachable(config, address.getAddress())
        ? address
        : new InetSocketAddress(InetAddress.getLoopbackAddress(), address.getPort());
  }
}
