package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletionStage;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** A mud's client on loopback. Its strings hold the bytes of the wire, one to a char. */
final class Client implements Closeable {
  private static final int PATIENCE_MILLIS = 30_000;

  private final Sender sender;
  private final Closeable link;
  private InputStream in;
  private boolean open = true;

  private interface Sender {
    void send(byte[] bytes) throws IOException;
  }

  /** Copies a websocket's frames into a pipe. */
  private record Frames(Pipe.SinkChannel sink) implements WebSocket.Listener {
    @Override
    public @Nullable CompletionStage<?> onBinary(WebSocket socket, ByteBuffer data, boolean last) {
      try {
        sink.write(data);
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
      socket.request(1);
      return null;
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
      try {
        sink.close();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
      return null;
    }
  }

  private Client(InputStream in, Sender sender, Closeable link) {
    this.in = in;
    this.sender = sender;
    this.link = link;
  }

  static Client plain(int port) throws IOException {
    return over(new Socket(InetAddress.getLoopbackAddress(), port));
  }

  static Client tls(int port) throws Exception {
    return over(
        Certificate.shared()
            .trust()
            .getSocketFactory()
            .createSocket(InetAddress.getLoopbackAddress(), port));
  }

  /** The subprotocol {@code ascii} sends text frames, and the others binary ones. */
  static Client webSocket(String scheme, int port, String subprotocol) throws Exception {
    Pipe pipe = Pipe.open();
    WebSocket socket =
        http()
            .newWebSocketBuilder()
            .subprotocols(subprotocol)
            .buildAsync(URI.create(scheme + "://127.0.0.1:" + port + "/"), new Frames(pipe.sink()))
            .join();
    Sender sender =
        subprotocol.equals("ascii")
            ? bytes -> socket.sendText(new String(bytes, StandardCharsets.UTF_8), true).join()
            : bytes -> socket.sendBinary(ByteBuffer.wrap(bytes), true).join();
    return new Client(Channels.newInputStream(pipe.source()), sender, socket::abort);
  }

  static HttpClient http() throws Exception {
    return HttpClient.newBuilder()
        .proxy(HttpClient.Builder.NO_PROXY)
        .sslContext(Certificate.shared().trust())
        .build();
  }

  /** Text as its bytes in an encoding. */
  static String wire(String text, String encoding) {
    return new String(text.getBytes(Charset.forName(encoding)), StandardCharsets.ISO_8859_1);
  }

  Client send(String bytes) throws IOException {
    sender.send(bytes.getBytes(StandardCharsets.ISO_8859_1));
    return this;
  }

  Client type(String line) throws IOException {
    return send(line + "\r\n");
  }

  /** What arrives up to and with {@code end}. */
  String until(String end) throws IOException {
    StringBuilder received = new StringBuilder();
    while (received.indexOf(end, Math.max(0, received.length() - end.length())) < 0) {
      int next;
      try {
        next = in.read();
      } catch (SocketTimeoutException silence) {
        next = -1;
      }
      assertTrue(next >= 0, () -> "never saw '" + end + "' in: " + received);
      received.append((char) next);
    }
    return received.toString();
  }

  /** What a command prints before the next prompt. */
  String command(String line) throws IOException {
    String output = type(line).until("> ");
    return output.substring(0, output.length() - 2);
  }

  /** The value of an expression, as a user of the probe mud. */
  String evaluate(String expression) throws IOException {
    type("= " + expression).until("= ");
    String value = until("\n").stripTrailing();
    until("> ");
    return value;
  }

  /** What arrives until the mud hangs up. */
  String rest() throws IOException {
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    open = false;
    try {
      in.transferTo(received);
    } catch (SocketException reset) {
      // A mud that drops a client need not be polite about it.
    }
    return received.toString(StandardCharsets.ISO_8859_1);
  }

  /** Reads what follows as a zlib stream. */
  void inflate() {
    in = new InflaterInputStream(in);
  }

  boolean isOpen() {
    return open;
  }

  @Override
  public void close() throws IOException {
    open = false;
    link.close();
  }

  private static Client over(Socket socket) throws IOException {
    socket.setSoTimeout(PATIENCE_MILLIS);
    socket.setTcpNoDelay(true);
    return new Client(socket.getInputStream(), socket.getOutputStream()::write, socket);
  }
}
