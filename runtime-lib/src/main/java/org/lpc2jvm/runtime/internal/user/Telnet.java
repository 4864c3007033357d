package org.lpc2jvm.runtime.internal.user;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a mudlib can ask of a connection that speaks telnet. */
public interface Telnet {
  /** The protocols that ride on telnet, with their option numbers. */
  enum Protocol {
    MSDP(69),
    MSSP(70),
    MCCP2(86),
    MSP(90),
    MXP(91),
    ZMP(93),
    GMCP(201);

    private final int option;

    Protocol(int option) {
      this.option = option;
    }

    /** Null if the option is none of these. */
    public static @Nullable Protocol withOption(int number) {
      return Arrays.stream(values()).filter(each -> each.option == number).findAny().orElse(null);
    }

    public int option() {
      return option;
    }
  }

  /** Whether the client has agreed to a protocol. */
  boolean uses(Protocol protocol);

  void subnegotiate(Protocol protocol, byte[] payload);

  /** Whether the client shows what its player types. */
  void setLocalEcho(boolean on);

  void setCharacterMode(boolean on);

  /** Marks the end of a prompt, for clients that want that. */
  void endPrompt();

  void sendGoAhead();

  void sendNoOperation();

  /** Asks whether the client can name its terminal. */
  void negotiateTerminalType();

  /** Asks for the next name of the client's terminal. */
  void requestTerminalType();

  void requestWindowSize(boolean wanted);
}
