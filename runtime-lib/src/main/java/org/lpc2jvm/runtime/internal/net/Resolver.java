package org.lpc2jvm.runtime.internal.net;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Scheduler;
import org.lpc2jvm.runtime.internal.world.Worker;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** Looks up names on other threads, and answers on the world's. */
public final class Resolver {
  private static final WorldLocal<Resolver> RESOLVER = new WorldLocal<>(Resolver::new);

  private static final int THREADS = 4;
  private static final int MAX_WAITING = 1000;
  private static final int IDLE_SECONDS = 30;

  private final Config config;
  private final Scheduler scheduler;
  private final ThreadPoolExecutor threads;
  private long nextKey;

  private Resolver(Machine machine) {
    config = machine.config();
    scheduler = Driver.of(machine).scheduler();
    threads =
        new ThreadPoolExecutor(
            THREADS,
            THREADS,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MAX_WAITING),
            task -> Worker.daemon("lpc2jvm-resolver", task));
    threads.allowCoreThreadTimeOut(true);
    scheduler.onShutdown(threads::shutdownNow);
  }

  public static Resolver of(Machine machine) {
    return RESOLVER.get(machine);
  }

  /** A number that tells one look-up from the others. */
  public long newKey() {
    return nextKey++;
  }

  /** Finds a host's address, and answers null if it has none. */
  public void findAddress(String name, Consumer<@Nullable String> answer) {
    InetAddress known =
        name.equalsIgnoreCase("localhost")
            ? InetAddress.getLoopbackAddress()
            : Addresses.parseHost(name);
    if (known != null || name.isEmpty() || config.isOffline()) {
      scheduler.post(() -> answer.accept(known == null ? null : known.getHostAddress()));
    } else {
      inBackground(() -> addressOf(name), answer);
    }
  }

  /** Finds the name that belongs to an address. The answer may never come, or be null. */
  public void findName(InetAddress address, Consumer<@Nullable String> answer) {
    if (!address.isLoopbackAddress() && !config.isOffline()) {
      inBackground(address::getCanonicalHostName, answer);
    }
  }

  private void inBackground(Supplier<@Nullable String> lookUp, Consumer<@Nullable String> answer) {
    if (threads.getQueue().remainingCapacity() == 0 || threads.isShutdown()) {
      scheduler.post(() -> answer.accept(null));
      return;
    }
    Runnable release = scheduler.hold();
    threads.execute(
        () -> {
          String found = lookUp.get();
          scheduler.post(() -> answer.accept(found));
          release.run();
        });
  }

  /** Mudlibs parse addresses as four numbers, so IPv4 is preferred. */
  private static @Nullable String addressOf(String name) {
    try {
      InetAddress[] all = InetAddress.getAllByName(name);
      return Arrays.stream(all)
          .filter(Inet4Address.class::isInstance)
          .findFirst()
          .orElse(all[0])
          .getHostAddress();
    } catch (UnknownHostException unknown) {
      return null;
    }
  }
}
