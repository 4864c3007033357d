package org.lpc2jvm.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.build.CacheFolder;
import org.lpc2jvm.runtime.Mudlib;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import picocli.CommandLine.Option;

/** The options that every command takes. */
final class CommonOptions {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Take the root, include path, simul_efuns and limits from a driver config.")
  private @Nullable Path config;

  @Option(names = "--root", paramLabel = "DIR", description = "The folder that LPC knows as /.")
  private @Nullable Path root;

  @Option(names = "-I", paramLabel = "DIR", description = "Add a folder to the include path.")
  private List<String> includes = new ArrayList<>();

  @Option(
      names = "-D",
      paramLabel = "NAME[=VALUE]",
      description = "Define a macro, by default as 1.")
  private List<String> defines = new ArrayList<>();

  @Option(names = "--options", paramLabel = "FILE", description = "A mudlib's local_options.")
  private @Nullable Path buildOptions;

  @Option(names = "--without", paramLabel = "PACKAGE", description = "Hide an efun package.")
  private List<String> hiddenPackages = new ArrayList<>();

  @Option(names = "--dialect", paramLabel = "NAME", description = "fluffos (the default) or mudos.")
  private @Nullable String dialect;

  @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding of the sources.")
  private @Nullable String encoding;

  @Option(
      names = "--old-range-behavior",
      description = "Count negative bounds of string and buffer ranges from the end.")
  private boolean oldRangeBehavior;

  @Option(names = "--negative-indices", description = "Count negative indices from the end.")
  private boolean negativeIndices;

  @Option(names = "--autovivify", description = "Create mappings on assignment through a 0.")
  private boolean autovivify;

  @Option(names = "--debug", description = "Do not optimise, so that debuggers show every local.")
  private boolean debug;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "Where serve keeps compiled classes.")
  private @Nullable Path cache;

  @Option(names = "--no-cache", description = "Keep no compiled classes between runs.")
  private boolean noCache;

  @Option(names = "--offline", description = "Let sockets and name look-ups reach loopback only.")
  private boolean offline;

  /** The mudlib that these options describe, in which the given files and folders can be found. */
  ResolvedMudlib mudlib(List<Path> sources) {
    Mudlib.Builder mudlib = builder();
    for (Path source : sources) {
      mudlib.source(source);
    }
    return ResolvedMudlib.of(mudlib.build());
  }

  /** The folder that {@code --cache} names, unless {@code --no-cache} overrules it. */
  @Nullable Path namedCache() {
    return noCache ? null : cache;
  }

  /** Where a mud keeps its compiled classes, or null if nowhere. */
  @Nullable Path cacheOf(ResolvedMudlib mud) {
    return noCache || cache != null ? namedCache() : CacheFolder.standard(mud);
  }

  Mudlib.Builder builder() {
    Mudlib.Builder mudlib = Mudlib.builder();
    if (config != null) {
      mudlib.config(config);
    }
    if (root != null) {
      mudlib.root(root);
    }
    if (buildOptions != null) {
      mudlib.options(buildOptions);
    }
    if (dialect != null) {
      mudlib.dialect(dialect);
    }
    if (encoding != null) {
      mudlib.encoding(encoding);
    }

    for (String include : includes) {
      mudlib.include(include);
    }
    for (String define : defines) {
      String[] parts = define.split("=", 2);
      mudlib.define(parts[0], parts.length > 1 ? parts[1] : "1");
    }
    for (String hidden : hiddenPackages) {
      mudlib.without(hidden);
    }
    return mudlib
        .offline(offline)
        .oldRangeBehavior(oldRangeBehavior)
        .negativeIndices(negativeIndices)
        .autovivify(autovivify)
        .debug(debug);
  }
}
