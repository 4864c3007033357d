package org.lpc2jvm.server.internal.net;

import java.util.stream.Stream;
import org.lpc2jvm.runtime.internal.net.Transport;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Carries LPC's sockets. */
public final class NettyTransport implements Transport {
  @Override
  public Stream openStream(Machine machine, Events events) {
    return new StreamEndpoint(Network.of(machine), events);
  }

  @Override
  public Datagrams openDatagrams(Machine machine, Events events) {
    return new DatagramEndpoint(Network.of(machine), events);
  }
}
