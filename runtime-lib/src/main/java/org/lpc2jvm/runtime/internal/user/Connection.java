package org.lpc2jvm.runtime.internal.user;

import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** The link to one player's client. It is used on the world's thread only. */
public interface Connection {
  Port port();

  InetSocketAddress remoteAddress();

  /** Queues text that is already in the client's encoding. */
  void send(LpcString bytes);

  /** Hands what is queued to the network now, not when the evaluation ends. */
  void flush();

  /** Sends what is queued, and hangs up. */
  void close();

  /** Null if the client does not speak telnet. */
  @Nullable Telnet telnet();
}
