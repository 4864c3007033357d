package org.lpc2jvm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lpc2jvm.compiler.Compilation;
import org.lpc2jvm.compiler.LpcCompiler;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import picocli.CommandLine.Parameters;

/** A command that works on files and trees of LPC. */
abstract class SourceCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "An LPC source or a folder of them.")
  private List<Path> paths = new ArrayList<>();

  @Override
  public final Integer call() throws IOException {
    ResolvedMudlib mudlib = options.mudlib(paths);
    List<String> files = new LpcCompiler(mudlib).sourcesIn(paths);
    if (files.isEmpty()) {
      throw new ConfigException("no LPC sources (.c or .lpc) in " + describePaths());
    }
    return process(mudlib, files);
  }

  /** Does the work on these mudlib paths, and gives the exit code. */
  abstract int process(ResolvedMudlib mudlib, List<String> files) throws IOException;

  final List<Path> paths() {
    return paths;
  }

  final String describePaths() {
    return paths.stream().map(Path::toString).collect(Collectors.joining(", "));
  }

  final Compilation compile(ResolvedMudlib mudlib, List<String> files) {
    ProgressLine progress = new ProgressLine(streams(), files.size());
    try {
      return new LpcCompiler(mudlib, progress).compile(files);
    } finally {
      progress.erase();
    }
  }

  /** Prints the problems, and how many files failed if there were several to compile. */
  final void report(Compilation compilation) {
    compilation.problems().forEach(problem -> streams().complain(problem.report()));
    int failed = compilation.failed().size();
    int total = failed + compilation.compiled().size();
    if (failed > 0 && total > 1) {
      streams().complain(failed + " of " + total + " files did not compile\n");
    }
  }
}
