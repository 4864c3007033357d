package org.lpc2jvm.server.internal.net;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelOption;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler.HandshakeComplete;
import io.netty.handler.ssl.SslContext;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.net.Transport;

/** An LPC socket's TCP endpoint. It becomes a listener or a connection only when LPC says which. */
final class StreamEndpoint implements Transport.Stream, Link.Listener {
  private static final int BACKLOG = 128;

  private final Network network;
  private final Queue<Channel> callers = new ArrayDeque<>();
  private Transport.Events events;
  private @Nullable Channel channel;
  private @Nullable Link link;
  private @Nullable SslContext tls;
  private boolean writerWaits;
  private boolean closed;

  StreamEndpoint(Network network, Transport.Events events) {
    this.network = network;
    this.events = events;
  }

  @Override
  public void bind(InetSocketAddress address) throws IOException {
    Channel bound = open();
    try {
      network.finish(bound.bind(address));
    } catch (IOException failure) {
      channel = null;
      bound.close();
      throw failure;
    }
  }

  @Override
  public void listen(Transport.@Nullable Identity identity) throws IOException {
    tls = identity == null ? null : Tls.server(identity.certificate(), identity.key());
    // Java fixes a channel's role when it is made, so the one that held the address gives way.
    InetSocketAddress address = Objects.requireNonNull(localAddress());
    network.release(open());
    channel = null;
    channel = network.listen(address, BACKLOG, this::hold);
  }

  @Override
  public Transport.@Nullable Stream accept() {
    Channel caller = callers.poll();
    if (caller == null) {
      return null;
    }
    StreamEndpoint accepted = new StreamEndpoint(network, events);
    accepted.channel = caller;
    accepted.tls = tls;
    return accepted;
  }

  @Override
  public void start(Transport.Events ownEvents) {
    events = ownEvents;
    Channel accepted = Objects.requireNonNull(channel);
    if (tls != null) {
      accepted.pipeline().addLast(Tls.serverSide(tls, accepted));
    }
    link = new Link(accepted, network);
    link.start(this);
  }

  @Override
  public void connect(InetSocketAddress address, Transport.@Nullable Trust trust)
      throws IOException {
    Channel dialling = open();
    if (trust != null) {
      dialling.pipeline().addLast(Tls.client(dialling, address, trust));
    }
    link = new Link(dialling, network);
    link.start(this);
    dialling.connect(address).addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
  }

  @Override
  public @Nullable InetSocketAddress localAddress() {
    return channel == null ? null : (InetSocketAddress) channel.localAddress();
  }

  @Override
  public @Nullable InetSocketAddress remoteAddress() {
    return channel == null ? null : (InetSocketAddress) channel.remoteAddress();
  }

  @Override
  public boolean write(byte[] bytes) {
    Link connected = Objects.requireNonNull(link);
    connected.write(bytes);
    writerWaits = connected.isCongested();
    return !writerWaits;
  }

  @Override
  public void close() {
    closed = true;
    if (link != null) {
      link.close();
    } else if (channel != null) {
      callers.forEach(Channel::close);
      network.release(channel);
    }
  }

  @Override
  public void onOpen(@Nullable HandshakeComplete upgrade) {
    if (!closed) {
      events.onConnected();
    }
  }

  @Override
  public void onBytes(byte[] bytes) {
    Objects.requireNonNull(link).consumed(bytes.length);
    if (!closed) {
      events.onData(bytes);
    }
  }

  @Override
  public void onDrained() {
    if (writerWaits && !closed) {
      writerWaits = false;
      events.onWritable();
    }
  }

  @Override
  public void onEnd() {
    if (!closed) {
      events.onClosed();
    }
  }

  private Channel open() throws IOException {
    if (channel == null) {
      Channel opened = Network.create(NioSocketChannel::new);
      opened.config().setOption(ChannelOption.SO_REUSEADDR, true);
      network.adopt(opened);
      channel = opened;
    }
    return channel;
  }

  /** Keeps a new connection unread until LPC accepts it. */
  private void hold(Channel caller) {
    caller.config().setAutoRead(false);
    if (!closed && callers.size() < BACKLOG) {
      callers.add(caller);
      network.scheduler().post(this::announceCaller);
    } else {
      caller.close();
    }
  }

  private void announceCaller() {
    if (!closed && !callers.isEmpty()) {
      events.onCaller();
    }
  }
}
