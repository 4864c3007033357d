package org.lpc2jvm.cli;

import java.util.List;
import org.lpc2jvm.compiler.Compilation;
import org.lpc2jvm.runtime.Mudlib;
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

  @Override
  int process(Mudlib mudlib, List<String> files) {
    Compilation compilation = compile(mudlib, files);
    if (format == Format.JSON) {
      streams().out().print(ProblemJson.of(compilation.problems()));
    } else {
      report(compilation);
    }
    return compilation.succeeded() ? SUCCEEDED : FAILED;
  }
}
