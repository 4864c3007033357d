package org.lpc2jvm.server.internal.telnet;

import java.util.Arrays;
import org.lpc2jvm.runtime.internal.value.StringMaker;

/**
 * Parts a client's stream into text, commands, negotiations and subnegotiations, however it is cut
 * up.
 */
final class TelnetDecoder {
  /** A longer subnegotiation is dropped. */
  private static final int MAX_SUBNEGOTIATION = 16 * 1024;

  private StringMaker gathered = new StringMaker(Integer.MAX_VALUE);
  private State state = State.TEXT;
  private int verb;

  /** What a stream holds, in order. */
  interface Events {
    void onText(byte[] text);

    void onCommand(int command);

    void onNegotiation(int verb, int option);

    void onSubnegotiation(int option, byte[] payload);
  }

  private enum State {
    TEXT,
    COMMAND,
    OPTION,
    PAYLOAD,
    PAYLOAD_COMMAND
  }

  void decode(byte[] bytes, Events events) {
    for (byte each : bytes) {
      int value = each & 0xFF;
      state =
          switch (state) {
            case TEXT -> value == Codes.IAC ? State.COMMAND : gather(value, State.TEXT);
            case COMMAND -> value == Codes.IAC ? gather(value, State.TEXT) : command(value, events);
            case OPTION -> negotiation(value, events);
            case PAYLOAD ->
                value == Codes.IAC ? State.PAYLOAD_COMMAND : gather(value, State.PAYLOAD);
            case PAYLOAD_COMMAND ->
                value == Codes.IAC ? gather(value, State.PAYLOAD) : endPayload(value, events);
          };
    }
    if (state == State.TEXT || state == State.COMMAND) {
      endText(events);
    }
  }

  private State gather(int value, State next) {
    if (next == State.TEXT || gathered.length() <= MAX_SUBNEGOTIATION) {
      gathered.addByte(value);
    }
    return next;
  }

  private State command(int command, Events events) {
    endText(events);
    if (command == Codes.SB) {
      return State.PAYLOAD;
    }
    if (command >= Codes.WILL) {
      verb = command;
      return State.OPTION;
    }
    events.onCommand(command);
    return State.TEXT;
  }

  private State negotiation(int option, Events events) {
    events.onNegotiation(verb, option);
    return State.TEXT;
  }

  private State endPayload(int command, Events events) {
    byte[] whole = take();
    if (whole.length > 0 && whole.length <= MAX_SUBNEGOTIATION) {
      events.onSubnegotiation(whole[0] & 0xFF, Arrays.copyOfRange(whole, 1, whole.length));
    }
    return command == Codes.SE ? State.TEXT : command(command, events);
  }

  private void endText(Events events) {
    if (gathered.length() > 0) {
      events.onText(take());
    }
  }

  private byte[] take() {
    byte[] bytes = gathered.build().toBytes();
    gathered = new StringMaker(Integer.MAX_VALUE);
    return bytes;
  }
}
