package org.lpc2jvm.server.internal.net;

import io.netty.channel.Channel;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.util.InsecureTrustManagerFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ForkJoinPool;
import org.lpc2jvm.runtime.internal.net.Addresses;
import org.lpc2jvm.runtime.internal.net.Transport;

/** TLS from the PEM files that OpenSSL writes. */
public final class Tls {
  private Tls() {}

  /** A server's context. The message of a failure names the file at fault. */
  public static SslContext server(Path certificate, Path key) throws IOException {
    byte[] chain = Files.readAllBytes(certificate);
    String pem = Files.readString(key, StandardCharsets.ISO_8859_1);
    try {
      byte[] pkcs8 = PrivateKeys.toPkcs8(pem).getBytes(StandardCharsets.ISO_8859_1);
      return SslContextBuilder.forServer(
              new ByteArrayInputStream(chain), new ByteArrayInputStream(pkcs8))
          .build();
    } catch (IllegalArgumentException | IOException failure) {
      throw new IOException(
          certificate + " and " + key + " are not a PEM certificate and its unencrypted key",
          failure);
    }
  }

  /** A server's handler. A handshake's arithmetic is left to another thread than the world's. */
  public static SslHandler serverSide(SslContext context, Channel channel) {
    return context.newHandler(channel.alloc(), ForkJoinPool.commonPool());
  }

  /**
   * A client's handler. It checks the server's chain, and its name if one is given, only if asked
   * to.
   */
  static SslHandler client(Channel channel, InetSocketAddress server, Transport.Trust trust)
      throws IOException {
    String name = trust.hostName();
    SslContextBuilder context =
        SslContextBuilder.forClient()
            .endpointIdentificationAlgorithm(trust.verify() && name != null ? "HTTPS" : null);
    if (!trust.verify()) {
      context.trustManager(InsecureTrustManagerFactory.INSTANCE);
    }
    return context
        .build()
        .newHandler(
            channel.alloc(), name == null ? Addresses.host(server) : name, server.getPort());
  }
}
