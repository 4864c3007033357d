package org.lpc2jvm.server.internal.session;

import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import org.lpc2jvm.runtime.internal.user.Port;
import org.lpc2jvm.runtime.internal.user.Users;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Scheduler;
import org.lpc2jvm.server.internal.net.Link;

/**
 * Starts a session for each link that opens, and sends all their output after each burst of work.
 */
public final class PlayerSessions {
  private final Machine machine;
  private final Scheduler scheduler;
  private final Queue<PlayerSession> unflushed = new ArrayDeque<>();

  public PlayerSessions(Machine machine) {
    this.machine = machine;
    scheduler = Driver.of(machine).scheduler();
    scheduler.onShutdown(() -> Users.of(machine).all().forEach(user -> user.connection().flush()));
  }

  /** What will hear from a new link. */
  public Link.Listener listenerFor(Link link, Port port) {
    return new PlayerSession(
        machine,
        this,
        link,
        port,
        Objects.requireNonNullElse(link.remoteAddress(), new InetSocketAddress(0)));
  }

  void flushSoon(PlayerSession session) {
    if (unflushed.isEmpty()) {
      scheduler.post(this::flush);
    }
    unflushed.add(session);
  }

  private void flush() {
    while (!unflushed.isEmpty()) {
      unflushed.remove().flushUnlessBusy();
    }
  }
}
