package org.lpc2jvm.runtime.internal.net;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * The network under LPC's sockets. The server module provides it through {@link
 * java.util.ServiceLoader}. Everything here is called on the world's thread, and so is each {@link
 * Events} method, until the endpoint is closed.
 */
public interface Transport {
  Stream openStream(Machine machine, Events events);

  Datagrams openDatagrams(Machine machine, Events events);

  /** What can happen to an endpoint. */
  interface Events {
    /** A listening endpoint has a connection to accept. */
    void onCaller();

    /** The connection is made, its TLS handshake done. */
    void onConnected();

    /** A stream that asked its writer to wait has room again. */
    void onWritable();

    void onData(byte[] bytes);

    void onDatagram(byte[] bytes, InetSocketAddress sender);

    /** The connection ended, or could not be made. */
    void onClosed();
  }

  /** One end of some traffic. */
  interface Endpoint {
    void bind(InetSocketAddress address) throws IOException;

    @Nullable InetSocketAddress localAddress();

    /** Sends what is still queued, and releases the endpoint. */
    void close();
  }

  /** A TCP endpoint. */
  interface Stream extends Endpoint {
    void listen(@Nullable Identity tls) throws IOException;

    /** The connection that has waited longest, not yet reading; null if there is none. */
    @Nullable Stream accept();

    /** Starts an accepted connection. */
    void start(Events events);

    void connect(InetSocketAddress address, @Nullable Trust tls) throws IOException;

    @Nullable InetSocketAddress remoteAddress();

    /** Queues bytes. False if the writer must now wait for {@link Events#onWritable}. */
    boolean write(byte[] bytes);
  }

  /** A UDP endpoint. */
  interface Datagrams extends Endpoint {
    void send(byte[] bytes, InetSocketAddress address) throws IOException;
  }

  /** The PEM files with which a TLS server proves who it is. */
  record Identity(Path certificate, Path key) {}

  /** What a TLS client expects of its server. */
  record Trust(boolean verify, @Nullable String hostName) {}
}
