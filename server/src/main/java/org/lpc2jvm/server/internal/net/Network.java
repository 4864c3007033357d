package org.lpc2jvm.server.internal.net;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelException;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Scheduler;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** A world's network thread, and the channels on it. They all close when the world does. */
public final class Network {
  private static final WorldLocal<Network> NETWORK = new WorldLocal<>(Network::new);

  private static final int LAST_WORDS_MILLIS = 2000;

  /** Netty would log stack traces about bad peers. A logger that nobody holds forgets its level. */
  private static final Logger NETTY_LOG = Logger.getLogger("io.netty");

  private final Scheduler scheduler;
  private final EventLoopGroup threads =
      new MultiThreadIoEventLoopGroup(
          1, new DefaultThreadFactory("lpc2jvm-network", true), NioIoHandler.newFactory());
  private final ChannelGroup connections = new DefaultChannelGroup(threads.next());

  private final ChannelGroup listeners = new DefaultChannelGroup(threads.next());

  private Network(Machine machine) {
    NETTY_LOG.setLevel(Level.OFF);
    scheduler = Driver.of(machine).scheduler();
    scheduler.onShutdown(this::close);
  }

  public static Network of(Machine machine) {
    return NETWORK.get(machine);
  }

  public Scheduler scheduler() {
    return scheduler;
  }

  /** Listens on an address. {@code setUp} gets each connection, on the network's thread. */
  public Channel listen(InetSocketAddress address, int backlog, Consumer<Channel> setUp)
      throws IOException {
    Channel listener =
        await(
            new ServerBootstrap()
                .group(threads)
                .channel(NioServerSocketChannel.class)
                .option(ChannelOption.SO_BACKLOG, backlog)
                .childOption(ChannelOption.SO_KEEPALIVE, true)
                .childHandler(
                    new ChannelInitializer<Channel>() {
                      @Override
                      protected void initChannel(Channel channel) {
                        connections.add(channel);
                        setUp.accept(channel);
                      }
                    })
                .bind(address));
    listeners.add(listener);
    return listener;
  }

  /** Opens a channel, which fails when the process is out of descriptors. */
  static Channel create(Supplier<Channel> constructor) throws IOException {
    try {
      return constructor.get();
    } catch (ChannelException failure) {
      throw new IOException(failure);
    }
  }

  /** Gives a new channel to the network's thread. */
  void adopt(Channel channel) throws IOException {
    connections.add(await(threads.register(channel)));
  }

  /** Waits for an operation that needs no answer from a peer. */
  static Channel await(ChannelFuture operation) throws IOException {
    if (!operation.awaitUninterruptibly().isSuccess()) {
      throw new IOException(operation.cause().getMessage(), operation.cause());
    }
    return operation.channel();
  }

  private void close() {
    listeners.close().awaitUninterruptibly(LAST_WORDS_MILLIS);
    connections.forEach(Link::closeAfterWriting);
    connections.newCloseFuture().awaitUninterruptibly(LAST_WORDS_MILLIS);
    threads
        .shutdownGracefully(0, LAST_WORDS_MILLIS, TimeUnit.MILLISECONDS)
        .awaitUninterruptibly(LAST_WORDS_MILLIS);
  }
}
