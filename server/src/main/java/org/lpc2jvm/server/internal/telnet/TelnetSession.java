package org.lpc2jvm.server.internal.telnet;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.config.Settings;
import org.lpc2jvm.runtime.internal.user.Telnet;
import org.lpc2jvm.runtime.internal.user.Telnet.Protocol;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The telnet layer of one connection: what it offers, and how it answers the client. */
public final class TelnetSession implements Telnet {

  private static final int LINE_MODE_MODE = 1;
  private static final int EDIT_AND_TRAP_SIGNALS = 3;
  private static final int MODE_ACKNOWLEDGED = 4;
  private static final String CHARSET_REQUEST = "\1;UTF-8";

  private final Machine machine;
  private final Output output;
  private final boolean compressible;
  private final Options ours;
  private final Options theirs;
  private final TelnetDecoder decoder = new TelnetDecoder();
  private boolean negotiates;
  private boolean editsLines;
  private boolean characterMode;

  /** Handles what one user's client sends. */
  private final class Receiver implements TelnetDecoder.Events {
    private final User user;

    Receiver(User user) {
      this.user = user;
    }

    @Override
    public void onText(byte[] text) {
      user.type(text);
    }

    @Override
    public void onCommand(int command) {
      switch (command) {
        case Codes.ARE_YOU_THERE -> sendText(LpcString.of("\n[-Yes-] \n"));
        case Codes.ABORT_OUTPUT -> command(Codes.DATA_MARK);
        default -> {}
      }
    }

    @Override
    public void onNegotiation(int verb, int option) {
      negotiates = true;
      if (!user.isConnected()) {
        return;
      }
      if (verb == Codes.DO && option == Codes.TIMING_MARK) {
        // A client drops all output after an interrupt, until this answer.
        output.write(Codes.bytes(Codes.IAC, Codes.WILL, option));
      } else if (verb == Codes.DO || verb == Codes.DONT) {
        onOurOption(user, option, verb == Codes.DO);
      } else if (theirs.hear(option, verb == Codes.WILL, acceptsFromClient(option))) {
        onClientOption(user, option);
      }
    }

    @Override
    public void onSubnegotiation(int option, byte[] payload) {
      if (payload.length == 0 || !user.isConnected()) {
        return;
      }
      if (option != Codes.LINE_MODE) {
        new ClientReports(machine, user).deliver(option, payload);
      } else if (payload.length > 1
          && payload[0] == LINE_MODE_MODE
          && (payload[1] & MODE_ACKNOWLEDGED) == 0) {
        subnegotiate(
            option, Codes.bytes(LINE_MODE_MODE, EDIT_AND_TRAP_SIGNALS | MODE_ACKNOWLEDGED));
      }
    }
  }

  /** Starts a session by offering the client everything that the config allows. */
  public TelnetSession(Machine machine, Output output, boolean compressible) {
    this.machine = machine;
    this.output = output;
    this.compressible = compressible;
    ours = new Options(output, Codes.WILL, Codes.WONT);
    theirs = new Options(output, Codes.DO, Codes.DONT);
    theirs.request(Codes.TERMINAL_TYPE, true);
    theirs.request(Codes.WINDOW_SIZE, true);
    theirs.request(Codes.ENVIRONMENT, true);
    for (Protocol protocol : Protocol.values()) {
      sideOf(protocol).request(protocol.option(), isEnabled(protocol));
    }
    ours.request(Codes.CHARSET, speaksUtf8());
  }

  public void receive(User user, byte[] bytes) {
    decoder.decode(bytes, new Receiver(user));
  }

  /** Sends text with telnet's line endings, unless the client has asked for it as it is. */
  public void sendText(LpcString text) {
    output.writeEscaped(text, !ours.isOn(Codes.BINARY));
  }

  @Override
  public boolean uses(Protocol protocol) {
    return ours.isOn(protocol.option()) || theirs.isOn(protocol.option());
  }

  @Override
  public void subnegotiate(Protocol protocol, byte[] payload) {
    subnegotiate(protocol.option(), payload);
  }

  @Override
  public void setLocalEcho(boolean on) {
    ours.request(Codes.ECHO, !on);
  }

