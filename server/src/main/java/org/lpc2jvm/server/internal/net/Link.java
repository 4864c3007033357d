package org.lpc2jvm.server.internal.net;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler.HandshakeComplete;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.SslHandshakeCompletionEvent;
import io.netty.util.ReferenceCountUtil;
import java.net.InetSocketAddress;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Joins one stream to its listener, which hears of it between evaluations. It reads only while the
 * world keeps up with the peer and the peer with the world, so neither can fill the memory.
 */
public final class Link extends ChannelInboundHandlerAdapter {
  private static final int MAX_UNCONSUMED = 16 * 1024;
  private static final WriteBufferWaterMark OUTPUT_LEVELS =
      new WriteBufferWaterMark(128 * 1024, 256 * 1024);
  private static final int LINGER_SECONDS = 30;

  private final Channel channel;
  private final Network network;
  private int unconsumed;
  private @Nullable Listener listener;

  /** Hears of a link. */
  public interface Listener {
    /** Every handshake is done. {@code upgrade} is null unless this is a websocket. */
    void onOpen(@Nullable HandshakeComplete upgrade);

    /** Bytes have come. More will only while {@link Link#consumed} is told of them. */
    void onBytes(byte[] bytes);

    /** The link is no longer {@link Link#isCongested}. */
    void onDrained();

    void onEnd();
  }

  public Link(Channel channel, Network network) {
    this.channel = channel;
    this.network = network;
    channel.config().setWriteBufferWaterMark(OUTPUT_LEVELS);
  }

  /** Becomes the last handler of the channel. */
  public void start(Listener events) {
    listener = events;
    channel.closeFuture().addListener(closed -> tell(Listener::onEnd));
    channel.pipeline().addLast(this);
    channel.config().setAutoRead(true);
  }

  public @Nullable InetSocketAddress remoteAddress() {
    return (InetSocketAddress) channel.remoteAddress();
  }

  public void write(byte[] bytes) {
    channel
        .writeAndFlush(Unpooled.wrappedBuffer(bytes))
        .addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
    if (isCongested()) {
      // The peer may have caught up while one long evaluation went on writing.
      network.poll();
    }
  }

  /** Whether the peer has fallen behind in reading. */
  public boolean isCongested() {
    return channel.isActive() && !channel.isWritable();
  }

  /** About how much a peer that has fallen behind has yet to read. */
  public long backlog() {
    return isCongested() ? channel.bytesBeforeWritable() : 0;
  }

  /** The world is done with so many of the bytes that came. */
  public void consumed(int count) {
    boolean wasFull = unconsumed > MAX_UNCONSUMED;
    unconsumed -= count;
    if (wasFull) {
      pace();
    }
  }

  /**
   * Closes once the peer has what was written, or has had time for it. The listener hears no more.
   */
  public void close() {
    listener = null;
    closeAfterWriting(channel);
  }

  /** Closes now, dropping what is queued. The listener hears of the end. */
  public void abort() {
    drop(channel);
  }

  @Override
  public void channelActive(ChannelHandlerContext context) {
    if (!isWebSocket() && channel.pipeline().get(SslHandler.class) == null) {
      tell(events -> events.onOpen(null));
    }
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof HandshakeComplete upgrade) {
      tell(events -> events.onOpen(upgrade));
    } else if (event instanceof SslHandshakeCompletionEvent tls
        && tls.isSuccess()
        && !isWebSocket()) {
      tell(events -> events.onOpen(null));
    }
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    byte[] bytes = ByteBufUtil.getBytes((ByteBuf) message);
    ReferenceCountUtil.release(message);
    if (bytes.length > 0) {
      unconsumed += bytes.length;
      pace();
      tell(events -> events.onBytes(bytes));
    }
  }

  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    pace();
    if (channel.isWritable()) {
      tell(Listener::onDrained);
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
    abort();
  }

  static void closeAfterWriting(Channel channel) {
    if (!channel.isActive() || !(channel instanceof NioSocketChannel)) {
      channel.close();
      return;
    }
    channel.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(ChannelFutureListener.CLOSE);
    Future<?> patience =
        channel.eventLoop().schedule(() -> drop(channel), LINGER_SECONDS, TimeUnit.SECONDS);
    channel.closeFuture().addListener(closed -> patience.cancel(false));
  }

  private boolean isWebSocket() {
    return channel.pipeline().get(WebSocketServerProtocolHandler.class) != null;
  }

  private void pace() {
    // Only a websocket answers its peer by itself, with pongs that the world never sees.
    channel
        .config()
        .setAutoRead(unconsumed <= MAX_UNCONSUMED && (channel.isWritable() || !isWebSocket()));
  }

  private void tell(Consumer<Listener> event) {
    network
        .scheduler()
        .post(
            () -> {
              Listener events = listener;
              if (events != null) {
                event.accept(events);
              }
            });
  }

  /** Closes from below TLS and websockets, which would first wait to send their goodbyes. */
  private static void drop(Channel channel) {
    ChannelHandlerContext lowest = channel.pipeline().firstContext();
    if (lowest != null) {
      lowest.close();
    }
  }
}
