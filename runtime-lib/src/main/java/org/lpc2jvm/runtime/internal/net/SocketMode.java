package org.lpc2jvm.runtime.internal.net;

import org.jspecify.annotations.Nullable;

/** What a socket carries, in the order of the numbers that {@code socket_create} takes. */
public enum SocketMode {
  MUD,
  STREAM,
  DATAGRAM,
  STREAM_BINARY,
  DATAGRAM_BINARY,
  STREAM_TLS,
  STREAM_TLS_BINARY;

  public static @Nullable SocketMode numbered(long number) {
    return number >= 0 && number < values().length ? values()[(int) number] : null;
  }

  boolean isDatagram() {
    return this == DATAGRAM || this == DATAGRAM_BINARY;
  }

  boolean isBinary() {
    return this == STREAM_BINARY || this == DATAGRAM_BINARY || this == STREAM_TLS_BINARY;
  }

  boolean isTls() {
    return this == STREAM_TLS || this == STREAM_TLS_BINARY;
  }

  /** The name that {@code socket_status} shows, which tells binary from text only with TLS. */
  String statusName() {
    return isTls() ? name() : name().replace("_BINARY", "");
  }
}