  @Override
  public void setCharacterMode(boolean on) {
    characterMode = on;
    if (editsLines) {
      theirs.request(Codes.LINE_MODE, !on);
    } else {
      ours.request(Codes.SUPPRESS_GO_AHEAD, on);
    }
  }

  @Override
  public void endPrompt() {
    if (negotiates && !ours.isOn(Codes.SUPPRESS_GO_AHEAD)) {
      sendGoAhead();
    }
  }

  @Override
  public void sendGoAhead() {
    command(Codes.GO_AHEAD);
  }

  @Override
  public void sendNoOperation() {
    command(Codes.NOP);
  }

  @Override
  public void negotiateTerminalType() {
    theirs.request(Codes.TERMINAL_TYPE, true);
  }

  @Override
  public void requestTerminalType() {
    subnegotiate(Codes.TERMINAL_TYPE, Codes.bytes(Codes.SEND));
  }

  @Override
  public void requestWindowSize(boolean wanted) {
    theirs.request(Codes.WINDOW_SIZE, wanted);
  }

  private void onOurOption(User user, int option, boolean on) {
    Protocol protocol = Protocol.withOption(option);
    if (!ours.hear(option, on, protocol == null ? offers(option) : isEnabled(protocol))) {
      if (protocol == Protocol.MCCP2 && !on) {
        output.stopCompressing();
      }
    } else if (protocol != null) {
      start(user, protocol);
    } else if (option == Codes.CHARSET) {
      subnegotiate(option, CHARSET_REQUEST.getBytes(StandardCharsets.US_ASCII));
    }
  }

  private void onClientOption(User user, int option) {
    if (option == Codes.TERMINAL_TYPE || option == Codes.ENVIRONMENT) {
      subnegotiate(option, Codes.bytes(Codes.SEND));
    } else if (option == Codes.LINE_MODE) {
      editsLines = true;
      subnegotiate(option, Codes.bytes(LINE_MODE_MODE, EDIT_AND_TRAP_SIGNALS));
    } else if (option == Protocol.MXP.option()) {
      start(user, Protocol.MXP);
    }
  }

  private void start(User user, Protocol protocol) {
    switch (protocol) {
      case MCCP2 -> {
        subnegotiate(protocol, new byte[0]);
        output.startCompressing();
      }
      case MSSP -> subnegotiate(protocol, ServerStatus.report(machine));
      case ZMP -> {}
      default -> user.apply(protocol.name().toLowerCase(Locale.ROOT) + "_enable");
    }
  }

  /** Without go-aheads a client that does not edit its own lines would send each key. */
  private boolean offers(int option) {
    return option == Codes.BINARY
        || (option == Codes.CHARSET && speaksUtf8())
        || (option == Codes.SUPPRESS_GO_AHEAD && (editsLines || characterMode));
  }

  private boolean acceptsFromClient(int option) {
    return switch (option) {
      case Codes.BINARY,
          Codes.SUPPRESS_GO_AHEAD,
          Codes.TERMINAL_TYPE,
          Codes.WINDOW_SIZE,
          Codes.LINE_MODE,
          Codes.ENVIRONMENT ->
          true;
      default -> option == Protocol.MXP.option() && isEnabled(Protocol.MXP);
    };
  }

  private boolean isEnabled(Protocol protocol) {
    Settings settings = machine.settings();
    return switch (protocol) {
      case MCCP2 -> compressible;
      case GMCP -> settings.isOn(Setting.ENABLE_GMCP);
      case MSDP -> settings.isOn(Setting.ENABLE_MSDP);
      case MSP -> settings.isOn(Setting.ENABLE_MSP);
      case MSSP -> settings.isOn(Setting.ENABLE_MSSP);
      case MXP -> settings.isOn(Setting.ENABLE_MXP);
      case ZMP -> settings.isOn(Setting.ENABLE_ZMP);
    };
  }

  private Options sideOf(Protocol protocol) {
    return protocol == Protocol.MXP ? theirs : ours;
  }

  private boolean speaksUtf8() {
    return !machine.config().has(Quirk.BYTE_STRINGS);
  }

  private void command(int command) {
    output.write(Codes.bytes(Codes.IAC, command));
  }

  private void subnegotiate(int option, byte[] payload) {
    output.write(Codes.bytes(Codes.IAC, Codes.SB, option));
    output.writeEscaped(LpcString.wrap(payload), false);
    command(Codes.SE);
  }
}
