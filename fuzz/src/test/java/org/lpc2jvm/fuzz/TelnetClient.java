package org.lpc2jvm.fuzz;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.lpc2jvm.runtime.internal.user.Connection;
import org.lpc2jvm.runtime.internal.user.Port;
import org.lpc2jvm.runtime.internal.user.Ports;
import org.lpc2jvm.runtime.internal.user.Telnet;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.user.Users;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.server.internal.telnet.Output;
import org.lpc2jvm.server.internal.telnet.TelnetSession;

/** A player whose bytes go straight to the telnet layer, with no network between. */
final class TelnetClient implements Connection {
  private final Output output = new Output(bytes -> {}, () -> {});
  private final TelnetSession session;
  private final Port port;

  private TelnetClient(Machine machine) {
    session = new TelnetSession(machine, output, true);
    port = Ports.of(machine).all().get(0);
  }

  /** Logs on, sends the input in two pieces, and hangs up. Gives the lines that it made. */
  static List<LpcString> send(Machine machine, byte[] input) {
    // Logging on must not fail for want of time on a busy machine.
    machine.clock().pause();
    if (Driver.of(machine).master().object() == null) {
      Driver.of(machine).loader().vitalObjects().loadMaster();
    }
    TelnetClient client = new TelnetClient(machine);
    User user = Objects.requireNonNull(Users.of(machine).logOn(client));
    client.session.receive(user, Arrays.copyOf(input, input.length / 2));
    client.session.receive(user, Arrays.copyOfRange(input, input.length / 2, input.length));
    List<LpcString> lines = new ArrayList<>();
    while (user.hasInput()) {
      lines.add(user.takeInput());
    }
    Driver.of(machine).loader().destruct(user.body());
    return lines;
  }

  @Override
  public Port port() {
    return port;
  }

  @Override
  public InetSocketAddress remoteAddress() {
    return new InetSocketAddress(InetAddress.getLoopbackAddress(), 1);
  }

  @Override
  public void send(LpcString bytes) {
    session.sendText(bytes);
  }

  @Override
  public void flush() {
    output.flush();
  }

  @Override
  public void close() {
    output.stopCompressing();
  }

  @Override
  public Telnet telnet() {
    return session;
  }
}
