package org.lpc2jvm.server.internal.net;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelException;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.ManualIoEventLoop;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Scheduler;
import org.lpc2jvm.runtime.internal.world.Waiter;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/**
 * A world's channels, which all close when it does. The world's own thread serves them between
 * evaluations, so a line and its answer cross no other. Handlers only post to the scheduler: they
 * can run in the middle of an efun.
 */
public final class Network implements Waiter {
  private static final WorldLocal<Network> NETWORK = new WorldLocal<>(Network::new);

  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** Netty would log stack traces about bad peers. A logger that nobody holds forgets its level. */
  private static final Logger NETTY_LOG = Logger.getLogger("io.netty");

  private final Scheduler scheduler;
  private final ManualIoEventLoop loop =
      new ManualIoEventLoop(Thread.currentThread(), NioIoHandler.newFactory());
  private final ChannelGroup connections = new DefaultChannelGroup(loop);

  private final ChannelGroup listeners = new DefaultChannelGroup(loop);

  private Network(Machine machine) {
    NETTY_LOG.setLevel(Level.OFF);
    scheduler = Driver.of(machine).scheduler();
    scheduler.waitOn(this);
    scheduler.onShutdown(this::close);
  }

  public static Network of(Machine machine) {
    return NETWORK.get(machine);
  }

  public Scheduler scheduler() {
    return scheduler;
  }

  @Override
  public void poll() {
    loop.runNow();
  }

  @Override
  public void await(long millis) {
    // To Netty a wait of 0 is one with no limit.
    loop.run(millis == FOREVER ? 0 : TimeUnit.MILLISECONDS.toNanos(millis));
  }

  @Override
  public void wake() {
    loop.wakeup();
  }

  /** Listens on an address. {@code setUp} gets each connection. */
  public Channel listen(InetSocketAddress address, int backlog, Consumer<Channel> setUp)
      throws IOException {
    Channel listener =
        finish(
            new ServerBootstrap()
                .group(loop)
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

  /** Starts to serve a new channel. */
  void adopt(Channel channel) throws IOException {
    connections.add(finish(loop.register(channel)));
  }

  /** Waits for an operation that needs no answer from a peer. */
  Channel finish(ChannelFuture operation) throws IOException {
    serveUntil(operation);
    if (!operation.isSuccess()) {
      Throwable cause = operation.isDone() ? operation.cause() : new IOException("timed out");
      throw new IOException(cause.getMessage(), cause);
    }
    return operation.channel();
  }

  /** Closes a channel so that its address is free at once. */
  void release(Channel channel) {
    serveUntil(channel.close());
    // One round cancels its key, and the selector keeps the descriptor until the next.
    poll();
    poll();
  }

  private void serveUntil(Future<?> operation) {
    long start = System.nanoTime();
    while (!operation.isDone() && System.nanoTime() - start < PATIENCE_NANOS) {
      await(1);
    }
  }

  private void close() {
    serveUntil(listeners.close());
    connections.forEach(Link::closeAfterWriting);
    serveUntil(connections.newCloseFuture());
    serveUntil(loop.shutdownGracefully(0, PATIENCE_NANOS, TimeUnit.NANOSECONDS));
    scheduler.waitOn(new Waiter.Plain());
  }
}
