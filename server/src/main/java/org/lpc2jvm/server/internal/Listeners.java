package org.lpc2jvm.server.internal;

import io.netty.channel.Channel;
import io.netty.handler.ssl.SslContext;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.launch.IoErrors;
import org.lpc2jvm.runtime.internal.net.Addresses;
import org.lpc2jvm.runtime.internal.user.Port;
import org.lpc2jvm.runtime.internal.user.Ports;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.server.internal.net.Link;
import org.lpc2jvm.server.internal.net.Network;
import org.lpc2jvm.server.internal.net.Tls;
import org.lpc2jvm.server.internal.session.PlayerSessions;
import org.lpc2jvm.server.internal.web.WebPages;
import org.lpc2jvm.server.internal.web.WebSockets;

/** Opens a mud's ports, and sets up each connection for what its port speaks. */
final class Listeners {
  private static final int BACKLOG = 1024;
  private static final String HTTP_DIR = "websocket http dir";

  private final Machine machine;
  private final ServerConsole console;
  private final Network network;
  private final PlayerSessions sessions;
  private final Map<Integer, SslContext> tlsByPortIndex = new HashMap<>();

  Listeners(Machine machine, ServerConsole console) {
    this.machine = machine;
    this.console = console;
    network = Network.of(machine);
    sessions = new PlayerSessions(machine);
  }

  /** Opens every port, and only then announces them. */
  void open() {
    Ports ports = Ports.of(machine);
    List<String> opened = new ArrayList<>();
    for (Port port : ports.all()) {
      InetSocketAddress address = listen(port);
      ports.update(port.boundTo(address.getPort()));
      opened.add(
          "Accepting "
              + port.kind()
              + (port.usesTls() ? " (TLS)" : "")
              + " connections on "
              + describe(address)
              + ".");
    }
    ports.onTlsReload(this::reloadTls);
    opened.forEach(console::announce);
  }

  private InetSocketAddress listen(Port port) {
    InetSocketAddress address = Addresses.listening(machine.config(), port.number());
    WebPages pages = new WebPages(port.kind() == Port.Kind.WEBSOCKET ? pageFolder() : null);
    try {
      loadTls(port);
      return (InetSocketAddress)
          Objects.requireNonNull(
              network
                  .listen(address, BACKLOG, channel -> setUp(channel, port, pages))
                  .localAddress());
    } catch (IOException failure) {
      throw new ConfigException(
          "cannot listen on " + describe(address) + ": " + IoErrors.describe(failure));
    }
  }

  private void setUp(Channel channel, Port port, WebPages pages) {
    SslContext tls = tlsByPortIndex.get(port.index());
    if (tls != null) {
      channel.pipeline().addLast(Tls.serverSide(tls, channel));
    }
    if (port.kind() == Port.Kind.WEBSOCKET) {
      WebSockets.install(channel.pipeline(), pages);
    }
    Port bound = port.boundTo(((InetSocketAddress) channel.localAddress()).getPort());
    Link link = new Link(channel, network);
    link.start(sessions.listenerFor(link, bound));
  }

  private void loadTls(Port port) throws IOException {
    String certificate = port.certificate();
    String key = port.key();
    if (certificate != null && key != null) {
      Path root = machine.config().root();
      tlsByPortIndex.put(port.index(), Tls.server(root.resolve(certificate), root.resolve(key)));
    }
  }

  private void reloadTls(Port port) {
    try {
      loadTls(port);
    } catch (IOException failure) {
      console.announce(IoErrors.describe(failure));
      throw new LpcError("Failed to reload TLS context for port " + port.number() + "\n");
    }
  }

  private @Nullable Path pageFolder() {
    String folder = machine.config().text(HTTP_DIR);
    try {
      return folder.isEmpty() ? null : machine.config().root().resolve(folder).toRealPath();
    } catch (IOException missing) {
      console.warn("no web pages are served: the '" + HTTP_DIR + "' " + folder + " does not exist");
      return null;
    }
  }

  private static String describe(InetSocketAddress address) {
    return Addresses.host(address) + ":" + address.getPort();
  }
}
