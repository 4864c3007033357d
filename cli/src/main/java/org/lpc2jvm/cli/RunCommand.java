package org.lpc2jvm.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.compiler.internal.Pipeline;
import org.lpc2jvm.compiler.internal.build.SourceLayers;
import org.lpc2jvm.runtime.Mudlib;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.launch.MainProgram;
import org.lpc2jvm.runtime.internal.launch.StreamConsole;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.program.ProgramSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lpc2jvm run}. */
@Command(name = "run", description = "Compile a program and call its main().", sortOptions = false)
final class RunCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "An LPC source, or a jar.")
  private Path file = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "ARGS",
      description = "Given to main() as an array. Put -- before any that start with a dash.")
  private List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() {
    Mudlib mudlib = options.mudlib(List.of(file));
    if (Files.isDirectory(file) || Names.extensionOf(file.toString()).isEmpty()) {
      throw new ConfigException(file + ": not an LPC source (.c or .lpc) or a jar");
    }
    ProgramSource programs = new Pipeline(mudlib.config(), new SourceLayers(mudlib));
    StreamConsole console = new StreamConsole(streams(), mudlib.folders()::display);
    return new MainProgram(mudlib.config(), programs, console)
        .run(mudlib.folders().nameOf(file), arguments);
  }
}
