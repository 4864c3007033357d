package org.lpc2jvm.runtime.internal.net;

import org.lpc2jvm.runtime.internal.value.LpcError;

/** The options of a TLS socket, in the order of their numbers, which start at 1. */
public enum SocketOption {
  VERIFY_PEER,
  HOST_NAME,
  CERTIFICATE,
  KEY;

  public static SocketOption numbered(long number) {
    if (number < 1 || number > values().length) {
      throw new LpcError("Unknown socket option: " + number + "\n");
    }
    return values()[(int) number - 1];
  }
}
