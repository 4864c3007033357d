package org.lpc2jvm.server.internal.telnet;

import java.util.BitSet;

/**
 * The options of one side of a connection. Counting the requests that await an answer tells a reply
 * from a new request, so that negotiation never loops.
 */
final class Options {
  private static final int COUNT = 256;

  private final Output output;
  private final int yes;
  private final int no;
  private final BitSet wanted = new BitSet();
  private final BitSet agreed = new BitSet();
  private final byte[] unanswered = new byte[COUNT];

  /** The server's own options take WILL and WONT, and the client's DO and DONT. */
  Options(Output output, int yes, int no) {
    this.output = output;
    this.yes = yes;
    this.no = no;
  }

  /** Whether both sides have said yes. */
  boolean isOn(int option) {
    return agreed.get(option);
  }

  void request(int option, boolean on) {
    if (wanted.get(option) != on) {
      unanswered[option] = (byte) Math.min(unanswered[option] + 1, Byte.MAX_VALUE);
      say(option, on);
    }
  }

  /** Takes the client's word on an option, and gives whether that has just turned it on. */
  boolean hear(int option, boolean on, boolean acceptable) {
    if (unanswered[option] > 0) {
      if (--unanswered[option] > 0) {
        return false;
      }
      wanted.set(option, on && wanted.get(option));
    } else if (on != wanted.get(option)) {
      say(option, on && acceptable);
    }
    boolean before = agreed.get(option);
    agreed.set(option, wanted.get(option));
    return agreed.get(option) && !before;
  }

  private void say(int option, boolean on) {
    wanted.set(option, on);
    if (!on) {
      agreed.clear(option);
    }
    output.write(Codes.bytes(Codes.IAC, on ? yes : no, option));
  }
}
