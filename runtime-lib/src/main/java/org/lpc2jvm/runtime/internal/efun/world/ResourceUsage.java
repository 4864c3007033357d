package org.lpc2jvm.runtime.internal.efun.world;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/**
 * What {@code rusage} gives. Some mudlibs ask before and after every command, and reading it from
 * Linux is slow, so a reading serves for the tick that Linux counts processor time in.
 */
final class ResourceUsage {
  private static final WorldLocal<ResourceUsage> USAGE =
      new WorldLocal<>(machine -> new ResourceUsage());

  /** Linux counts a process's times in hundredths of a second. */
  private static final long MILLIS_PER_TICK = 10;

  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");
  private static final String KEYS =
      "utime stime maxrss ixrss idrss isrss minflt majflt nswap inblock oublock msgsnd msgrcv"
          + " nsignals nvcsw nivcsw";

  private final LpcMapping usage = new LpcMapping();
  private long readAt;

  private ResourceUsage() {
    for (String key : KEYS.split(" ", -1)) {
      usage.with(key, Values.ZERO);
    }
    read();
  }

  static LpcMapping of(Machine machine) {
    ResourceUsage known = USAGE.get(machine);
    if (System.nanoTime() - known.readAt >= TimeUnit.MILLISECONDS.toNanos(MILLIS_PER_TICK)) {
      known.read();
    }
    return known.usage.copy();
  }

  private void read() {
    try {
      String stat = Files.readString(Path.of("/proc/self/stat"), StandardCharsets.ISO_8859_1);
      String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
      Matcher peak =
          PEAK.matcher(Files.readString(Path.of("/proc/self/status"), StandardCharsets.ISO_8859_1));
      usage
          .with("minflt", Long.parseLong(fields[7]))
          .with("majflt", Long.parseLong(fields[9]))
          .with("utime", Long.parseLong(fields[11]) * MILLIS_PER_TICK)
          .with("stime", Long.parseLong(fields[12]) * MILLIS_PER_TICK)
          .with("maxrss", peak.find() ? Long.parseLong(peak.group(1)) : 0L);
    } catch (IOException notLinux) {
      Optional<Duration> total = ProcessHandle.current().info().totalCpuDuration();
      usage.with("utime", total.orElse(Duration.ZERO).toMillis());
    }
    readAt = System.nanoTime();
  }
}
