package org.lpc2jvm.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.Pipeline;
import org.lpc2jvm.compiler.internal.build.SourceLayers;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.launch.MainProgram;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.launch.StreamConsole;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.program.ProgramSource;
import org.lpc2jvm.runtime.internal.store.Archive;
import org.lpc2jvm.runtime.internal.store.StoredOptions;
import org.lpc2jvm.runtime.internal.store.StoredPrograms;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lpc2jvm run}. */
@Command(name = "run", description = "Compile a program and call its main().")
final class RunCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "An LPC source, or a jar.")
  private Path file = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "ARGS",
      description = "Given to main() as an array. Put -- before any that start with a dash.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--main", paramLabel = "OBJECT", description = "The object of a jar to start at.")
  private @Nullable String mainObject;

  @Option(names = "--wait", description = "After main() returns, go on until no call_out is left.")
  private boolean waits;

  RunCommand() {}

  RunCommand(Path file, List<String> arguments) {
    this.file = file;
    this.arguments = arguments;
  }

  @Override
  public Integer call() {
    return file.toString().endsWith(".jar") ? runJar() : runSource();
  }

  private int runSource() {
    ResolvedMudlib mudlib = options.mudlib(List.of(file));
    if (Files.isDirectory(file) || Names.extensionOf(file.toString()).isEmpty()) {
      throw new ConfigException(file + ": not an LPC source (.c or .lpc) or a jar");
    }
    if (!Files.isReadable(file)) {
      throw new ConfigException(file + ": permission denied");
    }
    ProgramSource programs = new Pipeline(mudlib.config(), new SourceLayers(mudlib));
    return run(mudlib, programs, mainObject != null ? mainObject : mudlib.folders().nameOf(file));
  }

  private int runJar() {
    ResolvedMudlib mudlib = ResolvedMudlib.of(options.builder().precompiled(file).build());
    Archive jar = Objects.requireNonNull(mudlib.precompiled());
    String object = mainObject != null ? mainObject : StoredOptions.mainObject(jar);
    if (object == null) {
      throw new ConfigException(file + ": name the object to start at with --main OBJECT");
    }
    ProgramSource programs = new StoredPrograms(jar);
    if (Names.sourceFiles(object).stream().noneMatch(programs::has)) {
      throw new ConfigException(file + ": holds no object " + Names.objectName(object));
    }
    return run(mudlib, programs, object);
  }

  private int run(ResolvedMudlib mudlib, ProgramSource programs, String object) {
    StreamConsole console = new StreamConsole(streams(), mudlib.folders()::display);
    return new MainProgram(mudlib.config(), programs, console).run(object, arguments, waits);
  }
}
