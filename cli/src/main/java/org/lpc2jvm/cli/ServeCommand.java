package org.lpc2jvm.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.build.CacheFolder;
import org.lpc2jvm.compiler.internal.build.CachedPrograms;
import org.lpc2jvm.compiler.internal.build.ProgramCache;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.program.ProgramSource;
import org.lpc2jvm.runtime.internal.store.Archive;
import org.lpc2jvm.runtime.internal.store.StoredOptions;
import org.lpc2jvm.server.internal.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lpc2jvm serve}. */
@Command(name = "serve", description = "Run a mud from a FluffOS or MudOS config file.")
final class ServeCommand extends Subcommand {
  /** How long a signal waits for the running evaluation and the master's last words. */
  private static final int GRACE_SECONDS = 30;

  @Parameters(index = "0", paramLabel = "CONFIG", description = "The driver's config file.")
  private Path config = Path.of("");

  @Option(
      names = "-f",
      paramLabel = "FLAG",
      description = "Call the master's flag(FLAG) after preloading.")
  private List<String> flags = new ArrayList<>();

  @Option(
      names = "--jar",
      paramLabel = "FILE",
      description = "Use the classes that 'compile' made, where their sources are unchanged.")
  private @Nullable Path jar;

  @Override
  public Integer call() {
    ResolvedMudlib mud = ResolvedMudlib.of(options.builder().config(config).build());
    Server server = new Server(mud.config(), programs(mud), streams(), mud.folders()::display);
    CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    Thread onSignal = new Thread(() -> terminate(server, exitCode));
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      exitCode.complete(server.run(flags));
      return exitCode.join();
    } finally {
      exitCode.complete(FAILED);
      forget(onSignal);
    }
  }

  /** Where the mud's programs come from: the jar if there is one, the cache, and the compiler. */
  private ProgramSource programs(ResolvedMudlib mud) {
    for (Path classes : Arrays.asList(jar, options.namedCache())) {
      if (classes != null && mud.folders().isInRoot(classes)) {
        warn(
            classes
                + " is within the mudlib, where LPC could replace its classes with any Java code");
      }
    }
    Archive precompiled = jar == null ? null : Archive.of(jar);
    if (precompiled != null && !StoredOptions.matchOnAnyPort(precompiled, mud.config())) {
      warn(
          jar
              + " was not compiled with this config and these options, so sources will be compiled"
              + " again");
    }
    Path cache = options.cacheOf(mud);
    return new CachedPrograms(
        mud, precompiled, cache == null ? ProgramCache.NONE : new CacheFolder(cache));
  }

  private void warn(String problem) {
    streams().complain("lpc2jvm: warning: " + problem + "\n");
  }

  /** Ends the process itself, since a JVM that is left to it reports the signal as a failure. */
  private void terminate(Server server, CompletableFuture<Integer> exitCode) {
    server.terminate("SIGTERM: Process terminated");
    int code = exitCode.completeOnTimeout(FAILED, GRACE_SECONDS, TimeUnit.SECONDS).join();
    streams().out().flush();
    Runtime.getRuntime().halt(code);
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyRunning) {
      // The signal has come, and the hook will end the process.
    }
  }
}
