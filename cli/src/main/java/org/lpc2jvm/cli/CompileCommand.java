package org.lpc2jvm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.Compilation;
import org.lpc2jvm.runtime.Mudlib;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.program.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lpc2jvm compile}. */
@Command(name = "compile", description = "Compile files and what they inherit into a jar.")
final class CompileCommand extends SourceCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.jar",
      description = "The jar to write.")
  private @Nullable Path output;

  @Option(
      names = "--main",
      paramLabel = "OBJECT",
      description = "Add the runtime, so that 'java -jar' calls this object's main().")
  private @Nullable String mainObject;

  @Option(names = "--keep-going", description = "Write what compiled even if some files did not.")
  private boolean keepGoing;

  @Override
  int process(Mudlib mudlib, List<String> files) throws IOException {
    Path jar = output;
    if (jar == null) {
      throw new ConfigException("name the jar to write with -o OUT.jar");
    }
    if (Files.isDirectory(jar) || !Names.extensionOf(jar.toString()).isEmpty()) {
      throw new ConfigException(jar + ": will not replace a folder or an LPC source with a jar");
    }
    Compilation compilation = compile(mudlib, files);
    report(compilation);
    if (!compilation.succeeded() && (!keepGoing || mainFailed(compilation))) {
      return FAILED;
    }
    if (mainObject == null) {
      compilation.writeJar(jar);
    } else {
      compilation.writeExecutableJar(jar, mainObject);
    }
    return compilation.succeeded() ? SUCCEEDED : FAILED;
  }

  private boolean mainFailed(Compilation compilation) {
    return mainObject != null
        && !Collections.disjoint(compilation.failed(), Names.sourceFiles(mainObject));
  }
}
