package org.lpc2jvm.runtime.internal.user;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The ports that a world's players connect to, and the traffic on them and on its sockets. */
public final class Ports {
  private final Map<Integer, Port> byIndex = new TreeMap<>();
  private final Map<Integer, Traffic> trafficByIndex = new HashMap<>();
  private final Traffic socketTraffic = new Traffic();
  private Consumer<Port> tlsReloader = port -> {};

  /** Counts of what has gone in and out. */
  public static final class Traffic {
    private long packetsIn;
    private long bytesIn;
    private long packetsOut;
    private long bytesOut;

    public void received(int bytes) {
      packetsIn++;
      bytesIn += bytes;
    }

    public void sent(int bytes) {
      packetsOut++;
      bytesOut += bytes;
    }

    private void addTo(LpcMapping stats, String suffix) {
      add(stats, "incoming packets " + suffix, packetsIn);
      add(stats, "incoming volume " + suffix, bytesIn);
      add(stats, "outgoing packets " + suffix, packetsOut);
      add(stats, "outgoing volume " + suffix, bytesOut);
    }

    private static void add(LpcMapping stats, String key, long count) {
      stats.with(key, Values.asLong(stats.field(key)) + count);
    }
  }

  private Ports(Machine machine) {
    Port.allOf(machine.config()).forEach(this::update);
  }

  public static Ports of(Machine machine) {
    return machine.service(Ports.class, Ports::new);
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

  public Traffic socketTraffic() {
    return socketTraffic;
  }

  /** The counts, as {@code network_stats} gives them. */
  public LpcMapping statistics() {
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
