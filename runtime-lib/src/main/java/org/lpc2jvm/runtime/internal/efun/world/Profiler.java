package org.lpc2jvm.runtime.internal.efun.world;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Scheduler;
import org.lpc2jvm.runtime.internal.world.Worker;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** Samples the LPC functions on a world's stack, and gives them as Chrome trace events. */
public final class Profiler {
  private static final WorldLocal<Profiler> PROFILER = new WorldLocal<>(Profiler::new);

  private static final long SAMPLE_NANOS = 1_000_000;
  private static final long NANOS_PER_MICRO = 1000;
  private static final int MAX_JSON_CHARS = 16 << 20;

  private final Scheduler scheduler;
  private @Nullable Runnable ending;

  private Profiler(Machine machine) {
    scheduler = Driver.of(machine).scheduler();
    scheduler.onShutdown(this::finish);
  }

  public static Profiler of(Machine machine) {
    return PROFILER.get(machine);
  }

  /** Starts sampling the calling thread. The result is delivered on it, by {@link #finish}. */
  public void start(Duration longest, Consumer<String> result) {
    finish();
    Sampler sampler = new Sampler(Thread.currentThread(), longest);
    Worker.daemon("lpc2jvm-profiler", sampler).start();
    Scheduler.Timer timer = scheduler.after(longest.toMillis(), this::finish);
    ending =
        () -> {
          timer.cancel();
          result.accept(sampler.stop());
        };
  }

  /** Ends the sampling, if any is under way. */
  public void finish() {
    Runnable pending = ending;
    ending = null;
    if (pending != null) {
      pending.run();
    }
  }

  private static final class Sampler implements Runnable {
    private final Thread world;
    private final long start = System.nanoTime();
    private final long lengthNanos;
    private final StringJoiner events = new StringJoiner(",\n", "[\n", "\n]\n");
    private final List<String> open = new ArrayList<>();
    private boolean stopped;

    Sampler(Thread world, Duration longest) {
      this.world = world;
      lengthNanos = longest.toNanos();
    }

    @Override
    public void run() {
      while (sample(functionsOf(world.getStackTrace()))) {
        LockSupport.parkNanos(SAMPLE_NANOS);
      }
    }

    synchronized String stop() {
      changeTo(List.of());
      stopped = true;
      return events.toString();
    }

    private synchronized boolean sample(List<String> running) {
      stopped |= System.nanoTime() - start > lengthNanos || events.length() > MAX_JSON_CHARS;
      changeTo(stopped ? List.of() : running);
      return !stopped;
    }

    private void changeTo(List<String> running) {
      int same = 0;
      while (same < Math.min(open.size(), running.size())
          && open.get(same).equals(running.get(same))) {
        same++;
      }
      while (open.size() > same) {
        emit('E', open.remove(open.size() - 1));
      }
      for (String function : running.subList(same, running.size())) {
        open.add(function);
        emit('B', function);
      }
    }

    /** The names of LPC's classes and methods hold nothing that JSON would need escaped. */
    private void emit(char phase, String name) {
      long micros = (System.nanoTime() - start) / NANOS_PER_MICRO;
      events.add(
          "{\"name\":\""
              + name
              + "\",\"ph\":\""
              + phase
              + "\",\"ts\":"
              + micros
              + ",\"pid\":1,\"tid\":1}");
    }

    /** Outermost first. */
    private static List<String> functionsOf(StackTraceElement[] stack) {
      List<String> functions = new ArrayList<>();
      for (int i = stack.length - 1; i >= 0; i--) {
        if (stack[i].getClassName().startsWith("lpc.") && stack[i].getLineNumber() > 0) {
          String program = stack[i].getClassName().substring("lpc".length()).replace('.', '/');
          functions.add(program + "::" + stack[i].getMethodName());
        }
      }
      return functions;
    }
  }
}
