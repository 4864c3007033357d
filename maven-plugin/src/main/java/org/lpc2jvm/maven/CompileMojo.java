package org.lpc2jvm.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.lpc2jvm.compiler.Compilation;
import org.lpc2jvm.compiler.LpcCompiler;
import org.lpc2jvm.compiler.internal.build.SourceLayers;
import org.lpc2jvm.runtime.Mudlib;

/** Compiles src/main/lpc into target/classes. Only what has changed is compiled again. */
@Mojo(
    name = "compile",
    defaultPhase = LifecyclePhase.COMPILE,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class CompileMojo extends SourceMojo {
  /** Whether the jar carries the sources and headers, so that other projects can inherit them. */
  @Parameter(property = "lpc2jvm.packageSources", defaultValue = "true")
  private boolean packageSources;

  @Override
  void execute(Mudlib.Builder builder) throws IOException, MojoFailureException {
    Mudlib mudlib = builder.build();
    Compilation compilation = new LpcCompiler(mudlib).update(classes(), programs(mudlib));
    compilation.compiled().forEach(file -> getLog().debug("Compiled " + file));
    int compiled = compilation.compiled().size();
    getLog()
        .info(
            compiled == 0 && compilation.succeeded()
                ? "Nothing to compile - all LPC classes are up to date"
                : "Compiled " + count(compiled) + " to " + classes());
    mirror(mudlib.root(), packageSources ? packaged(mudlib, compilation) : Set.of());
    report(compilation);
  }

  /** The project's own files that were read, and its headers that were not. */
  private Set<String> packaged(Mudlib mudlib, Compilation compilation) {
    Set<String> files =
        new TreeSet<>(Sources.matching(mudlib.root(), List.of("**/*.h"), excludes()));
    files.addAll(compilation.sources());
    files.removeIf(file -> !Files.isRegularFile(mudlib.root().resolve("./" + file)));
    return files;
  }

  private void mirror(Path root, Set<String> files) throws IOException {
    Path copies = classes().resolve(SourceLayers.PACKAGED);
    if (Files.isDirectory(copies)) {
      for (String old : Sources.matching(copies, List.of(), List.of())) {
        if (!files.contains(old)) {
          Files.delete(copies.resolve("./" + old));
        }
      }
    }
    for (String file : files) {
      Path source = root.resolve("./" + file);
      Path copy = copies.resolve(file.substring(1));
      if (!Files.exists(copy) || Files.mismatch(source, copy) >= 0) {
        Files.createDirectories(copy.resolveSibling(""));
        Files.copy(source, copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }
}
