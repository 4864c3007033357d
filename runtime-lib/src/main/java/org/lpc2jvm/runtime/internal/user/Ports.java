package org.lpc2jvm.runtime.internal.user;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.lpc2jvm.runtime.internal.net.Traffic;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** The ports that a world's players connect to, and the traffic on them. */
public final class Ports {
  private static final WorldLocal<Ports> PORTS = new WorldLocal<>(Ports::new);

  private final Map<Integer, Port> byIndex = new TreeMap<>();
  private final Map<Integer, Traffic> trafficByIndex = new HashMap<>();
  private Consumer<Port> tlsReloader = port -> {};

  private Ports(Machine machine) {
    Port.allOf(machine.config()).forEach(this::update);
  }

  public static Ports of(Machine machine) {
    return PORTS.get(machine);
  }

  public List<Port> all() {
    return List.copyOf(byIndex.values());
  }

  /** Replaces the port that has the same index. */
  public void update(Port port) {
    byIndex.put(port.index(), port);
  }

  /** Names what reads a port's certificate again. Until the ports are open there is no need. */
  public void onTlsReload(Consumer<Port> reloader) {
    tlsReloader = reloader;
  }

  public void reloadTls(Port port) {
    tlsReloader.accept(port);
  }

  public Traffic traffic(Port port) {
    return trafficByIndex.computeIfAbsent(port.index(), index -> new Traffic());
  }

  /** The counts, with those of the world's sockets, as {@code network_stats} gives them. */
  public LpcMapping statistics(Traffic socketTraffic) {
    LpcMapping stats = new LpcMapping();
    socketTraffic.addTo(stats, "total");
    socketTraffic.addTo(stats, "sockets");
    for (Port port : byIndex.values()) {
      traffic(port).addTo(stats, "total");
      traffic(port).addTo(stats, "port " + port.number());
    }
    return stats;
  }
}
