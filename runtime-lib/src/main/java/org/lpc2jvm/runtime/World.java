package org.lpc2jvm.runtime;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.embed.Bridge;
import org.lpc2jvm.runtime.internal.embed.JavaEfuns;
import org.lpc2jvm.runtime.internal.embed.Timekeeper;
import org.lpc2jvm.runtime.internal.embed.WorldConsole;
import org.lpc2jvm.runtime.internal.embed.WorldThread;
import org.lpc2jvm.runtime.internal.launch.CompilerService;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.program.ProgramSource;
import org.lpc2jvm.runtime.internal.store.Archive;
import org.lpc2jvm.runtime.internal.store.StoredPrograms;
import org.lpc2jvm.runtime.internal.world.Driver;

/**
 * A running mudlib: its objects, its limits and its clock. Worlds share nothing. Each runs LPC on a
 * thread of its own, and calls from other threads wait their turn.
 *
 * <p>Values are copied as they cross. An int is a {@code Long}, a float a {@code Double}, a string
 * a {@code String}, a buffer a {@code byte[]}, an array or class a {@code List}, a mapping a {@code
 * Map}, an object an {@link ObjectRef} and a function a {@link FunctionRef}. LPC also accepts
 * Java's other numbers, booleans, collections and arrays, and null as 0.
 */
public final class World implements AutoCloseable {
  private final WorldThread thread;
  private final Bridge bridge;

  private World(WorldThread thread) {
    this.thread = thread;
    bridge = thread.bridge();
  }

  /** A world of the LPC that the Maven plugin or {@code lpc2jvm compile} put on the class path. */
  public static World fromClassPath() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return builder(Mudlib.builder().precompiled(loader).build()).build();
  }

  /** A world of the sources in a folder. This needs {@code compiler-core} on the class path. */
  public static World fromFolder(Path root) {
    return builder(Mudlib.of(root)).build();
  }

  public static Builder builder(Mudlib mudlib) {
    return new Builder(mudlib);
  }

  /**
   * The object with a name such as {@code /std/room}, loaded first if need be.
   *
   * @throws LpcException if it does not exist, does not compile, or fails in {@code create}
   */
  public ObjectRef load(String name) {
    return bridge.load(name);
  }

  /** A new clone, whose {@code create} gets the arguments. It fails as {@link #load} does. */
  public ObjectRef cloneObject(String name, @Nullable Object... arguments) {
    return bridge.cloneObject(name, arguments);
  }

  /** The object with this name, if it is loaded. */
  public Optional<ObjectRef> find(String name) {
    return bridge.find(name);
  }

  /**
   * Moves time on, and runs the call_outs, heart beats and resets that fall due on the way.
   *
   * @throws IllegalStateException unless the world was built with {@link Builder#manualClock}
   */
  public void advance(Duration time) {
    thread.advance(time);
  }

  /** Whether the world is still running: neither closed, nor shut down by its own LPC. */
  public boolean isOpen() {
    return thread.isOpen();
  }

  /** Stops the world once the calls that were already made have returned. Later ones fail. */
  @Override
  public void close() {
    thread.close();
  }

  /** Sets up a world. Limits that are not set here are the mudlib's. */
  public static final class Builder {
    private final ResolvedMudlib mudlib;
    private final Map<Setting, Long> limits = new EnumMap<>(Setting.class);
    private final List<EfunLibrary> efuns = new ArrayList<>();
    private Consumer<String> output = System.out::print;
    private Consumer<String> log = System.err::print;
    private Timekeeper time = Timekeeper.following(Clock.systemDefaultZone());

    private Builder(Mudlib mudlib) {
      this.mudlib = ResolvedMudlib.of(mudlib);
    }

    /** Receives what LPC writes. By default that goes to standard output. */
    public Builder output(Consumer<String> receiver) {
      output = receiver;
      return this;
    }

    /** Receives the driver's log, such as errors in call_outs. By default, standard error does. */
    public Builder log(Consumer<String> receiver) {
      log = receiver;
      return this;
    }

    /** Takes the time, and the pace of call_outs and heart beats, from this clock. */
    public Builder clock(Clock clock) {
      time = Timekeeper.following(clock);
      return this;
    }

    /** Makes time stand at {@code start}, in UTC, until {@link World#advance} moves it. */
    public Builder manualClock(Instant start) {
      time = Timekeeper.manual(start);
      return this;
    }

    /** Supplies this world's instance of an efun library that the mudlib knows. */
    public Builder efuns(EfunLibrary library) {
      efuns.add(library);
      return this;
    }

    /** Limits how long one call from Java, call_out or heart beat may run. */
    public Builder maxEvaluationTime(Duration limit) {
      return limit(Setting.MAX_EVAL_COST, TimeUnit.MICROSECONDS.convert(limit));
    }

    /** Limits how deeply LPC calls nest. At least 150 levels are always allowed. */
    public Builder maxCallDepth(int calls) {
      return limit(Setting.MAX_CALL_DEPTH, calls);
    }

    public Builder maxArraySize(int items) {
      return limit(Setting.MAX_ARRAY_SIZE, items);
    }

    public Builder maxMappingSize(int entries) {
      return limit(Setting.MAX_MAPPING_SIZE, entries);
    }

    /** Limits strings and buffers. */
    public Builder maxStringBytes(int bytes) {
      return limit(Setting.MAX_STRING_LENGTH, bytes).limit(Setting.MAX_BUFFER_SIZE, bytes);
    }

    /**
     * Starts the world, with the simul_efun object and the master if the mudlib names them.
     *
     * @throws LpcException if either cannot be loaded
     */
    public World build() {
      WorldConsole console = new WorldConsole(mudlib, output, log);
      Driver driver = new Driver(mudlib.config(), programs(), console);
      limits.forEach(driver.machine().settings()::set);
      efuns.forEach(JavaEfuns.of(driver.machine())::supply);
      return new World(WorldThread.start(driver, console, time));
    }

    private Builder limit(Setting setting, long value) {
      if (value <= 0) {
        throw new IllegalArgumentException("the " + setting.key() + " must be positive");
      }
      limits.put(setting, value);
      return this;
    }

    private ProgramSource programs() {
      if (mudlib.hasSources()) {
        Optional<CompilerService> compiler =
            ServiceLoader.load(CompilerService.class, World.class.getClassLoader()).findFirst();
        if (compiler.isPresent()) {
          return compiler.get().open(mudlib);
        }
      }
      Archive precompiled = mudlib.precompiled();
      if (precompiled == null) {
        throw new IllegalStateException(
            "running LPC from source needs org.lpc2jvm:compiler-core on the class path");
      }
      return new StoredPrograms(precompiled);
    }
  }
}
