package org.lpc2jvm.server.internal.web;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.MessageToMessageCodec;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler.HandshakeComplete;
import io.netty.handler.stream.ChunkedWriteHandler;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.lpc2jvm.runtime.internal.net.Addresses;

/** Turns a connection that speaks HTTP into a plain stream of bytes, once it has upgraded. */
public final class WebSockets {
  private static final int MAX_REQUEST_BODY = 1024;
  private static final int MAX_FRAME = 128 * 1024;
  private static final int REQUEST_SECONDS = 30;

  private WebSockets() {}

  /** Frames in both directions. Clients of FluffOS expect binary ones, whatever the subprotocol. */
  private static final class Frames extends MessageToMessageCodec<WebSocketFrame, ByteBuf> {
    @Override
    public boolean acceptOutboundMessage(Object message) {
      return message instanceof ByteBuf bytes && bytes.isReadable();
    }

    @Override
    protected void encode(ChannelHandlerContext context, ByteBuf bytes, List<Object> out) {
      out.add(new BinaryWebSocketFrame(bytes.retain()));
    }

    @Override
    protected void decode(ChannelHandlerContext context, WebSocketFrame frame, List<Object> out) {
      out.add(frame.content().retain());
    }
  }

  /** Sorts a connection's one request: an upgrade goes on, and anything else asks for a page. */
  private static final class Router extends SimpleChannelInboundHandler<FullHttpRequest> {
    private final WebPages pages;
    private boolean routed;

    Router(WebPages pages) {
      this.pages = pages;
    }

    @Override
    public void handlerAdded(ChannelHandlerContext context) {
      Future<?> patience =
          context
              .executor()
              .schedule(() -> closeIfSilent(context), REQUEST_SECONDS, TimeUnit.SECONDS);
      context.channel().closeFuture().addListener(closed -> patience.cancel(false));
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, FullHttpRequest request) {
      if (routed) {
        return;
      }
      routed = true;
      if (request.decoderResult().isSuccess()
          && request
              .headers()
              .containsValue(HttpHeaderNames.UPGRADE, HttpHeaderValues.WEBSOCKET, true)) {
        context.fireChannelRead(request.retain());
      } else {
        context.pipeline().addBefore(context.name(), null, new ChunkedWriteHandler());
        pages.answer(context, request).addListener(ChannelFutureListener.CLOSE);
      }
    }

    private void closeIfSilent(ChannelHandlerContext context) {
      if (!routed) {
        context.close();
      }
    }
  }

  public static void install(ChannelPipeline pipeline, WebPages pages) {
    WebSocketServerProtocolConfig config =
        WebSocketServerProtocolConfig.newBuilder()
            .websocketPath("/")
            .checkStartsWith(true)
            .subprotocols("ascii,telnet,binary")
            .maxFramePayloadLength(MAX_FRAME)
            .build();
    pipeline.addLast(
        new HttpServerCodec(),
        new HttpObjectAggregator(MAX_REQUEST_BODY),
        new Router(pages),
        new WebSocketServerProtocolHandler(config),
        new Frames());
  }

  /** Whether the client asked for telnet inside its frames, not for plain text. */
  public static boolean carriesTelnet(HandshakeComplete upgrade) {
    return "telnet".equals(upgrade.selectedSubprotocol())
        || "binary".equals(upgrade.selectedSubprotocol());
  }

  /**
   * The player's address. Only a proxy on this machine or a private network is believed about it.
   */
  public static InetSocketAddress clientAddress(HandshakeComplete upgrade, InetSocketAddress peer) {
    InetAddress claimed = Addresses.parseHost(upgrade.requestHeaders().get("X-Real-IP", ""));
    boolean trusted =
        peer.getAddress().isLoopbackAddress() || peer.getAddress().isSiteLocalAddress();
    return claimed != null && trusted ? new InetSocketAddress(claimed, peer.getPort()) : peer;
  }
}
