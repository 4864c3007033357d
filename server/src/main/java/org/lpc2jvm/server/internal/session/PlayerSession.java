package org.lpc2jvm.server.internal.session;

import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler.HandshakeComplete;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.net.ValueFrames;
import org.lpc2jvm.runtime.internal.user.CommandLine;
import org.lpc2jvm.runtime.internal.user.Connection;
import org.lpc2jvm.runtime.internal.user.Port;
import org.lpc2jvm.runtime.internal.user.Ports;
import org.lpc2jvm.runtime.internal.user.Telnet;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.user.Users;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.server.internal.net.Link;
import org.lpc2jvm.server.internal.telnet.Output;
import org.lpc2jvm.server.internal.telnet.TelnetSession;
import org.lpc2jvm.server.internal.web.WebSockets;

/**
 * One player's connection. It runs one line for each turn that it gets, so that a flood delays
 * others by one command, and takes no turn while its client is behind in reading.
 */
final class PlayerSession implements Connection, Link.Listener {
  /** A client that leaves this much unread is dropped. */
  private static final int MAX_BACKLOG = 4 << 20;

  private static final long MAX_HOLD_NANOS = 5_000_000;
  private static final String PROCESS_INPUT = "process_input";

  private final Machine machine;
  private final Link link;
  private final Port port;
  private final Output output;
  private final ValueFrames frames;
  private InetSocketAddress address;
  private @Nullable TelnetSession telnet;
  private @Nullable User user;
  private long flushedAt;
  private int unconsumed;
  private boolean hasTurn;
  private boolean ended;

  PlayerSession(
      Machine machine, PlayerSessions sessions, Link link, Port port, InetSocketAddress address) {
    this.machine = machine;
    this.link = link;
    this.port = port;
    this.address = address;
    output = new Output(this::transmit, () -> sessions.flushSoon(this));
    frames = new ValueFrames(machine);
  }

  @Override
  public void onOpen(@Nullable HandshakeComplete upgrade) {
    if (upgrade != null) {
      address = WebSockets.clientAddress(upgrade, address);
    }
    if (upgrade == null ? port.kind() == Port.Kind.TELNET : WebSockets.carriesTelnet(upgrade)) {
      telnet = new TelnetSession(machine, output, upgrade == null);
    }
    user = Users.of(machine).logOn(this);
    flush();
  }

  @Override
  public void onBytes(byte[] bytes) {
    User player = user;
    if (player == null) {
      return;
    }
    Ports.of(machine).traffic(port).received(bytes.length);
    unconsumed += bytes.length;
    machine.attempt(() -> receive(player, bytes));
    if (!hasTurn) {
      takeTurn();
    }
  }

  @Override
  public void onDrained() {
    if (!hasTurn) {
      takeTurn();
    }
  }

  @Override
  public void onEnd() {
    ended = true;
    onDrained();
  }

  @Override
  public Port port() {
    return port;
  }

  @Override
  public InetSocketAddress remoteAddress() {
    return address;
  }

  @Override
  public void send(LpcString bytes) {
    if (telnet == null) {
      output.write(bytes.toBytes());
    } else {
      telnet.sendText(bytes);
    }
  }

  @Override
  public void flush() {
    flushedAt = System.nanoTime();
    output.flush();
  }

  @Override
  public void close() {
    output.stopCompressing();
    user = null;
    link.close();
  }

  @Override
  public @Nullable Telnet telnet() {
    return telnet;
  }

  /** Lines that were typed ahead share a packet, since each one sent is a system call. */
  void flushUnlessBusy() {
    if (!hasTurn || System.nanoTime() - flushedAt > MAX_HOLD_NANOS) {
      flush();
    }
  }

  private void receive(User player, byte[] bytes) {
    if (telnet != null) {
      telnet.receive(player, bytes);
    } else if (port.kind() == Port.Kind.BINARY) {
      process(player, LpcBuffer.wrap(bytes));
    } else if (port.kind() != Port.Kind.MUD) {
      player.type(bytes);
    } else if (!frames.decode(bytes, value -> process(player, value))) {
      player.disconnect();
    }
  }

  private void takeTurn() {
    hasTurn = false;
    User player = user;
    if (player == null || link.isCongested()) {
      return;
    }
    if (player.hasInput()) {
      machine.clock().restart();
      if (port.kind() == Port.Kind.ASCII) {
        process(player, player.takeInput());
      } else {
        new CommandLine(machine, player).runNext();
      }
    }
    hasTurn = player.hasInput();
    flushUnlessBusy();
    if (hasTurn) {
      Driver.of(machine).scheduler().post(this::takeTurn);
    } else if (ended) {
      player.disconnect();
    } else {
      link.consumed(unconsumed);
      unconsumed = 0;
    }
  }

  private void process(User player, Object input) {
    if (player.isConnected()) {
      machine.setPlayer(player.body());
      Driver.of(machine).players().setInteractive(player.body());
      player.apply(PROCESS_INPUT, input);
    }
  }

  private void transmit(byte[] bytes) {
    if (link.backlog() > MAX_BACKLOG) {
      link.abort();
    } else if (!ended) {
      Ports.of(machine).traffic(port).sent(bytes.length);
      link.write(bytes);
    }
  }
}
