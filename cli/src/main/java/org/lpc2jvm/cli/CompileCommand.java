package org.lpc2jvm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.Compilation;
import org.lpc2jvm.compiler.internal.build.Inspector;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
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

  @Option(
      names = "--emit",
      paramLabel = "preprocessed|ir|bytecode",
      description = "Print what the compiler makes of each file. A jar is then optional.")
  private Inspector.@Nullable Stage stage;

  @Override
  int process(ResolvedMudlib mudlib, List<String> files) throws IOException {
    if (stage != null) {
      boolean shown = emit(mudlib, files, stage);
      if (!shown || output == null) {
        return shown ? SUCCEEDED : FAILED;
      }
    }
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

  private boolean emit(ResolvedMudlib mudlib, List<String> files, Inspector.Stage wanted) {
    Inspector inspector = new Inspector(mudlib);
    Set<Diagnostic> errors = new LinkedHashSet<>();
    for (String file : files) {
      String text = inspector.show(file, wanted, errors::add);
      if (text != null) {
        streams()
            .out()
            .print((files.size() > 1 ? "// " + mudlib.folders().display(file) + "\n" : "") + text);
      }
    }
    errors.removeIf(diagnostic -> !diagnostic.isError());
    errors.forEach(error -> streams().complain(error.render(mudlib.folders()::display)));
    return errors.isEmpty();
  }

  private boolean mainFailed(Compilation compilation) {
    return mainObject != null
        && !Collections.disjoint(compilation.failed(), Names.sourceFiles(mainObject));
  }
}
