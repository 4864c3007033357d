package org.lpc2jvm.cli;

import java.util.List;
import org.lpc2jvm.compiler.Compilation;
import org.lpc2jvm.compiler.internal.build.Inspector;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lpc2jvm check}. */
@Command(name = "check", description = "Report every error and warning; run and write nothing.")
final class CheckCommand extends SourceCommand {
  private enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "With json, print an array of problems to standard output.")
  private Format format = Format.TEXT;

  @Option(names = "--explain-speed", description = "Say which variables stayed boxed, and why.")
  private boolean explainSpeed;

  @Override
  int process(ResolvedMudlib mudlib, List<String> files) {
    if (explainSpeed && format == Format.JSON) {
      throw new ConfigException("--explain-speed prints text; leave out --format json");
    }
    Compilation compilation = compile(mudlib, files);
    if (format == Format.JSON) {
      streams().out().print(ProblemJson.of(compilation.problems()));
    } else {
      report(compilation);
    }
    if (explainSpeed) {
      Inspector inspector = new Inspector(mudlib);
      for (String file : files) {
        for (Diagnostic note : inspector.explainSpeed(file)) {
          streams().out().print(note.render(mudlib.folders()::display));
        }
      }
    }
    return compilation.succeeded() ? SUCCEEDED : FAILED;
  }
}
