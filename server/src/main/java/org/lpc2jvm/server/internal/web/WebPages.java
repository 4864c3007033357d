package org.lpc2jvm.server.internal.web;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.DefaultHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpChunkedInput;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.handler.stream.ChunkedNioFile;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Serves the files of one folder, and nothing outside it or hidden in it. */
public final class WebPages {
  /** Where the JDK's table is silent on some releases. */
  private static final Map<String, String> TYPES =
      Map.of(
          "css", "text/css",
          "js", "text/javascript",
          "mjs", "text/javascript",
          "json", "application/json",
          "wasm", "application/wasm",
          "woff2", "font/woff2",
          "ico", "image/x-icon");

  private final @Nullable Path folder;

  /** Pages from a folder given by its real path, or with null none. */
  public WebPages(@Nullable Path folder) {
    this.folder = folder;
  }

  /** Writes the response to a request, and gives the end of that. */
  ChannelFuture answer(ChannelHandlerContext context, FullHttpRequest request) {
    if (!request.decoderResult().isSuccess()) {
      return refuse(context, HttpResponseStatus.BAD_REQUEST);
    }
    boolean withBody = request.method().equals(HttpMethod.GET);
    if (!withBody && !request.method().equals(HttpMethod.HEAD)) {
      return refuse(context, HttpResponseStatus.METHOD_NOT_ALLOWED);
    }
    try {
      Path file = locate(new QueryStringDecoder(request.uri()).path());
      HttpResponse response = new DefaultHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.OK);
      describe(response, typeOf(file), Files.size(file));
      Object body =
          withBody
              ? new HttpChunkedInput(new ChunkedNioFile(file.toFile()))
              : LastHttpContent.EMPTY_LAST_CONTENT;
      context.write(response);
      return context.writeAndFlush(body);
    } catch (IOException | IllegalArgumentException unusable) {
      return refuse(context, HttpResponseStatus.NOT_FOUND);
    }
  }

  private Path locate(String path) throws IOException {
    if (folder == null || !path.startsWith("/") || path.contains("/.")) {
      throw new NoSuchFileException(path);
    }
    Path named = folder.resolve("." + path);
    Path file = (Files.isDirectory(named) ? named.resolve("index.html") : named).toRealPath();
    if (!file.startsWith(folder) || !Files.isRegularFile(file)) {
      throw new NoSuchFileException(path);
    }
    return file;
  }

  private static String typeOf(Path file) {
    String name = file.toString();
    String type =
        TYPES.getOrDefault(
            name.substring(name.lastIndexOf('.') + 1),
            URLConnection.guessContentTypeFromName(name));
    return type == null ? "application/octet-stream" : type;
  }

  private static ChannelFuture refuse(ChannelHandlerContext context, HttpResponseStatus status) {
    ByteBuf body = Unpooled.copiedBuffer(status + "\n", StandardCharsets.US_ASCII);
    FullHttpResponse response = new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, status, body);
    describe(response, "text/plain", body.readableBytes());
    return context.writeAndFlush(response);
  }

  private static void describe(HttpResponse response, String type, long length) {
    response
        .headers()
        .set(HttpHeaderNames.CONTENT_TYPE, type)
        .set(HttpHeaderNames.CONTENT_LENGTH, length)
        .set(HttpHeaderNames.CONNECTION, HttpHeaderValues.CLOSE)
        .set("X-Content-Type-Options", "nosniff");
  }
}
