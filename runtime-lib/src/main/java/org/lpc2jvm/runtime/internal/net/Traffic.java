package org.lpc2jvm.runtime.internal.net;

import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.Values;

/** Counts of what has gone in and out. */
public final class Traffic {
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

  /** Adds these counts to those that {@code network_stats} has under a suffix. */
  public void addTo(LpcMapping stats, String suffix) {
    add(stats, "incoming packets " + suffix, packetsIn);
    add(stats, "incoming volume " + suffix, bytesIn);
    add(stats, "outgoing packets " + suffix, packetsOut);
    add(stats, "outgoing volume " + suffix, bytesOut);
  }

  private static void add(LpcMapping stats, String key, long count) {
    stats.with(key, Values.asLong(stats.field(key)) + count);
  }
}
