package org.lpc2jvm.compiler.internal.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.launch.LpcThread;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.program.ProgramSource;

/**
 * Compiles many files, and what they inherit, on every core and with no mudlib code running. A
 * thread that needs a parent compiles it there and then, or waits for the thread that already is.
 */
public final class Batch {
  private final Config config;
  private final ProgramSource programs;

  /** Guarded by this, as is each unit's {@code waitingFor}. */
  private final Map<String, Unit> units = new TreeMap<>();

  private volatile @Nullable Layout simulEfuns;

  /** One source file, and what came of it. */
  public final class Unit implements CompileHost {
    private final String file;
    private final List<Layout> parents = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final CompletableFuture<Unit> done = new CompletableFuture<>();
    private @Nullable Unit waitingFor;
    private @Nullable CompiledProgram program;
    private @Nullable Layout layout;
    private int ancestry;

    private Unit(String file) {
      this.file = file;
    }

    public String file() {
      return file;
    }

    public List<Diagnostic> diagnostics() {
      return diagnostics;
    }

    /** Null if the file did not compile. */
    public @Nullable CompiledProgram program() {
      return program;
    }

    /** Null if the file did not compile. */
    public @Nullable Layout layout() {
      return layout;
    }

    @Override
    public Layout inherit(String heir, String path, boolean privately) throws Refusal {
      String name = Names.objectName(path);
      String source = sourceOf(path);
      if (source == null) {
        throw new Refusal("Inherited file '" + name + "' does not exist");
      }
      if (source.equals(file)) {
        throw new Refusal("Illegal to inherit self");
      }
      Unit parent = await(source, this);
      if (parent == null) {
        throw new Refusal("Inherited file '" + name + "' inherits this one in turn");
      }
      if (parent.layout == null) {
        throw new Refusal("Inherited file '" + name + "' does not compile");
      }
      ancestry = Math.max(ancestry, parent.ancestry + 1);
      long limit = config.get(Setting.INHERIT_CHAIN_SIZE);
      if (ancestry > limit) {
        throw new Refusal("Inherit chain too deep: > " + limit);
      }
      parents.add(parent.layout);
      return parent.layout;
    }

    @Override
    public @Nullable Layout simulEfuns() {
      return simulEfuns;
    }

    @Override
    public void report(Diagnostic diagnostic) {
      diagnostics.add(diagnostic);
    }

    private void compile() {
      try {
        program = programs.program(file, this);
        layout = program == null ? null : new Layout(program.info(), parents);
      } catch (RuntimeException | StackOverflowError fault) {
        report(Diagnostic.about(file, "internal error in lpc2jvm: " + fault));
      } finally {
        done.complete(this);
      }
    }
  }

  public Batch(Config config, ProgramSource programs) {
    this.config = config;
    this.programs = programs;
  }

  /**
   * Compiles the files. If the simul_efun object does not compile, nothing else is tried.
   *
   * @param progress told how many of the files are done, from any thread
   * @return every file that was compiled, sorted by path
   */
  public List<Unit> compile(List<String> files, IntConsumer progress) {
    if (LpcThread.call(this::compileSimulEfuns)) {
      AtomicInteger next = new AtomicInteger();
      AtomicInteger finished = new AtomicInteger();
      Runnable work =
          () -> {
            for (int i = next.getAndIncrement(); i < files.size(); i = next.getAndIncrement()) {
              await(files.get(i), null);
              progress.accept(finished.incrementAndGet());
            }
          };
      List<FutureTask<Boolean>> workers = new ArrayList<>();
      for (int i = Math.min(files.size(), Runtime.getRuntime().availableProcessors()); i > 0; i--) {
        FutureTask<Boolean> worker = new FutureTask<>(work, true);
        workers.add(worker);
        LpcThread.create("lpc-compiler", worker).start();
      }
      workers.forEach(LpcThread::await);
    }
    return units();
  }

  /** Every file that has been compiled, sorted by path. */
  synchronized List<Unit> units() {
    return List.copyOf(units.values());
  }

  /**
   * A host for running part of the compiler on a file. It compiles the parents that are asked for.
   */
  Unit hostFor(String file, boolean withSimulEfuns) {
    if (withSimulEfuns) {
      compileSimulEfuns();
    }
    return new Unit(file);
  }

  /** The source that an object name or an inherit means, or null if there is none. */
  public @Nullable String sourceOf(String path) {
    String normal = Names.normalize(path);
    return normal == null
        ? null
        : Names.sourceFiles(normal).stream().filter(programs::has).findFirst().orElse(null);
  }

  private boolean compileSimulEfuns() {
    String path = config.text(Config.SIMUL_EFUN_FILE);
    if (path.isEmpty()) {
      return true;
    }
    String source = sourceOf(path);
    if (source == null) {
      throw new ConfigException("the simulated efun file '" + path + "' does not exist");
    }
    simulEfuns = Objects.requireNonNull(await(source, null)).layout;
    return simulEfuns != null;
  }

  /** The finished unit of a file; null if it is itself waiting for {@code heir}. */
  private @Nullable Unit await(String file, @Nullable Unit heir) {
    Unit unit;
    boolean claimed;
    synchronized (this) {
      claimed = !units.containsKey(file);
      unit = units.computeIfAbsent(file, Unit::new);
      if (heir != null) {
        for (Unit link = unit; link != null; link = link.waitingFor) {
          if (link == heir) {
            return null;
          }
        }
        heir.waitingFor = unit;
      }
    }
    if (claimed) {
      unit.compile();
    }
    // Nobody needs to wait for a file that they only came across in the list.
    return heir == null ? unit : unit.done.join();
  }
}
