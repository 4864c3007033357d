package org.lpc2jvm.server.internal.telnet;

/** Telnet's commands, and the numbers of its own options. */
final class Codes {
  static final int SE = 240;
  static final int NOP = 241;
  static final int DATA_MARK = 242;

  static final int ABORT_OUTPUT = 245;
  static final int ARE_YOU_THERE = 246;
  static final int GO_AHEAD = 249;
  static final int SB = 250;
  static final int WILL = 251;
  static final int WONT = 252;
  static final int DO = 253;
  static final int DONT = 254;
  static final int IAC = 255;

  static final int BINARY = 0;
  static final int ECHO = 1;
  static final int SUPPRESS_GO_AHEAD = 3;
  static final int TIMING_MARK = 6;
  static final int TERMINAL_TYPE = 24;
  static final int WINDOW_SIZE = 31;
  static final int LINE_MODE = 34;
  static final int ENVIRONMENT = 39;
  static final int CHARSET = 42;

  /** How a subnegotiation starts: with the client's value, or with a request for it. */
  static final int IS = 0;

  static final int SEND = 1;

  private Codes() {}

  static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }
}
