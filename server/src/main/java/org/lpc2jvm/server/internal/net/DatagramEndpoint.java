package org.lpc2jvm.server.internal.net;

import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.net.Transport;

/** An LPC socket's UDP endpoint. */
final class DatagramEndpoint implements Transport.Datagrams {
  private static final int MAX_DATAGRAM = 65_507;

  /**
   * Beyond this many waiting for the world, datagrams are dropped, as the system would drop them.
   */
  private static final int MAX_WAITING = 256;

  private final Network network;
  private final Transport.Events events;
  private int waiting;
  private @Nullable Channel channel;
  private boolean receiving;

  private final class Receiver extends SimpleChannelInboundHandler<DatagramPacket> {
    @Override
    protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
      if (waiting < MAX_WAITING) {
        waiting++;
        byte[] bytes = ByteBufUtil.getBytes(packet.content());
        InetSocketAddress sender = packet.sender();
        network.scheduler().post(() -> deliver(bytes, sender));
      }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
      // A datagram that went astray says nothing about the next one.
    }
  }

  DatagramEndpoint(Network network, Transport.Events events) {
    this.network = network;
    this.events = events;
  }

  @Override
  public void bind(InetSocketAddress address) throws IOException {
    close();
    open(address);
    receiving = true;
  }

  @Override
  public void send(byte[] bytes, InetSocketAddress address) throws IOException {
    if (bytes.length > MAX_DATAGRAM) {
      throw new IOException("too long for a datagram");
    }
    Channel sender = channel == null ? open(new InetSocketAddress(0)) : channel;
    network.finish(
        sender.writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(bytes), address)));
  }

  @Override
  public @Nullable InetSocketAddress localAddress() {
    return channel == null || !receiving ? null : (InetSocketAddress) channel.localAddress();
  }

  @Override
  public void close() {
    receiving = false;
    if (channel != null) {
      network.release(channel);
      channel = null;
    }
  }

  private Channel open(InetSocketAddress address) throws IOException {
    Channel opened = Network.create(NioDatagramChannel::new);
    opened.config().setOption(ChannelOption.SO_REUSEADDR, true);
    opened.config().setRecvByteBufAllocator(new FixedRecvByteBufAllocator(MAX_DATAGRAM));
    opened.pipeline().addLast(new Receiver());
    network.adopt(opened);
    channel =
        network.finish(opened.bind(address).addListener(ChannelFutureListener.CLOSE_ON_FAILURE));
    return opened;
  }

  private void deliver(byte[] bytes, InetSocketAddress sender) {
    waiting--;
    if (receiving) {
      events.onDatagram(bytes, sender);
    }
  }
}
