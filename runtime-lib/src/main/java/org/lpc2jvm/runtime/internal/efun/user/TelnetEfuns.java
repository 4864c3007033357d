package org.lpc2jvm.runtime.internal.efun.user;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.user.Telnet;
import org.lpc2jvm.runtime.internal.user.Telnet.Protocol;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Telnet's commands and the protocols that ride on it. On other connections these do nothing. */
public final class TelnetEfuns implements EfunPackage {
  private static final int MSDP_VARIABLE = 1;
  private static final int MSDP_VALUE = 2;

  @Efun(
      value = "int has_gmcp(object user = this_object())",
      doc = "Whether a user's client has agreed to GMCP.")
  public static boolean hasGmcp(LpcObject user) {
    return uses(user, Protocol.GMCP);
  }

  @Efun(
      value = "int has_msdp(object user = this_object())",
      doc = "Whether a user's client has agreed to MSDP.")
  public static boolean hasMsdp(LpcObject user) {
    return uses(user, Protocol.MSDP);
  }

  @Efun(
      value = "int has_msp(object user = this_object())",
      doc = "Whether a user's client has agreed to MSP.")
  public static boolean hasMsp(LpcObject user) {
    return uses(user, Protocol.MSP);
  }

  @Efun(
      value = "int has_mxp(object user = this_object())",
      doc = "Whether a user's client has agreed to MXP.")
  public static boolean hasMxp(LpcObject user) {
    return uses(user, Protocol.MXP);
  }

  @Efun(
      value = "int has_zmp(object user = this_object())",
      doc = "Whether a user's client has agreed to ZMP.")
  public static boolean hasZmp(LpcObject user) {
    return uses(user, Protocol.ZMP);
  }

  @Efun(
      value = "int compressedp(object user)",
      doc = "Whether a user's output is compressed with MCCP2.",
      in = "compress")
  public static boolean compressedp(LpcObject user) {
    return uses(user, Protocol.MCCP2);
  }

  @Efun(
      value = "void send_gmcp(string message)",
      doc = "Sends a GMCP message, a package name and then JSON, to this object's client.")
  public static void sendGmcp(Machine machine, LpcString message) {
    User user = User.of(machine.current());
    if (user != null) {
      onOwn(machine, telnet -> telnet.subnegotiate(Protocol.GMCP, user.encode(message)));
    }
  }

  @Efun(
      value = "void send_msdp_variable(string name, string|float|int|buffer value)",
      doc = "Sends an MSDP variable to this object's client.")
  public static void sendMsdpVariable(Machine machine, LpcString name, Object value) {
    LpcString text =
        value instanceof LpcBuffer buffer
            ? LpcString.wrap(buffer.toBytes())
            : MessageEfuns.asText(value);
    byte[] payload =
        machine
            .newString()
            .addByte(MSDP_VARIABLE)
            .add(name)
            .addByte(MSDP_VALUE)
            .add(text)
            .build()
            .toBytes();
    onOwn(machine, telnet -> telnet.subnegotiate(Protocol.MSDP, payload));
  }

  @Efun(
      value = "void send_zmp(string command, string* arguments)",
      doc = "Sends a ZMP command to the client of `this_player()`.")
  public static void sendZmp(Machine machine, LpcString command, LpcArray arguments) {
    StringMaker payload = machine.newString().add(command).addByte(0);
    for (Object argument : arguments) {
      if (argument instanceof LpcString text) {
        payload.add(text).addByte(0);
      }
    }
    on(machine.player(), telnet -> telnet.subnegotiate(Protocol.ZMP, payload.build().toBytes()));
  }

  @Efun(
      value = "void telnet_msp_oob(string message)",
      doc = "Sends an MSP trigger out of band to this object's client, if it has agreed to MSP.")
  public static void telnetMspOob(Machine machine, LpcString message) {
    if (uses(machine.current(), Protocol.MSP)) {
      onOwn(machine, telnet -> telnet.subnegotiate(Protocol.MSP, message.toBytes()));
    }
  }

  @Efun(value = "void act_mxp()", doc = "Tells this object's client to start reading MXP.")
  public static void actMxp(Machine machine) {
    onOwn(machine, telnet -> telnet.subnegotiate(Protocol.MXP, new byte[0]));
  }

  @Efun(
      value = "void telnet_ga()",
      doc = "Sends telnet's go-ahead, which ends a prompt, to this object's client.")
  public static void telnetGa(Machine machine) {
    onOwn(machine, Telnet::sendGoAhead);
  }

  @Efun(
      value = "void telnet_nop()",
      doc = "Sends telnet's no-operation, which keeps a link alive, to this object's client.")
  public static void telnetNop(Machine machine) {
    onOwn(machine, Telnet::sendNoOperation);
  }

  @Efun(
      value = "void start_request_term_type()",
      doc = "Asks the client of `this_player()` whether it can name its terminal.")
  public static void startRequestTermType(Machine machine) {
    on(machine.player(), Telnet::negotiateTerminalType);
  }

  @Efun(
      value = "void request_term_type()",
      doc =
          "Asks this object's client for the next name of its terminal, which goes to"
              + " `terminal_type`.")
  public static void requestTermType(Machine machine) {
    onOwn(machine, Telnet::requestTerminalType);
  }

  @Efun(
      value = "void request_term_size(int wanted = 1)",
      doc = "Asks this object's client to report its size to `window_size`, or with 0 to stop.")
  public static void requestTermSize(Machine machine, long wanted) {
    onOwn(machine, telnet -> telnet.requestWindowSize(wanted != 0));
  }

  private static boolean uses(LpcObject object, Protocol protocol) {
    User user = User.of(object);
    return user != null && user.uses(protocol);
  }

  private static void onOwn(Machine machine, Consumer<Telnet> action) {
    on(machine.current(), action);
  }

  private static void on(@Nullable LpcObject object, Consumer<Telnet> action) {
    User user = User.of(object);
    Telnet telnet = user == null || !user.isConnected() ? null : user.connection().telnet();
    if (telnet != null) {
      action.accept(telnet);
    }
  }
}
