package org.lpc2jvm.runtime.internal.efun.user;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.net.Addresses;
import org.lpc2jvm.runtime.internal.net.Resolver;
import org.lpc2jvm.runtime.internal.net.Sockets;
import org.lpc2jvm.runtime.internal.user.Port;
import org.lpc2jvm.runtime.internal.user.Ports;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Callback;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.world.Players;

/** Addresses, names and ports. */
public final class NetworkEfuns implements EfunPackage {
  @Efun(
      value = "string query_ip_number(object user?)",
      doc =
          "The address that a user, by default `this_player()`, connects from; 0 without a"
              + " connection.")
  public static @Nullable String queryIpNumber(Machine machine, @Nullable LpcObject object) {
    User user = userOrPlayer(machine, object);
    return user == null ? null : Addresses.host(user.connection().remoteAddress());
  }

  @Efun(
      value = "string query_ip_name(object user?)",
      doc = "The name of a user's host, or its address until a name is found.")
  public static @Nullable String queryIpName(Machine machine, @Nullable LpcObject object) {
    User user = userOrPlayer(machine, object);
    return user == null ? null : user.hostName();
  }

  @Efun(
      value = "int query_ip_port(object user?)",
      doc = "The port of the mud that a user connected to; 0 without a connection.",
      in = "contrib")
  public static int queryIpPort(Machine machine, @Nullable LpcObject object) {
    User user = userOrPlayer(machine, object);
    return user == null ? 0 : user.connection().port().number();
  }

  @Efun(value = "string query_host_name()", doc = "The name of the machine that the mud runs on.")
  public static String queryHostName(Machine machine) {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
    } catch (IOException notLinux) {
      return machine.config().isOffline() ? "localhost" : lookUpHostName();
    }
  }

  @Efun(
      value = "int resolve(string host, string|function callback)",
      doc =
          "Looks up a host, and gives a key. Later it calls `callback(host, address, key)`, the"
              + " first two being 0 on failure.")
  public static long resolve(Machine machine, LpcString host, Object function) {
    Callback callback = Callback.of(machine, function);
    LpcObject player = Players.forCallback(machine);
    Resolver resolver = Resolver.of(machine);
    long key = resolver.newKey();
    resolver.findAddress(
        host.toString(),
        address -> {
          if (!callback.object().isDestructed()) {
            machine.setPlayer(player);
            callback.call(
                Origin.INTERNAL,
                address == null
                    ? new Object[] {Values.UNDEFINED, Values.UNDEFINED, key}
                    : new Object[] {host, LpcString.of(address), key});
          }
        });
    return key;
  }

  @Efun(
      value = "mixed* sys_network_ports()",
      doc = "For each port of the config: its index, its kind, its number, and whether it has TLS.")
  public static LpcArray sysNetworkPorts(Machine machine) {
    List<LpcArray> rows = new ArrayList<>();
    for (Port port : Ports.of(machine).all()) {
      rows.add(
          LpcArray.of(
              (long) port.index(),
              LpcString.of(port.kind().toString()),
              (long) port.number(),
              Values.of(port.usesTls())));
    }
    return LpcArray.from(rows);
  }

  @Efun(
      value = "void sys_reload_tls(int index)",
      doc =
          "Reads the certificate and key of `external_port_N` again, for the connections to come.")
  public static void sysReloadTls(Machine machine, long index) {
    Port port =
        Ports.of(machine).all().stream()
            .filter(each -> each.index() == index)
            .findFirst()
            .orElseThrow(() -> new LpcError("Invalid port index: " + index + "\n"));
    if (!port.usesTls()) {
      throw new LpcError("Port " + index + " is not TLS enabled\n");
    }
    Ports.of(machine).reloadTls(port);
  }

  @Efun(
      value = "mapping network_stats()",
      doc =
          "The packets and bytes that have come and gone: in total, on sockets, and on each port.",
      in = "contrib")
  public static LpcMapping networkStats(Machine machine) {
    return Ports.of(machine).statistics(Sockets.of(machine).traffic());
  }

  private static @Nullable User userOrPlayer(Machine machine, @Nullable LpcObject object) {
    return User.of(object == null ? machine.player() : object);
  }

  private static String lookUpHostName() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException nameless) {
      return "localhost";
    }
  }
}
