package org.lpc2jvm.runtime.internal.net;

/** What the socket efuns return, with the numbers of {@code socket_err.h}. */
public enum SocketResult {
  SUCCESS(1, ""),
  SOCKET(-1, "Problem creating socket"),
  SET_OPTION(-2, "Problem with setsockopt"),
  NON_BLOCKING(-3, "Problem setting non-blocking mode"),
  NO_SOCKETS(-4, "No more available efun sockets"),
  OUT_OF_RANGE(-5, "Descriptor out of range"),
  CLOSED(-6, "Socket is closed"),
  SECURITY(-7, "Security violation attempted"),
  IS_BOUND(-8, "Socket is already bound"),
  ADDRESS_IN_USE(-9, "Address already in use"),
  BIND(-10, "Problem with bind"),
  GET_NAME(-11, "Problem with getsockname"),
  BAD_MODE(-12, "Socket mode not supported"),
  NO_ADDRESS(-13, "Socket not bound to an address"),
  IS_CONNECTED(-14, "Socket is already connected"),
  LISTEN(-15, "Problem with listen"),
  NOT_LISTENING(-16, "Socket not listening"),
  WOULD_BLOCK(-17, "Operation would block"),
  INTERRUPTED(-18, "Interrupted system call"),
  ACCEPT(-19, "Problem with accept"),
  IS_LISTENING(-20, "Socket is listening"),
  BAD_ADDRESS(-21, "Problem with address format"),
  ALREADY(-22, "Operation already in progress"),
  REFUSED(-23, "Connection refused"),
  CONNECT(-24, "Problem with connect"),
  NOT_CONNECTED(-25, "Socket not connected"),
  BAD_TYPE(-26, "Object type not supported"),
  SEND_TO(-27, "Problem with sendto"),
  SEND(-28, "Problem with send"),
  CALLBACK(-29, "Wait for callback"),
  RELEASED(-30, "Socket already released"),
  NOT_RELEASED(-31, "Socket not released"),
  BAD_DATA(-32, "Data nested too deeply");

  private final int code;
  private final String message;

  SocketResult(int code, String message) {
    this.code = code;
    this.message = message;
  }

  /** What {@code socket_error} says of a number. */
  public static String describe(long code) {
    for (SocketResult result : values()) {
      if (result.code == code && result != SUCCESS) {
        return result.message;
      }
    }
    return "socket_error: invalid error number";
  }

  public int code() {
    return code;
  }
}
